response:
  source: reported
  evaluators: [central, investigator]  # 5.2.2, 6.2.3
  assessments: {reportedDate: scans, censorAt: latest-scan}  # Appendix 2, note 1
  baseline: {windowDays: 42, everyLesion: true}  # Appendix 4 and its note
  lesions:  # Appendix 4
    needAdequateBaseline: true
    notMeasurable:
      - {where: {TULOC: BONE}, unless: {SOFTTISS: Y}}
      - {where: {PREVIR: Y}, unless: {PREVIRP: Y}}
      - {where: {CYST: SIMPLE}}
  recist:  # 6.3.1 sets no minimum time for SD, and does not stop at new therapy
    confirmed: true
    stableDays: 0
    untilNewTherapy: ignored
    needsAdequateBaseline: true
    categoriesFollowBaseline: true
    diseaseControl: {stableDays: 112}  # 3.2
  tables:  # 5.3.2, 6.3.1
    denominator: measurable
    interval: blyth-still
    categoryIntervals: true
    comparisons: [chan-zhang, logistic]
    comparisonLevels: [80, 95]
