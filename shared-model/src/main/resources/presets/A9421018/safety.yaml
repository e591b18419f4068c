safety:
  cycleDays: 28  # 6.1
  baseline: {firstDoseDay: as-planned}  # 5.3
  adverseEvents:
    partialOnset: first-dose-if-possible  # 5.4.1
    stop: start-of-period
    emergence: onset-or-worsening  # 6.2.2
    lists:  # The plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      neuropathy:
        exampleTerms:
          - terms: [Neuropathy peripheral, Peripheral neuropathy, Peripheral sensory neuropathy]
          - terms: [Paraesthesia, Paresthesia]
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview, byCycle: true}  # 6.2.2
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
      neuropathy:  # 6.3.5
        title: Peripheral neurological adverse events
        only: {in: neuropathy}
        by: term
        columns: grades
      neuropathy-onset:
        title: Onset and grade of peripheral neurological adverse events
        kind: onset
        only: {in: neuropathy}
      neuropathy-time-to-first: {title: Time to the first neurotoxic event, kind: time-to-first, only: {in: neuropathy}}
  labs:
    ctcae: 4.03  # 6.2.2
    tables:
      lab-worst-grade: {title: Worst laboratory grade on treatment, kind: worst-grade, byCycle: true}
      lab-grade-shift: {title: Shift from baseline to the worst laboratory grade, kind: grade-shift}
      lab-range: {title: Results against the normal range in tests that have no grades, kind: range, graded: false}
  vitals:
    tables:
      vs-outliers:  # Appendix 3
        title: Vital sign outliers
        kind: categories
        criteria:
          - {tests: [SYSBP], limits: ["<90", "<=BASE - 30", ">=BASE + 30"]}
          - {tests: [DIABP], limits: ["<50", "<=BASE - 20", ">=BASE + 20"]}
          - {tests: [PULSE], limits: ["<40", ">120"], where: {VSPOS: [SUPINE, ""]}}
      vs-outliers-listing:
        title: Vital signs that meet an outlier criterion
        kind: listing
        show: meeting-criteria
        criteriaOf: vs-outliers
  ecg:  # 6.4, Appendix 3
    replicates: 3
    baseline: day-of-first-dose
    needsBaseline: true
    tables:
      eg-by-visit: {title: ECG values and change from baseline by visit, kind: by-visit, categories: [INTERVAL]}
      eg-categories:
        title: ECG values in categories
        kind: categories
        criteria:
          - {tests: [QTCF, QTCB], limits: ["<=450", ">450 and <=480", ">480 and <=500", ">500"], onMaximum: true}
          - {tests: [QTCF, QTCB], limits: ["<BASE + 30", ">=BASE + 30 and <BASE + 60", ">=BASE + 60"], onMaximum: true}
          - {tests: [PR], limits: [">=300"]}
          - {tests: [PR], limits: [">=1.25 x BASE"], baseline: ">200"}
          - {tests: [PR], limits: [">=1.5 x BASE"], baseline: "<=200"}
          - {tests: [QRS], limits: [">=200"]}
          - {tests: [QRS], limits: [">=1.25 x BASE"], baseline: ">100"}
          - {tests: [QRS], limits: [">=1.5 x BASE"], baseline: "<=100"}
      qtc-shift:
        title: Shift from baseline to the worst CTCAE grade of QTc
        kind: shift
        tests: [QTCF, QTCB]
        bands:
          Grade 0: "<450"
          Grade 1: ">=450 and <=480"
          Grade 2: ">480 and <=500"
          Grade 3: ">500"
      eg-reading-shift:
        title: Shift in ECG abnormality from baseline
        kind: shift
        tests: [INTP]
        evaluableOnly: false
        bands:
          Not abnormal: NORMAL
          Abnormal: ABNORMAL NCS or ABNORMAL or ABNORMAL CS
      eg-abnormal:
        title: Clinically relevant changes in ECG morphology
        kind: abnormal
        categories: [MORPHOLOGY]
        where: {EGCLSIG: [Y, ""]}
        newOnly: true
      eg-listing: {title: All ECG results, kind: listing}
      eg-notable-listing:
        title: ECG values that meet a criterion
        kind: listing
        show: meeting-criteria
        criteria:
          - {tests: [QTCF, QTCB], limits: [">450", ">=BASE + 30"]}
          - {tests: [PR], limits: [">=300"]}
          - {tests: [PR], limits: [">=1.25 x BASE"], baseline: ">200"}
          - {tests: [PR], limits: [">=1.5 x BASE"], baseline: "<=200"}
          - {tests: [QRS], limits: [">=200"]}
          - {tests: [QRS], limits: [">=1.25 x BASE"], baseline: ">100"}
          - {tests: [QRS], limits: [">=1.5 x BASE"], baseline: "<=100"}
      eg-tracings-listing:
        title: Single tracings with a QTc of 500 ms or more whose mean is lower
        kind: listing
        show: hidden-replicates
        criteria:
          - {tests: [QTCF, QTCB], limits: [">=500"]}
      qtc-concentration: {title: Change in QTcF against drug concentration, kind: concentration-plot, tests: [QTCF]}
      qtc-concentration-model:
        title: Model of the change in QTcF on drug concentration
        kind: concentration-model
        tests: [QTCF]
      qtcp-model: {title: Study-specific QT correction, kind: qt-model}
      qtcp-by-visit: {title: QTcP and change from baseline by visit, kind: by-visit, tests: [QTCP]}
      qtcp-categories:
        title: QTcP in categories
        kind: categories
        criteria:
          - {tests: [QTCP], limits: ["<=450", ">450 and <=480", ">480 and <=500", ">500"], onMaximum: true}
          - {tests: [QTCP], limits: ["<BASE + 30", ">=BASE + 30 and <BASE + 60", ">=BASE + 60"], onMaximum: true}
      qtcp-shift:
        title: Shift from baseline to the worst QTcP
        kind: shift
        tests: [QTCP]
        bands:
          Grade 0: "<450"
          Grade 1: ">=450 and <=480"
          Grade 2: ">480 and <=500"
          Grade 3: ">500"
      qtcp-listing: {title: QTcP, kind: listing, tests: [QTCP]}
  ecog:
    tables:
      ecog-shift:  # 6.1
        title: Shift from baseline to the worst ECOG score
        kind: shift
        tests: [ECOG]
        evaluableOnly: false
        bands: {0: "=0", 1: "=1", 2: "=2", 3: "=3", 4: "=4", 5: "=5"}
      ecog-listing: {title: ECOG performance status at baseline, kind: listing, atBaseline: true}
