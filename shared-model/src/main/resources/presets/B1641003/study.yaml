# Phase 1b: PF-05082566 with MK-3475 in solid tumors. Numbers in comments are sections of the plan's text.
study: B1641003
arms: [Cohort -1, Cohort 1, Cohort 2, Cohort 3, Cohort 4, Cohort 5]
strata: []
analysisSets: {full: treated, fullGroupedBy: as-treated}  # 4.1
timeline:
  start: first-dose
  onTreatment: {daysAfterLastDose: 30, endsAtNewDrugTherapy: true}  # 5.2.7
  newOtherTherapy:  # 5.2.6: surgery counts only where something was resected
    - date: PR.PRSTDTC
      where: {PRCAT: ANTI-CANCER THERAPY}
      unless: {PROUT: [UNRESECTED, NOT RESECTED, BIOPSY, NOT FOUND]}
  death: {partial: after-last-contact}  # 5.3.3.2
