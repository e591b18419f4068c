survival:
  scans:  # 4.2.5
    periods: [{everyWeeks: 6, untilWeek: 52}, {everyWeeks: 12}]
    windowDays: 7
  endpoints:
    os:  # The main section is missing from the text; this is what a phase 3 report has.
      rateMonths: [6, 12, 18, 24]
      extras: [follow-up, subgroups, proportional-hazards, restricted-mean]
    pfs:  # 4.2.5.1, 7.5.4
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: not-assessed}
        - {rule: new-therapy, sameDayAssessment: true}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: on-treatment}
        - {rule: in-follow-up}
      rateMonths: [6, 12, 18, 24]
      comparison: descriptive  # 7.5 tests no secondary endpoint
      extras: [last-assessment]
    pfs-itt:  # 4.2.5.2
      like: pfs
      title: Progression-free survival irrespective of subsequent therapy
      paramcd: PFSIT
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: not-assessed}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: on-treatment}
        - {rule: in-follow-up}
    dor:  # 4.2.3, 7.5.2
      censoring:
        - {rule: new-therapy}
        - {rule: lost-to-follow-up}
        - {rule: withdrew-consent}
        - {rule: never-treated}
        - {rule: off-study}
        - {rule: current}
        - {rule: not-current}
    ttd: {}  # before 7.5.10
  subgroups:
    - {variable: DM.AGE, label: Age, cuts: [65, 75]}
    - {variable: DM.SEX, label: Sex}
    - {variable: DM.RACE, label: Race}
    - {variable: DM.HISTOL, label: Histology}
    - {variable: QS.QSSTRESN, label: ECOG, where: {QSTESTCD: [ECOG, ECOG101]}, cuts: [1]}
    - {variable: MI.MISTRESN, label: PD-L1 %, where: {MITESTCD: PDL1}, cuts: [1]}  # 6.1: the latest quantifiable result
  restrictedMeanMonths: [12, 24]
  monitoring:  # 5, 7.5.10
    endpoint: os
    alpha: 0.05
    looks: [{cut: interim-1, events: 403}, {cut: final, events: 473}]
  design:  # 5
    power: 0.90
    control: {hazards: [0.043]}
    test: {hazards: [0.043, 0.033, 0.0001], changeAtMonths: [6, 34]}
    accrualPerMonth: 34
    subjects: 606
