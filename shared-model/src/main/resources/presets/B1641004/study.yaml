# Phase 1b: PF-05082566 with mogamulizumab in solid tumors. Numbers in comments are sections of the plan's text.
study: B1641004
arms: [Level -1, Level 1, Level 1a, Level 2, Level 3]
strata: []
analysisSets: {full: treated, fullGroupedBy: as-treated}  # 4.1
timeline:
  start: first-dose
  onTreatment: {daysAfterLastDose: 30, endsAtNewDrugTherapy: true}  # 5.2.7
  newOtherTherapy:  # 5.2.6: nor does radiation count that is palliative or to a non-target lesion
    - date: PR.PRSTDTC
      where: {PRCAT: ANTI-CANCER THERAPY}
      unless: {PROUT: [UNRESECTED, NOT RESECTED, BIOPSY, NOT FOUND], PRINDC: PALLIATIVE, PRLESION: NON-TARGET}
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
