safety:
  cycleDays: 14  # 7.2.3
  baseline: {firstDoseDay: as-planned, preferredVisits: [BASELINE]}  # 5.7
  adverseEvents:
    emergence: onset-or-worsening  # 5.9
    lists:  # The plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      crs: {exampleTerms: [{terms: [Cytokine release syndrome]}]}
      irae: {exampleTerms: [{terms: [Pneumonitis, Colitis, Hepatitis, Nephritis, Hypothyroidism, Hypophysitis]}]}
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview, byCycle: true}  # 7.2.3
      ae-soc-pt: {title: Treatment-emergent adverse events, columns: grades, alsoRelated: true, byCycle: true}
      ae-overview-by-grade:
        title: Overview of adverse events by worst grade
        kind: overview
        columns: grades
        byCycle: true
      ae-serious:
        title: Serious adverse events
        only: {serious: true}
        columns: grades
        alsoRelated: true
        byCycle: true
      ae-listing: {title: All adverse events, kind: listing}
      crs: {title: Cytokine release syndrome, only: {in: crs}, by: term, columns: grades}
      crs-by-response:
        title: Best response with and without cytokine release syndrome
        kind: by-response
        only: {in: crs}
      irae-listing: {title: Immune-related adverse events, kind: listing, only: {in: irae}}  # 2.1
  labs:
    ctcae: 4.03  # 7.2.3
    tables:
      lab-worst-grade: {title: Worst laboratory grade on treatment, kind: worst-grade, byCycle: true}
      lab-grade-shift: {title: Shift from baseline to the worst laboratory grade, kind: grade-shift}
      lab-range: {title: Results against the normal range in tests that have no grades, kind: range, graded: false}
      lab-by-visit: {title: Laboratory values and change from baseline by visit, kind: by-visit}
      liver:
        title: Liver test elevations
        kind: categories
        criteria:
          - {tests: [ALT, AST], limits: [">3 x ULN", ">5 x ULN", ">10 x ULN", ">20 x ULN"]}
          - {tests: [BILI, ALP], limits: [">2 x ULN"]}
      liver-by-visit: {title: Liver test elevations by visit, kind: categories, criteriaOf: liver, byVisit: true}
      hys-law: {title: Subjects who meet Hy's law, kind: hys-law}
      edish: {title: Peak bilirubin against peak ALT and AST (eDISH), kind: edish}
      liver-lines: {title: Liver tests of each subject over time, kind: line-plot, tests: [ALT, AST, ALP, BILI]}
      liver-means: {title: Mean liver tests over time, kind: mean-plot, tests: [ALT, AST, ALP, BILI]}
      liver-changes: {title: Mean change in liver tests over time, kind: change-plot, tests: [ALT, AST, ALP, BILI]}
      lab-other-listing:  # 7.2.4
        title: Special-purpose tests
        kind: listing
        tests: [HCG, URINE-HCG, CK, CKMB, TROPONT, TROPONI, BNPPRONT, HBSAG, HBCAB, HCAB, HCVAB, HIV1AB, HIV12AB]
        categories: [PREGNANCY, CARDIAC, SEROLOGY, VIROLOGY]
      hepatitis-by-visit:
        title: HBV and HCV and change from baseline by visit
        kind: by-visit
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
      hepatitis-lines:
        title: HBV and HCV of each subject over time
        kind: line-plot
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
      hepatitis-means:
        title: Mean HBV and HCV over time
        kind: mean-plot
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
  vitals:
    tables:
      vs-by-visit: {title: Vital signs and change from baseline by visit, kind: by-visit}  # 7.2.3
  ecg:  # 7.2.3
    baseline: last-scheduled
    tables:
      eg-by-visit: {title: ECG values and change from baseline by visit, kind: by-visit, categories: [INTERVAL]}
      eg-reading:
        title: ECG interpretation by visit
        kind: bands
        tests: [INTP]
        bands:
          Normal: NORMAL
          Unevaluable: UNEVALUABLE
          Abnormal and not clinically significant: ABNORMAL NCS
          Abnormal with significance not given: ABNORMAL
          Abnormal and clinically significant: ABNORMAL CS
      eg-reading-shift:
        title: Shift in interpretation from baseline to the last scheduled ECG
        kind: shift
        tests: [INTP]
        shiftTo: last-scheduled
        bands:
          Normal: NORMAL
          Unevaluable: UNEVALUABLE
          Abnormal and not clinically significant: ABNORMAL NCS
          Abnormal with significance not given: ABNORMAL
          Abnormal and clinically significant: ABNORMAL CS
      eg-categories:
        title: Maximum QTc and maximum increase
        kind: categories
        criteria:
          - tests: [QTCF, QTCB]
            limits: [">=450 and <480", ">=480", ">=BASE + 30 and <BASE + 60", ">=BASE + 60"]
            onMaximum: true
          - {tests: [QT, QTCF, QTCB], limits: [">=500"]}
      eg-notable-listing:
        title: QT or QTc of 500 ms or more
        kind: listing
        show: meeting-criteria
        criteria:
          - {tests: [QT, QTCF, QTCB], limits: [">=500"]}
      eg-listing: {title: All ECG results, kind: listing}
  echo:  # 7.2.3
    tables:
      echo-by-visit: {title: Ventricular function and change from baseline by visit, kind: by-visit}
      echo-by-visit-anthracycline:
        title: Ventricular function by visit after an anthracycline
        kind: by-visit
        subjectsWith: {CM.CMDECOD: [RUBICIN, ANTHRACYCLINE]}
      echo-listing: {title: Echocardiograms and MUGA scans, kind: listing}
  exam:
    tables:
      pe-listing: {title: Physical examination, kind: listing}  # 7.2.4
  ecog:
    tables:
      ecog-shift:  # 7.2.3
        title: Shift from baseline to the worst ECOG score
        kind: shift
        tests: [ECOG]
        evaluableOnly: false
        bands: {0: "=0", 1: "=1", 2: "=2", 3: "=3", 4: "=4", 5: "=5"}
      ecog-listing: {title: ECOG performance status at baseline, kind: listing, atBaseline: true}
