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
