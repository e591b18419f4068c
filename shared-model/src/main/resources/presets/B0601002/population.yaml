population:
  omit: [not-treated, enrollment-by-month, batch-listing, prior-drug-therapy, procedures]
  baselineSet: treated  # 7.2.3
  enrollmentSet: treated
  sets: [per-protocol]  # 5
  missing: excluded  # 6, 7.1
  demographics: [age, sex, race, weight, bmi, height, diagnosis, ecog]  # 7.2.3
  disease: [diagnosis]
