drugs:  # Tables 7.4.1-1 to 7.4.1-3, and 7.4.2.4-1
  - {name: NIVOLUMAB, dose: 3, unit: mg/kg, everyDays: 14, arms: [Nivolumab + Ipilimumab]}
  - {name: IPILIMUMAB, dose: 1, unit: mg/kg, everyDays: 42, partner: NIVOLUMAB, arms: [Nivolumab + Ipilimumab]}
  - name: PEMETREXED
    dose: 500
    unit: mg/m2
    everyDays: 21
    doseLevels: [500, 375, 250]
    maintenanceFromCycle: 7
    cycles: 6
    arms: [Chemotherapy]
  - {name: CISPLATIN, dose: 75, unit: mg/m2, everyDays: 21, doseLevels: [75, 56, 38], cycles: 6, arms: [Chemotherapy]}
  - name: CARBOPLATIN
    dose: 5
    unit: AUC
    everyDays: 21
    doseLevels: [5, 4, 3]
    cycles: 6
    arms: [Chemotherapy]
    insteadOf: CISPLATIN
exposure:
  analyses: [infusions, immunogenicity, pd-l1]
  cycleStart: first-dose
  duration: first-to-last  # 7.4.1
  intensity: last-dose
  intensityGroups: [50, 70, 90, 110]
  modifications:  # 7.4.2. The text gives no groups for the length of a delay.
    {reductions: dose-levels, delayedFromDays: 4, delayGroups: [4, 8, 15, 43], infusions: recorded}
  immunogenicity: {baselineBefore: that-drug}  # 6.1
