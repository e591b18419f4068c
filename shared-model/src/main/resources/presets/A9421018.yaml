# Phase 1b/2: PF-04136309 with nab-paclitaxel and gemcitabine in pancreatic cancer. Numbers in comments are sections
# of the plan's text.
study: A9421018
arms: [Placebo, PF-04136309]
control: Placebo
strata: []
blinding: allocation-hidden  # 2.2.2, 5: Phase 2 is double-blind. Give Phase 1b's arms a part with `blinding: none`.
blindingApplies: with-authentication
analysisSets:
  full: randomized-or-treated  # 4.1: all who entered the study; Phase 1b does not randomize
  fullGroupedBy: as-treated  # 4.7: by the initial dose received, whatever the reason, though 4.1 calls the set ITT
  randomizedGroupedBy: as-treated
  perProtocol: {cycles: 1}  # 4.3
timeline:
  start: randomization-else-first-dose
  onTreatment: {}  # 6.2.2 gives the period no end
  death: {partial: first-day}  # 5.4.1

population:
  omit: [enrollment-by-month, batch-listing, prior-drug-therapy, procedures]
  baselineSet: treated  # 6.1
  enrollmentSet: full
  sets: [per-protocol, dlt-evaluable, modified-itt]  # 4
  coefficientOfVariation: true  # 5.3.3
  demographics: [age, age-group, sex, race, ethnicity, ecog, height, weight]  # 6.1
  disease: [diagnosis, months-since-diagnosis]
  medications: {partialEnd: first-day}  # 5.4.1

drugs:  # 6.1. Where an arm has no dose here, the planned dose is the first one prescribed.
  - name: PF-04136309
    unit: mg
    everyDays: 1
    timesADay: 2
    doseByArm: {500 mg BID: 1000, 750 mg BID: 1500, 1000 mg BID: 2000}
    arms: [PF-04136309, 500 mg BID, 750 mg BID, 1000 mg BID]
  # The text leaves the chemotherapy to the protocol, so its doses and days are assumed.
  - {name: NAB-PACLITAXEL, dose: 125, unit: mg/m2, cycleDays: 28, days: [1, 8, 15]}
  - {name: GEMCITABINE, dose: 1000, unit: mg/m2, cycleDays: 28, days: [1, 8, 15]}
  - {name: PLACEBO, dose: 0, unit: mg, everyDays: 1, timesADay: 2, arms: [Placebo]}
exposure:
  analyses: [cycles, pharmacokinetics, biomarkers]
  cycleStart: first-dose  # 6.1
  duration: first-to-last
  intensity: prescribed
  modifications:  # 6.1 leaves the definitions to the protocol
    reductions: prescribed-dose
    reducedBelowPercent: 95
    delays: cycle
    delayedFromDays: 1
    delayGroups: [1, 3, 7]
    reasons: related-ae-or-other
  pharmacokinetics:
    unit: ng/mL
    concentrationSet: any-after-dose  # 4.4.1
    deviations: {DVCAT: [PK, PHARMACOKINETICS]}
    noParametersFor: {PHASE: ["2", PHASE 2]}  # 4.4.2
    time: actual  # 5.4.3
    embeddedBlq: zero  # 5.4.3 calls it anomalous, but leaves its exclusion to the analyst, who flags it
  biomarkers: {set: any-value, keyTests: [CCL2, CCR2]}  # 4.5, 6.3.2

response:
  source: reported
  evaluators: [central, investigator]  # 5.2.2, 6.2.3
  assessments: {reportedDate: scans, censorAt: latest-scan}  # Appendix 2, note 1
  baseline: {windowDays: 42, everyLesion: true}  # Appendix 4 and its note
  lesions:  # Appendix 4
    needAdequateBaseline: true
    notMeasurable:
      - {where: {TULOC: BONE}, unless: {SOFTTISS: Y}}
      - {where: {PREVIR: Y}, unless: {PREVIRP: Y}}
      - {where: {CYST: SIMPLE}}
  recist:  # 6.3.1 sets no minimum time for SD, and does not stop at new therapy
    confirmed: true
    stableDays: 0
    untilNewTherapy: ignored
    untilEndOfStudy: true  # who drops out before a response is a non-responder
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
    diseaseControl: {stableDays: 112}  # 3.2
  tables:  # 5.3.2, 6.3.1
    denominator: measurable
    interval: blyth-still
    categoryIntervals: true
    comparisons: [chan-zhang, logistic]
    comparisonLevels: [80, 95]

survival:
  confidence: [95, 80]  # 5.3.1
  sides: 1
  scans:  # The text gives no schedule. This is every second cycle: set it to the protocol's.
    periods: [{everyWeeks: 8}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.3, Appendix 2 Table 2
      set: modified-itt
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: early-death}
        - {rule: no-assessment}
        - {rule: after-treatment, days: 28}
        - {rule: missed-assessments}
      rateMonths: [12]
      extras: [covariates]
    os: {censorAt: last-assessment, rateMonths: [12], extras: [covariates]}  # 6.3.1
    os-last-contact:  # Not in the text, which censors survivors at their last scan but counts every later death.
      like: os
      title: Overall survival, censored at last contact
      paramcd: OSLC
      censorAt: last-contact
      comparison: descriptive
    # 6.3.1: for all with such a response, in Phase 1b too, which the modified ITT set leaves out.
    dor: {like: pfs, set: full, rateMonths: [], rateWeeks: [16], comparison: test}
    dosd: {like: pfs, set: full, rateMonths: [], rateWeeks: [16], comparison: test}
    maintenance-ttp:  # 6.3.1, Appendix 2 Table 3
      kind: ttp
      title: Time to progression on maintenance therapy
      paramcd: MTTP
      set: modified-itt
      from: maintenance
      maintenance: {stops: NAB-PACLITAXEL, continues: [[PF-04136309, PLACEBO], GEMCITABINE]}
      censoring:
        - {rule: no-assessment-at-origin}
        - {rule: no-assessment}
        - {rule: new-therapy}
        - {rule: after-treatment, days: 28}
        - {rule: missed-assessments}
        - {rule: died}
  covariates: [{variable: DM.AGE}, {variable: DM.SEX}, {variable: DM.ETHNIC}]  # 5.3.1
  monitoring:  # 5.2.2, 7
    endpoint: pfs
    alpha: 0.10
    looks: [{cut: interim-1, events: 34}, {cut: final, events: 57}]
    futilityHazardRatio: 0.55
    stopsForEfficacy: false
    evaluatorsMustAgree: true
    thenTest: [{endpoint: os, events: 50, hazardRatio: 0.63}]  # 6.3.1
  design:  # 5.2.2
    power: 0.80
    control: {medianMonths: 5.5}
    hazardRatio: 0.55
    accrualPerMonth: 7
    dropOutPerYear: 0.15
    subjects: 92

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

doseFinding:
  dlt:
    windowDays: 28  # Appendix 1
    late: {counts: flagged-or-criteria}
    evaluable: {perProtocol: true, dltOrWindow: false, dltOrDosesPercent: 85}  # 4.3, Appendix 1
    summarised: per-protocol  # 6.2.1
    longestDelayDays: 14
    criteria:  # Appendix 1
      - {label: Grade 4 neutropenia for more than 5 days, terms: [neutropenia, neutrophil count decreased], grade: 4, longerThanDays: 5}
      - {label: Febrile neutropenia, terms: [febrile neutropenia, neutropenic fever], grade: 1}
      - label: Neutrophils under 1000/mm3 with a temperature above 38.3 C
        terms: [neutropenia, neutrophil count decreased]
        grade: 3
        withTemperatureAbove: 38.3
      - {label: Grade 3 or higher neutropenic infection, terms: [neutropenic infection, neutropenic sepsis], grade: 3}
      - label: Grade 3 or higher thrombocytopenia with grade 2 or higher bleeding
        terms: [thrombocytopenia, platelet count decreased]
        grade: 3
        withEvent:
          terms: [bleed, hemorrhag, haemorrhag, epistaxis, hematoma, haematoma, hematuria, haematuria, hemoptysis,
            haemoptysis, hematemesis, haematemesis, hematochezia, haematochezia, melena, melaena, petechia, purpura]
          grade: 2
      - {label: Grade 4 thrombocytopenia, terms: [thrombocytopenia, platelet count decreased], grade: 4}
      - label: Other blood counts are not dose-limiting
        terms: [anemia, anaemia, hemoglobin, haemoglobin, leukopenia, leukocytosis, white blood cell, lymphopenia, lymphocyte count]
      - label: Grade 3 nausea, vomiting or diarrhea for 7 days or more
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        longerThanDays: 6
      - label: Grade 3 nausea, vomiting or diarrhea
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        judgement: whether it responded to treatment
      - label: Grade 3 QTc prolongation
        terms: [QT prolong, QTc prolong, QT corrected, QT interval, long QT]
        grade: 3
        judgement: whether it persisted after reversible causes were corrected
      - label: Grade 3 AST or ALT for more than 7 days
        terms: [alanine aminotransferase, aspartate aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 3
        longerThanDays: 7
      - label: Grade 4 non-hematologic toxicity
        terms: [nausea, vomiting, diarrhea, diarrhoea, QT prolong, QTc prolong, QT corrected, QT interval, long QT,
          aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 4
      - {label: Grade 3 or higher non-hematologic toxicity, others: all, grade: 3}
  otherArms: [Placebo, PF-04136309]  # Phase 2
  escalations:
    main:  # 2.2.1, 5.2.1
      design: mtpi
      levels: [500 mg BID, 750 mg BID, 1000 mg BID]
      start: 750 mg BID
      target: 0.275
      interval: [0.225, 0.325]
      prior: [0.5, 0.5]
      exclusion: 0.95
      smallestCohort: 2
      table:  # Table 1
        from: 2
        rows:
          - E E E E E E E E E E E E E E
          - S S S E E E E E E E E E E E
          - U D S S S S S S S S E E E E
          - U U D D S S S S S S S S E
          - U U U U D D D D S S S S
          - U U U U U D D D D D S
          - U U U U U U U D D D
          - U U U U U U U U U
      escalateAfter: {subjects: 6, mostDlts: 1, belowStart: false}  # Table 1's note speaks of 750 mg BID
      stop: {subjects: 20, atMtd: 12, mayAtMtd: 6}
      mtd: {rule: highest-in-interval, highestObservedRate: 0.33}
outcomes:  # 6.3.5. The plan prints no item maps; these are the instruments' usual ones.
  subjects: randomized  # Phase 2
  questionnaires:
    qlq-c30:
      title: EORTC QLQ-C30
      categories: [C30]
      itemCodes: [EOR01, QLQC30, C30Q, C30_, Q]
      scales:
        QL: {title: Global health status, kind: global, items: [29, 30], range: 6}
        PF: {title: Physical functioning, kind: functional, items: [1, 2, 3, 4, 5]}
        RF: {title: Role functioning, kind: functional, items: [6, 7]}
        EF: {title: Emotional functioning, kind: functional, items: [21, 22, 23, 24]}
        CF: {title: Cognitive functioning, kind: functional, items: [20, 25]}
        SF: {title: Social functioning, kind: functional, items: [26, 27]}
        FA: {title: Fatigue, items: [10, 12, 18]}
        NV: {title: Nausea and vomiting, items: [14, 15]}
        PA: {title: Pain, items: [9, 19]}
        DY: {title: Dyspnea, items: [8]}
        SL: {title: Insomnia, items: [11]}
        AP: {title: Appetite loss, items: [13]}
        CO: {title: Constipation, items: [16]}
        DI: {title: Diarrhea, items: [17]}
        FI: {title: Financial difficulties, items: [28]}
      summaryOf: [PF, RF, EF, CF, SF, FA, NV, PA, DY, SL, AP, CO, DI]
    qlq-cipn20:
      title: EORTC QLQ-CIPN20
      categories: [CIPN]
      itemCodes: [CIPN, CIPN20, Q]
      alsoNumberedFrom: 31
      scales:
        SENSORY: {title: Sensory, items: [1, 2, 3, 4, 5, 6, 9, 10, 18]}
        MOTOR: {title: Motor, items: [7, 8, 11, 12, 13, 14, 15, 19]}
        AUTONOMIC: {title: Autonomic, items: [16, 17, 20]}
