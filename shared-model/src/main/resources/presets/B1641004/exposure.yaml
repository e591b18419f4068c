drugs:  # 3.4.1, 6.5.3
  - name: PF-05082566
    unit: mg/kg
    everyDays: 28
    doseByArm: {Level -1: 1.2, Level 1: 1.2, Level 1a: 100, Level 2: 2.4, Level 3: 5}
    unitByArm: {Level 1a: mg}
    analytes: [UTOMILUMAB]
  - name: MOGAMULIZUMAB
    dose: 1
    unit: mg/kg
    doseByArm: {Level -1: 0.5}
    cycleDays: 28
    loadingDays: [1, 8, 15, 22]
    days: [1, 15]
exposure:
  cycleStart: day-1-visit  # 6.5.3
  duration: plus-interval  # 6.5.3.1, 6.5.3.2
  intensity: intended-cycles
  modifications: {reducedBelowPercent: 90, delayedFromDays: 1, delayGroups: [1, 3, 7]}  # 6.5.3.3, 6.5.3.4
  pharmacokinetics:
    concentrationSet: any  # 4.3.2
    time: actual-else-nominal  # 5.3.1.2
    biasedBeyondDosePercent: 10  # 5.3.1.2 gives no limit for a deviation from the dose level; this is that of 6.5.3.3
    cycles: [5]  # 3.2.3, 6.2.3
