# CDISC's pilot study under the rules of the pharmaverse reference results. Every setting below `strata` is a place
# where those rules differ from the preset's.
study: CDISCPILOT01
extends: B1641003
arms: [Placebo, Xanomeline Low Dose, Xanomeline High Dose]
control: Placebo
strata: []

analysisSets: {full: randomized, fullGroupedBy: as-randomized}
timeline:
  start: randomization
  lastDose: latest-recorded-end
  onTreatment: {daysAfterLastDose: 30, endsAtNewDrugTherapy: false}
  lastContact:
    partialAsFirstDay: true
    sources: [{date: AE.AESTDTC}, {date: AE.AEENDTC}, {date: LB.LBDTC}, {date: EX.EXENDTC}]
