survival:  # 5.8, 7.2.2
  disposition:  # Table 5, steps 4 and 6
    withdrewConsent:
      - {date: DS.DSSTDTC, where: {DSDECOD: [WITHDRAWAL OF CONSENT, WITHDREW CONSENT]}}
      - date: DS.DSSTDTC
        where: {DSDECOD: [WITHDRAWAL BY SUBJECT, SUBJECT REFUSED FURTHER FOLLOW-UP]}
        unless: {DSSCAT: [END OF TREATMENT, STUDY TREATMENT, TREATMENT], EPOCH: TREATMENT}
      - {date: DS.DSSTDTC, where: {DSDECOD: [WITHDRAWAL BY SUBJECT, SUBJECT REFUSED FURTHER FOLLOW-UP], DSSCAT: [END OF STUDY, STUDY PARTICIPATION, STUDY]}}
    endOfStudy:
      - {date: DS.DSSTDTC, where: {DSSCAT: [END OF STUDY, STUDY PARTICIPATION, STUDY]}}
      - {date: DS.DSSTDTC, where: {DSCAT: DISPOSITION EVENT, DSSCAT: '', EPOCH: ['', FOLLOW-UP]}}
      - {date: DS.DSSTDTC, where: {DSCONT: N}, unless: {EPOCH: SCREENING}}  # will not go on to a later phase
  endpoints:
    os: {rateMonths: [6, 12, 24], extras: [follow-up, descriptive]}
    pfs:  # Tables 4 and 5
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: clinical-progression}
        - {rule: new-therapy}
        - {rule: missed-assessments, gapOverWeeks: 12}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [6, 12, 24]
      rateWeeks: [12, 24]  # Disease control "at week X"; the text names no week.
    ttp:  # Tables 6 and 7
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: clinical-progression}
        - {rule: new-therapy}
        - {rule: missed-assessments, gapOverWeeks: 12}
        - {rule: died}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [6, 12, 24]
    dor: {like: pfs, extras: [descriptive]}
    dosd:  # From the start of treatment until the criteria for progression are met, so it is a time to progression.
      like: ttp
      kind: ttp
      title: Duration of stable disease
      subjects: stable-disease
      rateMonths: [3, 6, 12]
      comparison: none
      extras: [descriptive]
