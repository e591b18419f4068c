population:
  omit: [enrollment-by-month, batch-listing, prior-drug-therapy, procedures]
  baselineSet: treated  # 6.1
  enrollmentSet: full
  sets: [per-protocol, dlt-evaluable, modified-itt]  # 4
  coefficientOfVariation: true  # 5.3.3
  demographics: [age, age-group, sex, race, ethnicity, ecog, height, weight]  # 6.1
  disease: [diagnosis, months-since-diagnosis]
  medications: {partialEnd: first-day}  # 5.4.1
