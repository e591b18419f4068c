drugs:  # The data hold no planned dose, so there is no relative dose intensity.
  - {name: XANOMELINE, unit: mg, everyDays: 1}
  - {name: PLACEBO, unit: mg, everyDays: 1}
exposure:
  analyses: [pharmacokinetics, immunogenicity]
  openPeriods: left-out
  pharmacokinetics: {nominalTime: number, time: nominal, trapezoids: linear, terminalPhase: from-peak, extrapolateFrom: observed}
  immunogenicity: {belowLimitIsPositive: true, titerScale: log10}
