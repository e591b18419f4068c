drugs:  # 3.4.1, 6.5.3
  - name: PF-05082566
    unit: mg/kg
    everyDays: 21
    doseByArm: {Cohort -1: 0.2, Cohort 1: 0.45, Cohort 2: 0.9, Cohort 3: 1.8, Cohort 4: 3.6, Cohort 5: 5}
  - {name: MK-3475, dose: 2, unit: mg/kg, everyDays: 21}
