population:
  sets: [dlt-evaluable]  # 4.3.1
  omit: [not-treated, enrollment-by-month, batch-listing, procedures]
  enrollmentSet: treated  # 6.5.2.1
  primaryAnalysisWeeks: 104  # 2
  baseline:
    age: at-consent  # 5.2.8
    recurrence:  # 6.5.1.3: or metastatic disease
      - date: MH.MHSTDTC
        where: {MHEVDTYP: [RECURRENCE, LOCAL RECURRENCE, REGIONAL RECURRENCE, METASTATIC DISEASE]}
  demographics: [sex, race, ethnicity, age, age-group, age-class, ecog, height, weight, bmi, bsa]  # 6.5.1.1
  disease: [diagnosis, months-since-diagnosis, months-since-recurrence, measurable, lesion-sites]  # 6.5.1.3
  priorDrugTherapy: [regimens, immune-therapy, intent, prior-response]  # 6.5.1.4
  characteristics:
    ethnicity: {levels: [Hispanic or Latino, Not Hispanic or Latino, Unspecified = NOT REPORTED | UNKNOWN]}
    months-since-recurrence: {label: Time since recurrence or metastatic disease (months)}
  deviations:  # 6.5.2.2
    categories:
      - Entry criteria not met = INCLUSION/EXCLUSION CRITERIA | INCLUSION CRITERIA | EXCLUSION CRITERIA | ELIGIBILITY
      - Met withdrawal criteria but not withdrawn = WITHDRAWAL CRITERIA
      - Wrong treatment or incorrect dose = WRONG TREATMENT | INCORRECT DOSE | TREATMENT DEVIATION
      - Excluded concomitant medication = PROHIBITED MEDICATION | EXCLUDED MEDICATION
      - Deviation from GCP = GCP | GCP DEVIATION
