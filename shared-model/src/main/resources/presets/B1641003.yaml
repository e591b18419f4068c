# Phase 1b: PF-05082566 with MK-3475 in solid tumors. Numbers in comments are sections of the plan's text.
study: B1641003
arms: [Cohort -1, Cohort 1, Cohort 2, Cohort 3, Cohort 4, Cohort 5]
strata: []
analysisSets: {full: treated, fullGroupedBy: as-treated}  # 4.1
timeline:
  start: first-dose
  onTreatment: {daysAfterLastDose: 30, endsAtNewDrugTherapy: true}  # 5.2.7
  surgeryCountsIf: {PROUT: [RESECTED, PARTIALLY RESECTED]}  # 5.2.6
  newOtherTherapy:  # 5.2.6: surgery counts only where something was resected
    - date: PR.PRSTDTC
      where: {PRCAT: ANTI-CANCER THERAPY}
      unless: {PROUT: [UNRESECTED, NOT RESECTED, BIOPSY, NOT FOUND, NOT EVALUABLE, UNKNOWN]}
  death: {partial: after-last-contact}  # 5.3.3.2

population:
  sets: [dlt-evaluable]  # 4.3.1
  omit: [not-treated, enrollment-by-month, batch-listing]
  enrollmentSet: treated  # 6.5.2.1
  primaryAnalysisWeeks: 104  # 2
  baseline: {age: at-consent}  # 5.2.8
  demographics: [sex, race, ethnicity, age, age-group, age-class, ecog, height, weight, bmi, bsa, region]  # 6.5.1.1
  disease:  # 6.5.1.3
    [primary-site, diagnosis, months-since-diagnosis, months-since-recurrence, measurable, lesion-sites]
  priorDrugTherapy: [regimens, therapy-type, immune-therapy, intent, prior-response]  # 6.5.1.4
  deviations:  # 6.5.2.2
    categories:
      - Entry criteria not met = INCLUSION/EXCLUSION CRITERIA | INCLUSION CRITERIA | EXCLUSION CRITERIA | ELIGIBILITY
      - Met withdrawal criteria but not withdrawn = WITHDRAWAL CRITERIA
      - Wrong treatment or incorrect dose = WRONG TREATMENT | INCORRECT DOSE | TREATMENT DEVIATION
      - Excluded concomitant medication = PROHIBITED MEDICATION | EXCLUDED MEDICATION
      - Deviation from GCP = GCP | GCP DEVIATION

drugs:  # 3.4.1, 6.5.3
  - name: PF-05082566
    unit: mg/kg
    everyDays: 21
    doseByArm: {Cohort -1: 0.2, Cohort 1: 0.45, Cohort 2: 0.9, Cohort 3: 1.8, Cohort 4: 3.6, Cohort 5: 5}
    analytes: [UTOMILUMAB]
  - {name: MK-3475, dose: 2, unit: mg/kg, everyDays: 21, analytes: [PEMBROLIZUMAB]}
exposure:
  cycleStart: day-1-visit  # 6.5.3
  duration: plus-interval  # 6.5.3.1
  intensity: intended-cycles
  modifications: {reducedBelowPercent: 90, delayedFromDays: 3, delayGroups: [3, 7]}  # 6.5.3.3, 6.5.3.4
  pharmacokinetics:
    concentrationSet: measurable-after-dose  # 4.3.2
    time: actual-else-nominal  # 5.3.1.2
    biasedBeyondDosePercent: 10  # 5.3.1.2 gives no limit for a deviation from the dose level; this is that of 6.5.3.3
    proportionality: [CMAX, CTROUGH]  # 6.2.3
  biomarkers: {set: paired}  # 4.3.3

response:
  source: reported  # 6.2.2.1
  evaluators: [investigator]
  assessments: {reportedDate: scans}  # 5.3.3.3
  baseline: {windowDays: 28, everyLesion: true, needsCtOrMri: true}  # 5.2.10
  lesions: {checkMeasurability: false}
  recist:  # 6.2.2.1
    confirmed: true
    stableDays: 42
    progressionWithinDays: 84
    untilNewTherapy: before
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
  tables: {waterfall: adequate-assessment}  # 6.2.2.2

survival:
  scans:  # 6.2.2.5: at week 9, then every 6 weeks
    periods: [{everyWeeks: 9, untilWeek: 9}, {everyWeeks: 6}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.2.5, Tables 3 and 4
      censoring:
        - {rule: no-adequate-baseline, unlessDeathWithinWeeks: 15}
        - {rule: new-therapy}
        - {rule: missed-assessments, unlessWithinWeeks: 15}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [3, 6, 9, 12, 15]
      extras: [follow-up, scan-timing]
    dor: {like: pfs, rateMonths: [3, 6, 12], extras: [descriptive]}  # 6.2.2.3
    os: {title: Overall survival (not a planned endpoint)}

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
      lab-range:
        title: Laboratory results against the normal range
        kind: range
        exceptCategories: [URINALYSIS]
        denominator: in-study  # 5.2.3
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

doseFinding:
  dlt:
    windowDays: 42  # 3.1
    evaluable: {eligible: true, everyDrug: true, dltOrWindow: true}  # 4.3.1
    leastDoses: 2
    criteria:  # 3.1
      - {label: Grade 4 neutropenia, terms: [neutropenia, neutrophil count decreased], grade: 4}
      - {label: Febrile neutropenia, terms: [febrile neutropenia, neutropenic fever], grade: 1}
      - label: Neutrophils under 1000/mm3 with a temperature above 38.3 C
        terms: [neutropenia, neutrophil count decreased]
        grade: 3
        withTemperatureAbove: 38.3
      - {label: Grade 3 or higher neutropenic infection, terms: [neutropenic infection, neutropenic sepsis], grade: 3}
      - label: Grade 3 or higher thrombocytopenia with bleeding
        terms: [thrombocytopenia, platelet count decreased]
        grade: 3
        withEvent:
          terms: [bleed, hemorrhag, haemorrhag, epistaxis, hematoma, haematoma, hematuria, haematuria, hemoptysis,
            haemoptysis, hematemesis, haematemesis, hematochezia, haematochezia, melena, melaena, petechia, purpura]
          grade: 1
      - {label: Grade 4 thrombocytopenia, terms: [thrombocytopenia, platelet count decreased], grade: 4}
      - label: Other blood counts are not dose-limiting
        terms: [anemia, anaemia, hemoglobin, haemoglobin, leukopenia, leukocytosis, white blood cell, lymphopenia, lymphocyte count]
      - label: Grade 3 or higher nausea, vomiting or diarrhea
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        judgement: whether it persisted despite maximal therapy
      - label: Grade 4 AST or ALT
        terms: [alanine aminotransferase, aspartate aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 4
      - {label: Grade 3 or higher non-laboratory toxicity, others: clinical, grade: 3}
      - label: Grade 3 or higher laboratory value that was treated or led to hospitalization
        others: laboratory
        grade: 3
        judgement: whether it needed medical intervention or hospitalization
        confirmedBy: {AECONTRT: Y, AESHOSP: Y}
  escalations:
    main:  # 5.1.2
      design: tite-crm
      levels: [Cohort -1, Cohort 1, Cohort 2, Cohort 3, Cohort 4, Cohort 5]
      start: Cohort 1
      target: 0.25
      counts: treated  # 4.3.1: every patient contributes
      crm: {skeleton: [0.01, 0.04, 0.08, 0.16, 0.25, 0.35], priorSd: 1, weights: cyclical-assumed, cycles: 2}
      escalateAfter: {subjects: 3, days: 21, rateBelow: 0.33}
      stop: {subjects: 45, atMtd: 9}  # 5.1.1
      mtd: {rule: highest-at-most-target}
