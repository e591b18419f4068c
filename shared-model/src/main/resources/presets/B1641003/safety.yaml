safety:
  cycleDays: 21
  baseline: {firstDoseDay: as-planned, latePreDoseIsUnscheduled: true}  # 3.4.1
  deaths:  # 6.6.2
    withinDays: [30]
    causes:
      Disease under study: [UNDER STUDY, PROGRESSIVE DISEASE, DISEASE PROGRESSION]
      Study treatment toxicity: [TREATMENT TOXICITY, DRUG TOXICITY]
  adverseEvents:
    partialOnset: first-dose-in-same-month  # 5.3.2.2
    missingOnset: from-visits
    stop: end-of-period-or-milestone
    emergence: onset-or-worsening  # 3.5.1
    repeatByTerm: true  # 6.6
    repeatRelatedByDrug: true
    lists:  # 6.6.1: the plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      irae:
        exampleTerms:
          - terms: [Pneumonitis, Colitis, Hepatitis, Nephritis, Hypothyroidism, Hyperthyroidism, Hypophysitis, Uveitis]
      irr:
        exampleTerms: [{terms: [Infusion related reaction, Hypersensitivity, Chills, Pyrexia, Flushing]}]
        afterInfusion: true
    overviewRows:  # 6.6.1.1
      immune-related: {label: Immune-related, only: {in: irae}}
      infusion-related: {label: Infusion reaction, only: {in: irr}}
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview}  # 6.6.1.1
      ae-soc-pt: {title: Treatment-emergent adverse events, columns: grades, alsoRelated: true}
      ae-fatal: {title: Adverse events leading to death, only: {leadingTo: death}, alsoRelated: true}
      ae-summary: {title: Adverse events by relationship and severity, columns: related-and-severe}
      ae-non-serious: {title: Frequent non-serious adverse events, only: {serious: false}, minPercent: 5}
      ae-discontinuation:  # 6.6.1.2
        title: Adverse events leading to discontinuation
        only: {leadingTo: discontinuation}
        perDrug: true
        alsoRelated: true
      ae-serious: {title: Serious adverse events, only: {serious: true}, alsoRelated: true}  # 6.6.3
      irae: {title: Immune-related adverse events, only: {in: irae}, alsoRelated: true}  # 6.6.4
      irae-grade-3-plus:
        title: Immune-related adverse events of grade 3 or more
        only: {in: irae, minGrade: 3}
        alsoRelated: true
      irae-serious: {title: Serious immune-related adverse events, only: {in: irae, serious: true}, alsoRelated: true}
      irae-discontinuation:
        title: Immune-related adverse events leading to discontinuation
        only: {in: irae, leadingTo: discontinuation}
        alsoRelated: true
      irae-fatal:
        title: Immune-related adverse events leading to death
        only: {in: irae, leadingTo: death}
        alsoRelated: true
      irr: {title: Infusion reactions, only: {in: irr}, by: term, alsoRelated: true}  # 6.6.4
      irr-grade-3-plus:
        title: Infusion reactions of grade 3 or more
        only: {in: irr, minGrade: 3}
        by: term
        alsoRelated: true
      irr-serious: {title: Serious infusion reactions, only: {in: irr, serious: true}, by: term, alsoRelated: true}
      irr-discontinuation:
        title: Infusion reactions leading to discontinuation
        only: {in: irr, leadingTo: discontinuation}
        by: term
        alsoRelated: true
      irr-fatal:
        title: Infusion reactions leading to death
        only: {in: irr, leadingTo: death}
        by: term
        alsoRelated: true
      irr-first-infusion: {title: Infusion at which the first reaction occurred, kind: first-infusion, only: {in: irr}}
      ae-listing: {title: All adverse events, kind: listing}
      ae-serious-listing: {title: Serious adverse events, kind: listing, only: {serious: true}}
      ae-discontinuation-listing:
        title: Adverse events leading to discontinuation
        kind: listing
        only: {leadingTo: discontinuation}
      irae-listing: {title: Immune-related adverse events, kind: listing, only: {in: irae}}
      irr-listing: {title: Infusion reactions, kind: listing, only: {in: irr}}
  labs:
    ctcae: 4.03  # 6.6.5.1
    correctCalcium: required
    tables:
      lab-worst-grade: {title: Worst laboratory grade on treatment, kind: worst-grade, exceptCategories: [URINALYSIS]}
      lab-grade-shift:
        title: Shift from baseline to the worst laboratory grade
        kind: grade-shift
        exceptCategories: [URINALYSIS]
      lab-by-visit:
        title: Laboratory values and change from baseline by visit
        kind: by-visit
        exceptCategories: [URINALYSIS]
      lab-range: {title: Laboratory results against the normal range, kind: range, exceptCategories: [URINALYSIS]}
      lab-range-shift:
        title: Shift from a normal baseline in tests that have no grades
        kind: range-shift
        tests: [MONO, EOS, BASO, CL, UREA, BUN, URATE, PROT, CRP, LDH]
      liver:
        title: Liver test elevations
        kind: categories
        criteria:
          - {tests: [ALT, AST], limits: [">=3 x ULN", ">=5 x ULN", ">=10 x ULN", ">=20 x ULN"]}
          - {tests: [ALT, AST], limits: [">=3 x ULN", ">=5 x ULN", ">=10 x ULN", ">=20 x ULN"], either: true}
          - {tests: [BILI], limits: [">=2 x ULN"]}
          - {tests: [ALT, AST], limits: [">=3 x ULN"], with: {test: BILI, limit: ">=2 x ULN"}}
          - {tests: [ALT, AST], limits: [">=3 x ULN"], either: true, with: {test: BILI, limit: ">=2 x ULN"}}
          - tests: [ALT, AST]
            limits: [">=3 x ULN"]
            either: true
            with: [{test: BILI, limit: ">=2 x ULN"}, {test: ALP, limit: ">2 x ULN"}]
          - tests: [ALT, AST]
            limits: [">=3 x ULN"]
            either: true
            with: {test: BILI, limit: ">=2 x ULN"}
            without: {test: ALP, limit: ">2 x ULN"}
      edish: {title: Peak bilirubin against peak ALT and AST (eDISH), kind: edish}
      liver-listing:
        title: Liver tests of subjects with an elevation after baseline
        kind: listing
        show: subjects-meeting-criteria
        period: any-time
        tests: [ALT, AST, ALP, BILI]
        criteria:
          - {tests: [ALT, AST], limits: [">=3 x ULN"]}
          - {tests: [BILI], limits: [">=2 x ULN"]}
      proteinuria: {title: Worst grade of proteinuria, kind: worst-grade, tests: [URINE-PROT]}  # 6.6.5.2
      lab-listing: {title: All laboratory results, kind: listing}
      lab-grade-listing: {title: Laboratory grades, kind: listing, graded: true}
      lab-abnormal-listing:
        title: Laboratory tests with an abnormal result
        kind: listing
        show: abnormal-tests
        categories: [HEMATOLOGY, CHEMISTRY, URINALYSIS, COAGULATION]
      urinalysis-listing: {title: Urinalysis, kind: listing, categories: [URINALYSIS]}
      pregnancy-listing: {title: Pregnancy tests, kind: listing, tests: [HCG, URINE-HCG], categories: [PREGNANCY]}
      lab-other-listing:
        title: Hormone and other tests
        kind: listing
        exceptCategories: [HEMATOLOGY, CHEMISTRY, URINALYSIS, COAGULATION]
  vitals:
    tables:
      vs-by-visit: {title: Vital signs and change from baseline by visit, kind: by-visit}  # 6.6.6
      vs-listing: {title: Vital signs, kind: listing}
  ecg:  # 3.4.1, 6.6.7
    rrFrom: heart-rate
    baselineNeedsHeartRateAndQt: true
    tables:
      qt-correlation: {title: Correlation of QT and QTc with heart rate, kind: correlation, tests: [RR]}
      eg-by-visit: {title: ECG values and change from baseline by visit, kind: by-visit, categories: [INTERVAL]}
      eg-categories:
        title: Notable ECG values
        kind: categories
        criteria:
          - {tests: [QT, QTCF, QTCB], limits: [">450", ">480", ">500", ">BASE + 30", ">BASE + 60"]}
          - {tests: [HR], limits: ["<=50 and <=BASE - 20", ">=120 and >=BASE + 20"]}
          - {tests: [PR], limits: [">=220 and >=BASE + 20"]}
          - {tests: [QRS], limits: [">=120"]}
      qtc-shift:
        title: Shift from baseline to the worst QT and QTc
        kind: shift
        tests: [QT, QTCF, QTCB]
        bands:
          At most 450: "<=450"
          Above 450 to 480: ">450 and <=480"
          Above 480 to 500: ">480 and <=500"
          Above 500: ">500"
      eg-abnormal: {title: Qualitative ECG abnormalities after baseline, kind: abnormal}
      eg-listing: {title: All ECG results, kind: listing}
      eg-notable-listing:
        title: Notable ECG values and abnormal findings
        kind: listing
        show: abnormal-or-meeting-criteria
        criteriaOf: eg-categories
      qtcp-model: {title: Study-specific QT correction, kind: qt-model}
      qtcp-by-visit: {title: QTcP and change from baseline by visit, kind: by-visit, tests: [QTCP]}
      qtcp-categories:
        title: QTcP in categories
        kind: categories
        criteria:
          - {tests: [QTCP], limits: [">450", ">480", ">500", ">BASE + 30", ">BASE + 60"]}
      qtcp-shift:
        title: Shift from baseline to the worst QTcP
        kind: shift
        tests: [QTCP]
        bands:
          At most 450: "<=450"
          Above 450 to 480: ">450 and <=480"
          Above 480 to 500: ">480 and <=500"
          Above 500: ">500"
      qtcp-listing: {title: QTcP, kind: listing, tests: [QTCP]}
  exam:
    tables:
      pe-abnormal: {title: Abnormal findings of physical examination on treatment, kind: abnormal}  # 6.6.8
      pe-abnormal-baseline:
        title: Abnormal findings of physical examination at baseline
        kind: abnormal
        atBaseline: true
  ecog:
    tables:
      ecog-shift:  # 6.6.9
        title: Shift from baseline to the worst ECOG score
        kind: shift
        tests: [ECOG]
        evaluableOnly: false
        bands: {0: "=0", 1: "=1", 2: "=2", 3: "=3", 4: "=4", 5: "=5"}
      ecog-listing:
        title: ECOG scores of subjects who went from 0 or 1 to 2 or more
        kind: listing
        show: subjects-meeting-criteria
        criteria:
          - {tests: [ECOG], limits: [">=2"], baseline: "<=1"}
