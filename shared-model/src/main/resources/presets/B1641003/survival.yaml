survival:
  scans:  # 6.2.2.5: at week 9, then every 6 weeks
    periods: [{everyWeeks: 9, untilWeek: 9}, {everyWeeks: 6}]
    windowDays: 7
  endpoints:
    pfs:  # 6.2.2.5, Tables 3 and 4
      censoring:
        - {rule: no-adequate-baseline, unlessDeathWithinWeeks: 15}
        - {rule: new-therapy}
        - {rule: missed-assessments, unlessWithinWeeks: 15}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [3, 6, 9, 12, 15]
      extras: [follow-up, scan-timing]
    dor: {like: pfs, rateMonths: [3, 6, 12], extras: [descriptive]}  # 6.2.2.3
    os: {title: Overall survival (not a planned endpoint)}
