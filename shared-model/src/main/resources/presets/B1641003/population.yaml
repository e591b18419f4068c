population:
  sets: [dlt-evaluable]  # 4.3.1
  omit: [not-treated, enrollment-by-month, batch-listing]
  enrollmentSet: treated  # 6.5.2.1
  primaryAnalysisWeeks: 104  # 2
  baseline: {age: at-consent}  # 5.2.8
  demographics: [sex, race, ethnicity, age, age-group, age-class, ecog, height, weight, bmi, bsa, region]  # 6.5.1.1
  disease:  # 6.5.1.3
    [primary-site, diagnosis, months-since-diagnosis, months-since-recurrence, measurable, lesion-sites]
  priorDrugTherapy: [regimens, therapy-type, immune-therapy, intent, prior-response]  # 6.5.1.4
  deviations:  # 6.5.2.2
    categories:
      - Entry criteria not met = INCLUSION/EXCLUSION CRITERIA | INCLUSION CRITERIA | EXCLUSION CRITERIA | ELIGIBILITY
      - Met withdrawal criteria but not withdrawn = WITHDRAWAL CRITERIA
      - Wrong treatment or incorrect dose = WRONG TREATMENT | INCORRECT DOSE | TREATMENT DEVIATION
      - Excluded concomitant medication = PROHIBITED MEDICATION | EXCLUDED MEDICATION
      - Deviation from GCP = GCP | GCP DEVIATION
