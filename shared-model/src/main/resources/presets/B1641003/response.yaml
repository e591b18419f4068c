response:
  source: reported  # 6.2.2.1
  evaluators: [investigator]
  assessments: {reportedDate: scans}  # 5.3.3.3
  baseline: {windowDays: 28, everyLesion: true, needsCtOrMri: true}  # 5.2.10
  lesions: {checkMeasurability: false}
  recist:  # 6.2.2.1
    confirmed: true
    stableDays: 42
    progressionWithinDays: 84
    untilNewTherapy: before
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
  tables: {waterfall: adequate-assessment}  # 6.2.2.2
