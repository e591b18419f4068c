survival:
  confidence: [95, 80]  # 5.3.1
  sides: 1
  scans:  # The text gives no schedule. This is every second cycle: set it to the protocol's.
    periods: [{everyWeeks: 8}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.3, Appendix 2 Table 2
      set: modified-itt
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: early-death}
        - {rule: no-assessment}
        - {rule: after-treatment, days: 28}
        - {rule: missed-assessments}
      rateMonths: [12]
      extras: [covariates]
    os: {censorAt: last-assessment, rateMonths: [12], extras: [covariates]}  # 6.3.1
    os-last-contact:  # Not in the text, which censors survivors at their last scan but counts every later death.
      like: os
      title: Overall survival, censored at last contact
      paramcd: OSLC
      censorAt: last-contact
      comparison: descriptive
    # 6.3.1: for all with such a response, in Phase 1b too, which the modified ITT set leaves out.
    dor: {like: pfs, set: full, rateMonths: [], rateWeeks: [16], comparison: test}
    dosd: {like: pfs, set: full, rateMonths: [], rateWeeks: [16], comparison: test}
    maintenance-ttp:  # 6.3.1, Appendix 2 Table 3
      kind: ttp
      title: Time to progression on maintenance therapy
      paramcd: MTTP
      set: modified-itt
      from: maintenance
      maintenance: {stops: NAB-PACLITAXEL, continues: [[PF-04136309, PLACEBO], GEMCITABINE]}
      censoring:
        - {rule: no-assessment-at-origin}
        - {rule: no-assessment}
        - {rule: new-therapy}
        - {rule: after-treatment, days: 28}
        - {rule: missed-assessments}
        - {rule: died}
  covariates: [{variable: DM.AGE}, {variable: DM.SEX}, {variable: DM.ETHNIC}]  # 5.3.1
  monitoring:  # 5.2.2, 7
    endpoint: pfs
    alpha: 0.10
    looks: [{cut: interim-1, events: 34}, {cut: final, events: 57}]
    futilityHazardRatio: 0.55
    stopsForEfficacy: false
    evaluatorsMustAgree: true
    thenTest: [{endpoint: os, events: 50, hazardRatio: 0.63}]  # 6.3.1
  design:  # 5.2.2
    power: 0.80
    control: {medianMonths: 5.5}
    hazardRatio: 0.55
    accrualPerMonth: 7
    dropOutPerYear: 0.15
    subjects: 92
