response:
  source: reported  # 6.2.2.1, 6.3.1
  evaluators: [investigator]
  criteria: [recist, irrecist]
  assessments: {reportedDate: scans}  # 5.3.3.3
  baseline: {windowDays: 42, everyLesion: true}  # 5.2.10
  lesions: {checkMeasurability: false}
  recist:  # 6.2.2.1
    confirmed: true
    stableDays: 42
    progressionWithinDays: 84
    untilNewTherapy: on-or-before
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
  irrecist:  # 6.3.1
    confirmed: true
    confirmation: {byPartialAfterComplete: true}
    stableDays: 42
    untilNewTherapy: before
    needsAdequateBaseline: true
  immuneProgression: {deathWithinDays: 84, clinicalProgressionWithinDays: 84}  # 6.3.1
