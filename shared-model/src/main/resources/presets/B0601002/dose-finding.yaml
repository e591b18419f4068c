doseFinding:
  dlt:  # The plan prints no criteria, so nothing is screened.
    windowDays: 28  # 2.1
    late: {counts: flagged, untilDay: 98}  # 2.3.1.1, 2.3.2.1
    evaluable: {perProtocol: true, dltOrWindow: false}  # 5.2
    summarised: treated  # 7.2.1
  otherArms: [30 mg, 250 mg, 30 mg + 20 mg]  # Parts A2 and B2
  escalations:
    a1:  # 2.1
      title: Part A1
      levels: [0.01 mg/kg, 0.1 mg/kg, 0.3 mg/kg, 1.5 mg/kg, 3 mg/kg, 10 mg/kg]
      stop: {subjects: 58, atMtd: 10}
      design: mtpi
      target: 0.25
      interval: [0.20, 0.30]
      prior: [1, 1]  # assumed: the plan gives none
      counts: treated  # 4.2
      smallestCohort: 2
      table:  # 4.2, Table 1
        from: 2
        rows:
          - E E E E E E E E E E E
          - n/a S S S E E E E E E E
          - U D D S S S S S S S S
          - U U D D S S S S S S
          - U U U D D D D D S
          - U U U U U D D D
          - U U U U U U D
          - U U U U U U
    b1:  # 2.1 names the first pair of doses and the doses of each drug; the other pairs are assumed.
      title: Part B1
      levels: [0.1 mg/kg + 20 mg, 0.3 mg/kg + 20 mg, 0.3 mg/kg + 100 mg, 1 mg/kg + 100 mg, 3 mg/kg + 100 mg]
      opensAfter: {level: 0.3 mg/kg, subjects: 6}
      stop: {subjects: 53, atMtd: 10}
      design: mtpi
      target: 0.25
      interval: [0.20, 0.30]
      prior: [1, 1]  # assumed: the plan gives none
      counts: treated  # 4.2
      smallestCohort: 2
      table:  # 4.2, Table 1
        from: 2
        rows:
          - E E E E E E E E E E E
          - n/a S S S E E E E E E E
          - U D D S S S S S S S S
          - U U D D S S S S S S
          - U U U D D D D D S
          - U U U U U D D D
          - U U U U U U D
          - U U U U U U
