# CDISC's pilot study under the rules of the pharmaverse reference results. Below `strata` stand the study's own
# drugs, and the places where those rules differ from the preset's.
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
population:
  characteristics:
    age-group: {levels: ["18-64 = >=18 and <=64", ">64"]}
drugs:  # The data hold no planned dose, so there is no relative dose intensity.
  - {name: XANOMELINE, unit: mg, everyDays: 1}
  - {name: PLACEBO, unit: mg, everyDays: 1}
exposure:
  analyses: [pharmacokinetics, immunogenicity]
  openPeriods: left-out
  pharmacokinetics: {nominalTime: number, time: nominal, trapezoids: linear, terminalPhase: from-peak, extrapolateFrom: observed}
  immunogenicity: {belowLimitIsPositive: true, titerScale: log10}
response:
  source: reported
  assessments: {reportedDate: response, countAfterDeath: true}
  baseline: {required: false}
  recist:
    confirmation: {maxNotEvaluableBetween: 1, maxStableBetween: 0}
    progressionWithinDays: ~
    untilNewTherapy: ignored
    needsAdequateBaseline: false
    categoriesFollowBaseline: false
    diseaseControl: {countsNonCrNonPd: true}
survival:
  endpoints:
    os: {title: Overall survival}
    pfs: {censoring: [], censorAt: last-assessment}
    dor: {from: first-unconfirmed-response}
safety:
  baseline: {firstDoseDay: on-or-before}
  adverseEvents:
    partialOnset: first-dose-if-possible
    stop: end-of-period
    emergence: onset
    tables:
      ae-overview: {countEvents: true}
      ae-soc-pt: {countEvents: true}
  labs:
    correctCalcium: never
    derivedCounts: [LYM, BASO]
    noChangeAt: [SCREENING 1, BASELINE]
    gradingRules:
      - {test: CREAT, direction: high, term: Creatinine increased,
         grade1: ">ULN", grade2: ">1.5 x ULN", grade3: ">3 x ULN", grade4: ">6 x ULN"}
      - {test: CREAT, direction: high, term: Creatinine increased, when: pre-dose-too,
         grade1: ">BASE", grade2: ">1.5 x BASE", grade3: ">3 x BASE"}
  vitals:
    seriesBy: [VSTPT]
  ecg:
    rrFrom: recorded
    averageTimePoints: true
    noChangeAt: [SCREENING, BASELINE, AMBUL, RETRIEVAL]
