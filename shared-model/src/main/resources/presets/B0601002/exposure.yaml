drugs:  # Where an arm has no dose here, the planned dose is the first one prescribed.
  - name: PF-04518600
    unit: mg/kg
    everyDays: 14
    doseByArm:  # 2.1: Parts A1, A2, B1 and B2
      0.01 mg/kg: 0.01
      0.1 mg/kg: 0.1
      0.3 mg/kg: 0.3
      1.5 mg/kg: 1.5
      3 mg/kg: 3
      10 mg/kg: 10
      30 mg: 30
      250 mg: 250
      0.1 mg/kg + 20 mg: 0.1
      0.3 mg/kg + 20 mg: 0.3
      0.3 mg/kg + 100 mg: 0.3
      1 mg/kg + 100 mg: 1
      3 mg/kg + 100 mg: 3
      30 mg + 20 mg: 30
    unitByArm: {30 mg: mg, 250 mg: mg, 30 mg + 20 mg: mg}
  - name: UTOMILUMAB
    unit: mg
    everyDays: 28  # assumed
    doseByArm:
      0.1 mg/kg + 20 mg: 20
      0.3 mg/kg + 20 mg: 20
      0.3 mg/kg + 100 mg: 100
      1 mg/kg + 100 mg: 100
      3 mg/kg + 100 mg: 100
      30 mg + 20 mg: 20
    analytes: [PF-05082566]
    arms: [0.1 mg/kg + 20 mg, 0.3 mg/kg + 20 mg, 0.3 mg/kg + 100 mg, 1 mg/kg + 100 mg, 3 mg/kg + 100 mg, 30 mg + 20 mg]
exposure:
  analyses: [cycles, pharmacokinetics, immunogenicity, biomarkers]
  cycleStart: first-dose  # 7.2.3
  duration: first-to-last
  modifications: {reducedBelowPercent: 100, delays: cycle, delayedFromDays: 1, delayGroups: [1, 3, 7], reasons: ae-or-other}
  pharmacokinetics:
    concentrationSet: measurable  # 5.4.1
    time: actual  # 6.1.3
    fewestValues: 3
    mostNotCalculatedPercent: 100
  immunogenicity: {set: safety, negativeBelow: 1}  # 7.2.7
  biomarkers: {set: with-pk}  # 5.4.3
