survival:
  scans:  # 6.2.2.5: every 8 weeks up to a year, then every 3 months
    periods: [{everyWeeks: 8, untilWeek: 52}, {everyWeeks: 13}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.2.5, Tables 3 and 4; under irRECIST 6.3.1, Table 6
      censoring:
        - {rule: no-adequate-baseline, unlessDeathWithinWeeks: 16}
        - {rule: new-therapy, untilConfirmed: true}
        - {rule: missed-assessments, unlessWithinWeeks: 16}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [3, 6, 9, 12, 15]
      extras: [follow-up, scan-timing]
    dor: {like: pfs, rateMonths: [3, 6, 12], extras: [descriptive]}  # 6.2.2.3
    os: {title: Overall survival (not a planned endpoint; no survival follow-up)}
