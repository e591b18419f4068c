response:  # 5.8
  source: reported
  evaluators: [investigator]
  criteria: [recist, irrecist]
  baseline: {everyLesion: true}  # The text does not define an adequate baseline, so it has no window.
  recist: {confirmed: false, stableDays: 37, untilNewTherapy: before, earlyDeathDays: 42}
  irrecist:  # Table 3
    confirmed: true
    confirmation: {byPartialAfterComplete: true, acrossUnconfirmedProgression: false}
    stableDays: 37
    untilNewTherapy: before
    earlyDeathDays: 42
  immuneProgression: {deathFromProgression: true}  # Table 3, note b
  tables:
    futility: {where: {PART: B2}, firstSubjects: 10, fullSize: 20, decideAtDays: 112, windowDays: 5}  # 3
