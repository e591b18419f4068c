response:
  source: reported
  assessments: {reportedDate: response, countAfterDeath: true}
  baseline: {required: false}
  recist:
    confirmation: {maxNotEvaluableBetween: 1, maxStableBetween: 0}
    progressionWithinDays: ~
    untilNewTherapy: ignored
    needsAdequateBaseline: false
    categoriesFollowBaseline: false
    diseaseControl: {countsNonCrNonPd: true}
