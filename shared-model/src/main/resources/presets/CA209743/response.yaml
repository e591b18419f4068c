response:
  source: reported
  evaluators: [central, investigator]  # 7.5
  assessments: {partialDates: day-only}  # 8
  lesions: {pleura: {maxThicknesses: 6}}  # 2.7: modified RECIST for mesothelioma
  recist:  # 4.2.1 gives no minimum time for SD; 35 days is the first scan less its window
    confirmed: true
    stableDays: 35
    untilNewTherapy: on-or-before
  tables: {swimmerRespondersOnly: true}  # 7.5.1
