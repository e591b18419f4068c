# Phase 3: nivolumab with ipilimumab against chemotherapy in pleural mesothelioma. Numbers in comments are sections of
# the plan's text.
study: CA209743
arms: [Chemotherapy, Nivolumab + Ipilimumab]
control: Chemotherapy
strata: [DM.HISTOL, DM.IRTSEX]  # 7.5: as recorded at randomization; see population.stratification
blinding: results-hidden  # 2.3, 7.5.10: open label, but interim efficacy is for the DMC
blindingApplies: with-authentication
analysisSets: {full: randomized, fullGroupedBy: as-randomized}  # 6.2
display: {percentDecimals: 2}  # 7.5, for response rates and their limits; the text sets none for other percentages
timeline:
  start: randomization
  onTreatment: {daysAfterLastDose: 30}  # 7.6; a table may have its own window
  death: {partial: not-before-last-contact, undatedAtLastContact: true}  # 8

population:
  omit: [procedures]
  sets: [response-evaluable]  # 7.5.1
  demographics: [age, age-class, sex, race, ethnicity, country, region, ecog, tobacco]  # 7.3.2
  disease:
    - stage
    - years-since-diagnosis
    - cell-type
    - lesion-sites
    - site-count
    - target-count
    - non-target-count
    - central-site-count
    - target-sum
    - central-target-sum
  priorDrugTherapy: [therapy-type]  # 7.3.4
  characteristics:
    age-class: {levels: ["<65", "65-<75 = >=65 and <75", "75-<85 = >=75 and <85", ">=85", ">=75", ">=65"]}
    race: {levels: [White, Black or African American, Asian], other: Other}
    years-since-diagnosis: {label: Time from initial diagnosis to randomization}
    cell-type:
      label: Histology cell type
      variable: DM.CELLTYPE
      levels: [Epithelioid, Mixed = BIPHASIC, Sarcomatoid]
      other: Other
    target-count: {label: Number of target lesions by central review, evaluator: central}
    non-target-count: {label: Number of non-target lesions by central review, evaluator: central}
    central-site-count: {label: Number of disease sites by central review, derived: site-count, evaluator: central, decimals: 0}
    central-target-sum:
      label: Sum of the diameters of target lesions by central review (mm)
      derived: target-sum
      evaluator: central
      decimals: 0
  stratification:  # 7.3.7
    histology:
      label: Histology
      randomized: DM.HISTOL
      recorded: DM.CELLTYPE
      levels: [Epithelioid, Non-epithelioid = MIXED | BIPHASIC | SARCOMATOID | OTHER]
    sex: {label: Sex, randomized: DM.IRTSEX, recorded: DM.SEX, levels: [Male = M, Female = F]}
  therapies: {indication: [MESOTHELIOMA, MPM]}
  deviations:  # 7.2
    programmed:
      [no-measurable-disease, ecog, prior-checkpoint-therapy, prior-chemotherapy, therapy-on-study, wrong-treatment]

drugs:  # Tables 7.4.1-1 to 7.4.1-3, and 7.4.2.4-1
  - {name: NIVOLUMAB, dose: 3, unit: mg/kg, everyDays: 14, arms: [Nivolumab + Ipilimumab]}
  - {name: IPILIMUMAB, dose: 1, unit: mg/kg, everyDays: 42, partner: NIVOLUMAB, arms: [Nivolumab + Ipilimumab]}
  - name: PEMETREXED
    dose: 500
    unit: mg/m2
    everyDays: 21
    doseLevels: [500, 375, 250]
    maintenanceFromCycle: 7
    cycles: 6
    arms: [Chemotherapy]
  - {name: CISPLATIN, dose: 75, unit: mg/m2, everyDays: 21, doseLevels: [75, 56, 38], cycles: 6, arms: [Chemotherapy]}
  - name: CARBOPLATIN
    dose: 5
    unit: AUC
    everyDays: 21
    doseLevels: [5, 4, 3]
    cycles: 6
    arms: [Chemotherapy]
    insteadOf: CISPLATIN
exposure:
  analyses: [infusions, immunogenicity, pd-l1]
  cycleStart: first-dose
  duration: first-to-last  # 7.4.1
  intensity: last-dose
  intensityGroups: [50, 70, 90, 110]
  modifications:  # 7.4.2. The text gives no groups for the length of a delay.
    {reductions: dose-levels, delayedFromDays: 4, delayGroups: [4, 8, 15, 43], infusions: recorded}
  immunogenicity: {baselineBefore: that-drug}  # 6.1

response:
  source: reported
  evaluators: [central, investigator]  # 7.5
  assessments: {partialDates: day-only}  # 8
  lesions: {pleura: {maxThicknesses: 6}}  # 2.7: modified RECIST for mesothelioma
  recist:  # 4.2.1 gives no minimum time for SD; 35 days is the first scan less its window
    confirmed: true
    stableDays: 35
    untilNewTherapy: on-or-before
  tables: {waterfall: response-evaluable, swimmerRespondersOnly: true}  # 7.5.1

survival:
  scans:  # 4.2.5
    periods: [{everyWeeks: 6, untilWeek: 52}, {everyWeeks: 12}]
    windowDays: 7
  endpoints:
    os:  # The main section is missing from the text; this is what a phase 3 report has.
      rateMonths: [6, 12, 18, 24]
      extras: [follow-up, subgroups, proportional-hazards, restricted-mean]
    pfs:  # 4.2.5.1, 7.5.4
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: not-assessed}
        - {rule: new-therapy, sameDayAssessment: true}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: on-treatment}
        - {rule: in-follow-up}
      rateMonths: [6, 12, 18, 24]
      comparison: descriptive  # 7.5 tests no secondary endpoint
      extras: [last-assessment]
    pfs-itt:  # 4.2.5.2
      like: pfs
      title: Progression-free survival irrespective of subsequent therapy
      paramcd: PFSIT
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: not-assessed}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: on-treatment}
        - {rule: in-follow-up}
    dor:  # 4.2.3, 7.5.2
      censoring:
        - {rule: new-therapy}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: current}
        - {rule: not-current}
    ttd: {}  # before 7.5.10
  subgroups:
    - {variable: DM.AGE, label: Age, cuts: [65, 75]}
    - {variable: DM.SEX, label: Sex}
    - {variable: DM.RACE, label: Race}
    - {variable: DM.HISTOL, label: Histology}
    - {variable: QS.QSSTRESN, label: ECOG, where: {QSTESTCD: [ECOG, ECOG101]}, cuts: [1]}
    - {variable: MI.MISTRESN, label: PD-L1 %, where: {MITESTCD: PDL1}, cuts: [1]}  # 6.1: the latest quantifiable result
  restrictedMeanMonths: [12, 24]
  monitoring:  # 5, 7.5.10
    endpoint: os
    alpha: 0.05
    looks: [{cut: interim-1, events: 403}, {cut: final, events: 473}]
  design:  # 5
    power: 0.90
    control: {hazards: [0.043]}
    test: {hazards: [0.043, 0.033, 0.0001], changeAtMonths: [6, 34]}
    accrualPerMonth: 34
    subjects: 606

safety:
  cycleDays: 21
  baseline: {firstDoseDay: on-or-before, ties: first}  # 6.1
  deaths: {withinDays: [30, 100], listed: enrolled}  # 7.6.1
  adverseEvents:
    stop: end-of-month-while-alive  # 8
    emergence: onset  # 6.1
    orderBy: experimental  # 7.1.1
    lists:  # 7.1.1: the plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      select:
        exampleTerms:
          - {category: Endocrine, subcategory: Adrenal, terms: [Adrenal insufficiency]}
          - {category: Endocrine, subcategory: Diabetes, terms: [Diabetes mellitus]}
          - {category: Endocrine, subcategory: Pituitary, terms: [Hypophysitis]}
          - {category: Endocrine, subcategory: Thyroid, terms: [Hypothyroidism, Hyperthyroidism, Thyroiditis]}
          - {category: Gastrointestinal, terms: [Diarrhoea, Diarrhea, Colitis]}
          - {category: Hepatic, terms: [Hepatitis]}
          - {category: Pulmonary, terms: [Pneumonitis]}
          - {category: Renal, terms: [Nephritis]}
          - {category: Skin, terms: [Rash, Pruritus]}
      imae:
        exampleTerms:
          - {category: Diarrhea or colitis, terms: [Diarrhoea, Diarrhea, Colitis]}
          - {category: Hepatitis, terms: [Hepatitis]}
          - {category: Nephritis, terms: [Nephritis]}
          - {category: Pneumonitis, terms: [Pneumonitis]}
          - {category: Rash, terms: [Rash]}
        needsImmuneMedication: true
        unless: {AEALTETI: Y}  # the investigator sees a clear other cause
        despite: {AEIMMED: Y}  # the investigator sees an immune-mediated component
      imae-endocrine:
        exampleTerms:
          - {category: Adrenal insufficiency, terms: [Adrenal insufficiency]}
          - {category: Diabetes mellitus, terms: [Diabetes mellitus]}
          - {category: Hyperthyroidism, terms: [Hyperthyroidism]}
          - {category: Hypophysitis, terms: [Hypophysitis]}
          - {category: Hypothyroidism or thyroiditis, terms: [Hypothyroidism, Thyroiditis]}
        unless: {AEALTETI: Y}
        despite: {AEIMMED: Y}
      oeosi:
        exampleTerms:
          - {category: Myocarditis, terms: [Myocarditis]}
          - {category: Myositis, terms: [Myositis]}
          - {category: Pancreatitis, terms: [Pancreatitis]}
          - {category: Uveitis, terms: [Uveitis]}
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview}
      ae-soc-pt: {title: Treatment-emergent adverse events, columns: grades, alsoRelated: true}  # 7.6.5
      ae-frequent: {title: Frequent adverse events, columns: grade-groups, minPercent: 5}
      ae-non-serious: {title: Frequent non-serious adverse events, only: {serious: false}, minPercent: 5}
      ae-immune-medication:
        title: Adverse events that needed immune-modulating medication
        only: {immuneMedication: true}
        columns: grade-groups
      ae-related: {title: Related adverse events, only: {related: true}, columns: grade-groups}
      ae-related-100-days:
        title: Related adverse events within 100 days
        only: {related: true, windowDays: 100}
        columns: grade-groups
      ae-late:  # 6.1
        title: Late-emergent related adverse events
        only: {related: true, windowDays: 100, period: late}
        columns: grade-groups
      ae-serious:  # 7.6.2
        title: Serious adverse events
        only: {serious: true}
        columns: grade-groups
        alsoRelated: true
      ae-discontinuation:  # 7.6.3
        title: Adverse events leading to discontinuation
        only: {leadingTo: discontinuation}
        columns: grade-groups
        alsoRelated: true
      ae-dose-change:  # 7.6.4
        title: Adverse events leading to dose delay or reduction
        only: {leadingTo: [delay, reduction]}
        columns: grade-groups
        alsoRelated: true
      select:  # 7.6.6
        title: Select adverse events
        only: {in: select}
        by: category
        columns: grade-groups
        alsoRelated: true
      select-serious:
        title: Serious select adverse events
        only: {in: select, serious: true}
        by: category
        columns: grade-groups
        alsoRelated: true
      select-discontinuation:
        title: Select adverse events leading to discontinuation
        only: {in: select, leadingTo: discontinuation}
        by: category
        columns: grade-groups
        alsoRelated: true
      select-occurrences: {title: Unique select adverse events, kind: occurrences, only: {in: select}, by: category}
      select-onset:
        title: Time to onset of related select adverse events
        kind: onset
        only: {in: select, related: true}
        by: category
        alsoSevere: true
      select-resolution:
        title: Time to resolution of related select adverse events
        kind: resolution
        only: {in: select, related: true}
        by: category
        alsoSevere: true
      select-resolution-medicated:
        title: Time to resolution of related select adverse events under immune-modulating medication
        kind: resolution
        medicatedEpisode: true
        only: {in: select, related: true}
        by: category
        alsoSevere: true
      select-medication:  # 7.4.3
        title: Immune-modulating medication for related select adverse events
        kind: medication
        only: {in: select, related: true}
        by: category
        alsoSevere: true
      imae:  # 7.6.7
        title: Non-endocrine immune-mediated adverse events
        only: {in: imae, windowDays: 100}
        by: category
        columns: grade-groups
      imae-discontinuation:
        title: Non-endocrine immune-mediated adverse events leading to discontinuation
        only: {in: imae, windowDays: 100, leadingTo: discontinuation}
        by: category
        columns: grade-groups
      imae-dose-change:
        title: Non-endocrine immune-mediated adverse events leading to dose delay or reduction
        only: {in: imae, windowDays: 100, leadingTo: [delay, reduction]}
        by: category
        columns: grade-groups
      imae-onset:
        title: Time to onset of non-endocrine immune-mediated adverse events
        kind: onset
        only: {in: imae, windowDays: 100}
        by: category
        alsoSevere: true
      imae-resolution:
        title: Time to resolution of non-endocrine immune-mediated adverse events
        kind: resolution
        only: {in: imae, windowDays: 100}
        by: category
        alsoSevere: true
      imae-endocrine:  # 7.6.7
        title: Endocrine immune-mediated adverse events
        only: {in: imae-endocrine, windowDays: 100}
        by: category
        columns: grade-groups
      imae-endocrine-discontinuation:
        title: Endocrine immune-mediated adverse events leading to discontinuation
        only: {in: imae-endocrine, windowDays: 100, leadingTo: discontinuation}
        by: category
        columns: grade-groups
      imae-endocrine-dose-change:
        title: Endocrine immune-mediated adverse events leading to dose delay or reduction
        only: {in: imae-endocrine, windowDays: 100, leadingTo: [delay, reduction]}
        by: category
        columns: grade-groups
      imae-endocrine-onset:
        title: Time to onset of endocrine immune-mediated adverse events
        kind: onset
        only: {in: imae-endocrine, windowDays: 100}
        by: category
        alsoSevere: true
      imae-endocrine-resolution:
        title: Time to resolution of endocrine immune-mediated adverse events
        kind: resolution
        only: {in: imae-endocrine, windowDays: 100}
        by: category
        alsoSevere: true
      imae-medication:  # 7.4.3
        title: Immune-modulating medication for immune-mediated adverse events
        kind: medication
        only: {in: [imae, imae-endocrine], windowDays: 100}
        by: category
        alsoSevere: true
      imae-rechallenge-nivolumab:
        title: Re-challenge with nivolumab after an immune-mediated adverse event
        kind: rechallenge
        only: {in: [imae, imae-endocrine], windowDays: 100}
        by: category
        drugs: [NIVOLUMAB]
      imae-rechallenge:
        title: Re-challenge with nivolumab or ipilimumab after an immune-mediated adverse event
        kind: rechallenge
        only: {in: [imae, imae-endocrine], windowDays: 100}
        by: category
        drugs: [NIVOLUMAB, IPILIMUMAB]
      imae-resolution-listing:
        title: Longest episodes of immune-mediated adverse events
        kind: resolution-listing
        only: {in: [imae, imae-endocrine], windowDays: 100}
        by: category
        alsoSevere: true
      oeosi:  # 7.6.8
        title: Other events of special interest
        only: {in: oeosi, windowDays: 100}
        by: category
        columns: grade-groups
        alsoRelated: true
      ae-rates: {title: Exposure-adjusted rates of adverse events, kind: rates}  # 7.6.9
      ae-rates-frequent: {title: Exposure-adjusted rates of frequent adverse events, kind: rates, minPercent: 5}
      ae-rates-over-time:
        title: Exposure-adjusted rate of adverse events over time
        kind: rates-over-time
        alsoRelated: true
      ae-occurrences-listing: {title: Unique occurrences of adverse events, kind: occurrence-listing}
      ae-listing: {title: All adverse events, kind: listing}
      ae-serious-listing: {title: Serious adverse events, kind: listing, only: {serious: true}, subjects: enrolled}
      ae-discontinuation-listing:
        title: Adverse events leading to discontinuation
        kind: listing
        only: {leadingTo: discontinuation}
      ae-dose-change-listing:
        title: Adverse events leading to dose delay or reduction
        kind: listing
        only: {leadingTo: [delay, reduction]}
      ae-immune-medication-listing:
        title: Adverse events that needed immune-modulating medication
        kind: listing
        only: {immuneMedication: true}
      select-listing: {title: Select adverse events, kind: listing, only: {in: select}}
      imae-listing:
        title: Immune-mediated adverse events
        kind: listing
        only: {in: [imae, imae-endocrine], windowDays: 100, period: on-treatment}
      oeosi-listing: {title: Other events of special interest, kind: listing, only: {in: oeosi, windowDays: 100}}
      imae-unqualified-listing:
        title: Events that the investigator called immune-mediated but that do not meet the definition
        kind: listing
        only: {where: {AEIMMED: Y}, notIn: [imae, imae-endocrine], windowDays: 100}
      select-terms: {title: Terms that define select adverse events, kind: terms, only: {in: select}}
      imae-terms:
        title: Terms that define immune-mediated adverse events
        kind: terms
        only: {in: [imae, imae-endocrine]}
      oeosi-terms: {title: Terms that define other events of special interest, kind: terms, only: {in: oeosi}}
  labs:
    ctcae: 5.0  # 7.1.2: the version current at lock
    gradingRules:  # 7.6.10.3 asks for fasting hyperglycemia, for which 5.0 has no limits. These are those of 4.03.
      - {test: GLUC, direction: high, term: Fasting hyperglycemia, unit: mmol/L, when: fasting,
         grade1: ">ULN", grade2: ">8.9", grade3: ">13.9", grade4: ">27.8"}
      - {test: GLUC, direction: high, term: Fasting hyperglycemia, unit: mg/dL, when: fasting,
         grade1: ">ULN", grade2: ">160", grade3: ">250", grade4: ">500"}
    gradedBaseline: [LIPASET, GLUC]  # 6.1
    tables:
      lab-worst-grade: {title: Worst laboratory grade on treatment, kind: worst-grade, alsoUsUnits: true}  # 7.6.10
      lab-grade-shift: {title: Shift from baseline to the worst laboratory grade, kind: grade-shift, alsoUsUnits: true}
      hematology-listing: {title: Hematology, kind: listing, tests: [HGB, PLAT, WBC, NEUT, LYM], alsoUsUnits: true}
      chemistry-listing: {title: Serum chemistry, kind: listing, tests: [ALT, AST, ALP, BILI, CREAT], alsoUsUnits: true}
      electrolytes-listing:
        title: Electrolytes
        kind: listing
        tests: [SODIUM, K, CA, CACR, CAION, MG, GLUC]
        alsoUsUnits: true
      liver:  # 7.6.10.4
        title: Abnormal liver tests
        kind: categories
        criteria:
          - {tests: [ALT, AST], limits: [">3 x ULN", ">5 x ULN", ">10 x ULN", ">20 x ULN"], either: true}
          - {tests: [BILI], limits: [">2 x ULN"]}
          - tests: [ALT, AST]
            limits: [">3 x ULN"]
            either: true
            with: {test: BILI, limit: ">2 x ULN", withinDays: 1}
          - tests: [ALT, AST]
            limits: [">3 x ULN"]
            either: true
            with: {test: BILI, limit: ">2 x ULN", withinDays: 30}
      liver-listing:
        title: Liver tests of subjects with an abnormality
        kind: listing
        show: subjects-meeting-criteria
        criteriaOf: liver
        tests: [ALT, AST, ALP, BILI]
        alsoUsUnits: true
      thyroid: {title: Abnormal thyroid tests, kind: thyroid}
      thyroid-listing:
        title: Thyroid tests of subjects with an abnormal TSH
        kind: listing
        show: subjects-meeting-criteria
        tests: [TSH, T3FR, T4FR]
        alsoUsUnits: true
        criteria:
          - {tests: [TSH], limits: [">ULN", "<LLN"]}
  vitals:
    tables:
      vs-listing: {title: Physical measurements, kind: listing}  # 7.6.11
      vs-baseline-listing: {title: Physical measurements at baseline, kind: listing, atBaseline: true}  # 7.3.6
  ecg:
    tables: {}
  exam:
    tables:
      pe-listing:  # 7.3.5
        title: Abnormal findings of physical examination at baseline
        kind: listing
        show: abnormal
        atBaseline: true
  ecog:
    baselineHighestOfDay: true  # 6.1
    tables:
      ecog-listing: {title: ECOG performance status at baseline, kind: listing, atBaseline: true}
