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
  biomarkers: {set: any-value, keyTests: [CCL2, CCR2]}  # 4.5, 6.3.2
