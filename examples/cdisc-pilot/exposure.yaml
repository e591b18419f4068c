drugs:  # The data hold no planned dose, so there is no relative dose intensity.
  - {name: XANOMELINE, unit: mg, everyDays: 1}
  - {name: PLACEBO, unit: mg, everyDays: 1}
