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
