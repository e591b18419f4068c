# Phase 1b: PF-05082566 with mogamulizumab in solid tumors. Numbers in comments are sections of the plan's text.
study: B1641004
arms: [Level -1, Level 1, Level 1a, Level 2, Level 3]
strata: []
analysisSets: {full: treated, fullGroupedBy: as-treated}  # 4.1
timeline:
  start: first-dose
  onTreatment: {daysAfterLastDose: 30, endsAtNewDrugTherapy: true}  # 5.2.7
  surgeryCountsIf: {PROUT: [RESECTED, PARTIALLY RESECTED]}  # 5.2.6
  newOtherTherapy:  # 5.2.6: any resection, and radiation that is neither palliative nor to a non-target lesion
    - {date: PR.PRSTDTC, where: {PRCAT: ANTI-CANCER THERAPY, PROUT: [RESECTED, PARTIALLY RESECTED]}}
    - date: PR.PRSTDTC
      where: {PRCAT: ANTI-CANCER THERAPY}
      unless:
        PROUT: [RESECTED, PARTIALLY RESECTED, UNRESECTED, NOT RESECTED, BIOPSY, NOT FOUND, NOT EVALUABLE, UNKNOWN]
        PRINDC: PALLIATIVE
        PRLESION: NON-TARGET
  lastContact:  # 5.3.3.1: this study has no survival follow-up
    sources:
      - {date: LB.LBDTC}
      - {date: PC.PCDTC}
      - {date: VS.VSDTC}
      - {date: QS.QSDTC}
      - {date: EG.EGDTC}
      - {date: TR.TRDTC}
      - {date: RS.RSDTC}
      - {date: AE.AESTDTC}
      - {date: AE.AEENDTC}
      - {date: EX.EXSTDTC}
      - {date: EX.EXENDTC}
      - {date: CM.CMSTDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
      - {date: CM.CMENDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
      - {date: PR.PRSTDTC, where: {PRCAT: ANTI-CANCER THERAPY}}
      - {date: PR.PRENDTC, where: {PRCAT: ANTI-CANCER THERAPY}}
      - {date: DS.DSSTDTC, unless: {DSDECOD: [LOST TO FOLLOW-UP, DEATH]}}
  death: {partial: after-last-contact}  # 5.3.3.2

population:
  sets: [dlt-evaluable]  # 4.3.1
  omit: [not-treated, enrollment-by-month, batch-listing, procedures]
  enrollmentSet: treated  # 6.5.2.1
  primaryAnalysisWeeks: 104  # 2
  baseline:
    age: at-consent  # 5.2.8
    recurrence:  # 6.5.1.3: or metastatic disease
      - date: MH.MHSTDTC
        where: {MHEVDTYP: [RECURRENCE, LOCAL RECURRENCE, REGIONAL RECURRENCE, METASTATIC DISEASE]}
  demographics: [sex, race, ethnicity, age, age-group, age-class, ecog, height, weight, bmi, bsa]  # 6.5.1.1
  disease: [diagnosis, months-since-diagnosis, months-since-recurrence, measurable, lesion-sites]  # 6.5.1.3
  priorDrugTherapy: [regimens, immune-therapy, intent, prior-response]  # 6.5.1.4
  characteristics:
    ethnicity: {levels: [Hispanic or Latino, Not Hispanic or Latino, Unspecified = NOT REPORTED | UNKNOWN]}
    months-since-recurrence: {label: Time since recurrence or metastatic disease (months)}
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
    everyDays: 28
    doseByArm: {Level -1: 1.2, Level 1: 1.2, Level 1a: 100, Level 2: 2.4, Level 3: 5}
    unitByArm: {Level 1a: mg}
    analytes: [UTOMILUMAB]
  - name: MOGAMULIZUMAB
    dose: 1
    unit: mg/kg
    doseByArm: {Level -1: 0.5}
    cycleDays: 28
    loadingDays: [1, 8, 15, 22]
    days: [1, 15]
exposure:
  cycleStart: day-1-visit  # 6.5.3
  duration: plus-interval  # 6.5.3.1, 6.5.3.2
  intensity: intended-cycles
  modifications: {reducedBelowPercent: 90, delayedFromDays: 1, delayGroups: [1, 3, 7]}  # 6.5.3.3, 6.5.3.4
  pharmacokinetics:
    concentrationSet: any  # 4.3.2
    time: actual-else-nominal  # 5.3.1.2
    biasedBeyondDosePercent: 10  # 5.3.1.2 gives no limit for a deviation from the dose level; this is that of 6.5.3.3
    cycles: [5]  # 3.2.3, 6.2.3

response:
  source: reported  # 6.2.2.1, 6.3.1
  evaluators: [investigator]
  criteria: [recist, irrecist]
  assessments: {reportedDate: scans}  # 5.3.3.3
  baseline: {windowDays: 42, everyLesion: true}  # 5.2.10
  lesions: {checkMeasurability: false}
  recist:  # 6.2.2.1
    confirmed: true
    stableDays: 42
    progressionWithinDays: 84
    untilNewTherapy: on-or-before
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
  irrecist:  # 6.3.1
    confirmed: true
    confirmation: {byPartialAfterComplete: true}
    stableDays: 42
    untilNewTherapy: before
    needsAdequateBaseline: true
  immuneProgression: {deathWithinDays: 84, clinicalProgressionWithinDays: 84}  # 6.3.1

survival:
  scans:  # 6.2.2.5: every 8 weeks up to a year, then every 3 months
    periods: [{everyWeeks: 8, untilWeek: 52}, {everyWeeks: 13}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.2.5, Tables 3 and 4; under irRECIST 6.3.1, Table 6
      censoring:
        - {rule: no-adequate-baseline, unlessDeathWithinWeeks: 16}
        - {rule: new-therapy, untilConfirmed: true}
        - {rule: missed-assessments, unlessWithinWeeks: 16}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [3, 6, 9, 12, 15]
      extras: [follow-up, scan-timing]
    dor: {like: pfs, rateMonths: [3, 6, 12], extras: [descriptive]}  # 6.2.2.3
    os: {title: Overall survival (not a planned endpoint; no survival follow-up)}

safety:
  cycleDays: 28
  baseline: {firstDoseDay: as-planned, latePreDoseIsUnscheduled: true}  # 3.4.1
  deaths:  # 6.6.2
    withinDays: [30, 60]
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
    lists:  # 6.6.1: by clinical review, whose findings come as qualifiers of the AE record
      irae: {where: {AEIRAE: Y}, categoryFrom: AEIRCLUS}
      irr: {where: {AEIRR: Y}, afterInfusion: true}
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
      irae: {title: Immune-related adverse events, only: {in: irae}, by: category, alsoRelated: true}  # 6.6.4
      irae-grade-3-plus:
        title: Immune-related adverse events of grade 3 or more
        only: {in: irae, minGrade: 3}
        by: category
        alsoRelated: true
      irae-serious:
        title: Serious immune-related adverse events
        only: {in: irae, serious: true}
        by: category
        alsoRelated: true
      irae-discontinuation:
        title: Immune-related adverse events leading to discontinuation
        only: {in: irae, leadingTo: discontinuation}
        by: category
        alsoRelated: true
      irae-fatal:
        title: Immune-related adverse events leading to death
        only: {in: irae, leadingTo: death}
        by: category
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
      qt-correlation: {title: Correlation of QT and QTc with heart rate, kind: correlation, tests: [HR]}
      eg-by-visit: {title: ECG values and change from baseline by visit, kind: by-visit, categories: [INTERVAL]}
      eg-categories:
        title: Notable ECG values
        kind: categories
        criteria:
          - {tests: [QTCF, QTCB], limits: [">450", ">480", ">500", ">BASE + 30", ">BASE + 60"]}
          - {tests: [HR], limits: ["<=50 and <=BASE - 20", ">=120 and >=BASE + 20"]}
          - {tests: [PR], limits: [">=220 and >=BASE + 20"]}
          - {tests: [QRS], limits: [">=120"]}
      qtc-shift:
        title: Shift from baseline to the worst QTc
        kind: shift
        tests: [QTCF, QTCB]
        bands:
          At most 450: "<=450"
          Above 450 to 480: ">450 and <=480"
          Above 480 to 500: ">480 and <=500"
          Above 500: ">500"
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
      pe-abnormal:  # 6.6.8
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
    windowDays: 56  # 3.1
    evaluable: {eligible: true, dltOrWindow: false}  # 4.3.1
    criteria:  # 3.1
      - {label: Grade 4 neutropenia for more than 7 days, terms: [neutropenia, neutrophil count decreased], grade: 4, longerThanDays: 7}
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
      - {label: Infusion reactions are not dose-limiting, terms: [infusion reaction, infusion related reaction, infusion-related reaction]}
  escalations:
    main:  # 5.1.2
      design: tite-crm
      levels: [Level -1, [Level 1, Level 1a], Level 2, Level 3]  # the flat dose is equivalent to Level 1
      start: Level 1
      target: 0.30
      counts: treated  # 4.3.1: every patient contributes
      crm: {skeleton: [0.095, 0.186, 0.300, 0.422], priorSd: 1, weights: cyclical-assumed, cycles: 2}
      escalateAfter: {subjects: 3, days: 21, rateBelow: 0.33}
      stop: {subjects: 30, atMtd: 9, atMtdWithoutDlt: 6}  # 5.1.1
      mtd: {rule: highest-below-target}
