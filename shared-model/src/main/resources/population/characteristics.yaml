# The characteristics that a plan can name without defining them, written as under population.characteristics.
age: {label: Age (years), derived: age, decimals: 0}
age-group: {label: Age group (years), derived: age, levels: ["<65", ">=65"]}
age-class:
  label: Age class (years)
  derived: age
  levels: ["<65", "65-<75 = >=65 and <75", "75-<85 = >=75 and <85", ">=85"]
sex: {label: Sex, variable: DM.SEX, levels: [Male = M, Female = F]}
race:
  label: Race
  variable: DM.RACE
  levels:
    - White
    - Black or African American
    - Asian
    - American Indian or Alaska Native
    - Native Hawaiian or Other Pacific Islander
    - Other = OTHER | MULTIPLE
    - Unknown = UNKNOWN | NOT REPORTED
ethnicity: {label: Ethnicity, variable: DM.ETHNIC, levels: [Hispanic or Latino, Not Hispanic or Latino]}
ecog: {label: ECOG performance status, derived: ecog, levels: [0, 1, 2, 3, 4]}
height: {label: Height (cm), derived: height, decimals: 1}
weight: {label: Weight (kg), derived: weight, decimals: 1}
bmi: {label: Body mass index (kg/m2), derived: bmi, decimals: 1}
bsa: {label: Body surface area (m2), derived: bsa, decimals: 2}
region: {label: Geographic region, derived: region}
country: {label: Country by geographic region, derived: country-by-region}
tobacco:
  label: Tobacco use
  variable: SU.SUNCF
  where: {SUTRT: [TOBACCO, CIGARETTES, SMOKING]}
  levels: [Never, Former, Current, Unknown]

diagnosis: {label: Primary diagnosis, derived: diagnosis}
primary-site: {label: Site of the primary tumor, derived: primary-site}
months-since-diagnosis: {label: Time since initial diagnosis (months), derived: months-since-diagnosis, decimals: 1}
years-since-diagnosis:
  label: Time since initial diagnosis
  derived: years-since-diagnosis
  levels: ["<1 year = <1", ">=1 year = >=1"]
months-since-recurrence: {label: Time since recurrence (months), derived: months-since-recurrence, decimals: 1}
stage:
  label: Disease stage at study entry
  variable: DM.STAGE
  levels:
    - Stage I = I | 1 | IA | IB | STAGE IA | STAGE IB
    - Stage II = II | 2 | IIA | IIB | STAGE IIA | STAGE IIB
    - Stage III = III | 3 | IIIA | IIIB | IIIC | STAGE IIIA | STAGE IIIB | STAGE IIIC
    - Stage IV = IV | 4 | IVA | IVB | STAGE IVA | STAGE IVB
measurable: {label: Measurable disease at baseline, derived: measurable, levels: ["Yes", "No"]}
lesion-sites: {label: Involved tumor sites at baseline, derived: lesion-sites}
site-count: {label: Number of disease sites, derived: site-count, levels: [1, 2, 3, 4, ">=5"]}
target-count: {label: Number of target lesions, derived: target-count, decimals: 0}
non-target-count: {label: Number of non-target lesions, derived: non-target-count, decimals: 0}
target-sum: {label: Sum of the diameters of target lesions (mm), derived: target-sum, decimals: 0}

regimens: {label: Number of prior regimens, derived: regimens, levels: [1, 2, 3, ">=4"]}
therapy-type: {label: Type of prior therapy, derived: therapy-type}
immune-therapy: {label: Prior immune therapy, derived: immune-therapy, levels: [Any, PD-1, PD-L1, CTLA-4, Other]}
intent:
  label: Intent of therapy
  derived: intent
  levels:
    - Neo-adjuvant = NEOADJUVANT
    - Adjuvant
    - Advanced or metastatic = ADVANCED | METASTATIC | ADVANCED/METASTATIC | ADVANCED - METASTATIC
prior-response:
  label: Best response to the last regimen
  derived: prior-response
  levels:
    - CR = COMPLETE RESPONSE
    - PR = PARTIAL RESPONSE
    - SD = STABLE DISEASE
    - PD = PROGRESSIVE DISEASE
    - Unknown = UNK | NE | NOT EVALUABLE
    - Not applicable = NA
