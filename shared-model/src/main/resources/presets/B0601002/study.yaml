# Phase 1: PF-04518600 alone or with utomilumab. Numbers in comments are sections of the plan's text.
study: B0601002
arms: [0.01 mg/kg, 0.1 mg/kg, 0.3 mg/kg, 1.5 mg/kg, 3 mg/kg, 10 mg/kg]
strata: []
analysisSets:
  full: treated
  fullGroupedBy: as-treated  # 5.5
  companionDrugs: [UTOMILUMAB, PF-05082566]  # 5.1 asks for an infusion of PF-04518600
  perProtocol:  # 5.2
    cycles: 2
    excludedBy:
      - {DVEXCLPP: Y}
      - {DVCAT: [MAJOR, IMPORTANT], DVDECOD: [TREATMENT DEVIATION, WRONG TREATMENT, INCORRECT DOSE]}
timeline:
  start: first-dose
  onTreatment: {}  # 5.9 gives the period no end
