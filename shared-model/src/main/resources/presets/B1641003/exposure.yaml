drugs:  # 3.4.1, 6.5.3
  - name: PF-05082566
    unit: mg/kg
    everyDays: 21
    doseByArm: {Cohort -1: 0.2, Cohort 1: 0.45, Cohort 2: 0.9, Cohort 3: 1.8, Cohort 4: 3.6, Cohort 5: 5}
    analytes: [UTOMILUMAB]
  - {name: MK-3475, dose: 2, unit: mg/kg, everyDays: 21, analytes: [PEMBROLIZUMAB]}
exposure:
  cycleStart: day-1-visit  # 6.5.3
  duration: plus-interval  # 6.5.3.1
  intensity: intended-cycles
  modifications: {reducedBelowPercent: 90, delayedFromDays: 3, delayGroups: [3, 7]}  # 6.5.3.3, 6.5.3.4
  pharmacokinetics:
    concentrationSet: measurable-after-dose  # 4.3.2
    time: actual-else-nominal  # 5.3.1.2
    biasedBeyondDosePercent: 10  # 5.3.1.2 gives no limit for a deviation from the dose level; this is that of 6.5.3.3
    proportionality: [CMAX, CTROUGH]  # 6.2.3
  biomarkers: {set: paired}  # 4.3.3
