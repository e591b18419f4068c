doseFinding:
  dlt:
    windowDays: 28  # Appendix 1
    late: {counts: flagged-or-criteria}
    evaluable: {perProtocol: true, dltOrWindow: false, dltOrDosesPercent: 85}  # 4.3, Appendix 1
    summarised: per-protocol  # 6.2.1
    longestDelayDays: 14
    criteria:  # Appendix 1
      - {label: Grade 4 neutropenia for more than 5 days, terms: [neutropenia, neutrophil count decreased], grade: 4, longerThanDays: 5}
      - {label: Febrile neutropenia, terms: [febrile neutropenia, neutropenic fever], grade: 1}
      - label: Neutrophils under 1000/mm3 with a temperature above 38.3 C
        terms: [neutropenia, neutrophil count decreased]
        grade: 3
        withTemperatureAbove: 38.3
      - {label: Grade 3 or higher neutropenic infection, terms: [neutropenic infection, neutropenic sepsis], grade: 3}
      - label: Grade 3 or higher thrombocytopenia with grade 2 or higher bleeding
        terms: [thrombocytopenia, platelet count decreased]
        grade: 3
        withEvent:
          terms: [bleed, hemorrhag, haemorrhag, epistaxis, hematoma, haematoma, hematuria, haematuria, hemoptysis,
            haemoptysis, hematemesis, haematemesis, hematochezia, haematochezia, melena, melaena, petechia, purpura]
          grade: 2
      - {label: Grade 4 thrombocytopenia, terms: [thrombocytopenia, platelet count decreased], grade: 4}
      - label: Other blood counts are not dose-limiting
        terms: [anemia, anaemia, hemoglobin, haemoglobin, leukopenia, leukocytosis, white blood cell, lymphopenia, lymphocyte count]
      - label: Grade 3 nausea, vomiting or diarrhea for 7 days or more
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        longerThanDays: 6
      - label: Grade 3 nausea, vomiting or diarrhea
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        judgement: whether it responded to treatment
      - label: Grade 3 QTc prolongation
        terms: [QT prolong, QTc prolong, QT corrected, QT interval, long QT]
        grade: 3
        judgement: whether it persisted after reversible causes were corrected
      - label: Grade 3 AST or ALT for more than 7 days
        terms: [alanine aminotransferase, aspartate aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 3
        longerThanDays: 7
      - label: Grade 4 non-hematologic toxicity
        terms: [nausea, vomiting, diarrhea, diarrhoea, QT prolong, QTc prolong, QT corrected, QT interval, long QT,
          aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 4
      - {label: Grade 3 or higher non-hematologic toxicity, others: all, grade: 3}
  otherArms: [Placebo, PF-04136309]  # Phase 2
  escalations:
    main:  # 2.2.1, 5.2.1
      design: mtpi
      levels: [500 mg BID, 750 mg BID, 1000 mg BID]
      start: 750 mg BID
      target: 0.275
      interval: [0.225, 0.325]
      prior: [0.5, 0.5]
      exclusion: 0.95
      smallestCohort: 2
      table:  # Table 1
        from: 2
        rows:
          - E E E E E E E E E E E E E E
          - S S S E E E E E E E E E E E
          - U D S S S S S S S S E E E E
          - U U D D S S S S S S S S E
          - U U U U D D D D S S S S
          - U U U U U D D D D D S
          - U U U U U U U D D D
          - U U U U U U U U U
      escalateAfter: {subjects: 6, mostDlts: 1, belowStart: false}  # Table 1's note speaks of 750 mg BID
      stop: {subjects: 20, atMtd: 12, mayAtMtd: 6}
      mtd: {rule: highest-in-interval, highestObservedRate: 0.33}
outcomes:  # 6.3.5. The plan prints no item maps; these are the instruments' usual ones.
  subjects: randomized  # Phase 2
  questionnaires:
    qlq-c30:
      title: EORTC QLQ-C30
      categories: [C30]
      itemCodes: [EOR01, QLQC30, C30Q, C30_, Q]
      scales:
        QL: {title: Global health status, kind: global, items: [29, 30], range: 6}
        PF: {title: Physical functioning, kind: functional, items: [1, 2, 3, 4, 5]}
        RF: {title: Role functioning, kind: functional, items: [6, 7]}
        EF: {title: Emotional functioning, kind: functional, items: [21, 22, 23, 24]}
        CF: {title: Cognitive functioning, kind: functional, items: [20, 25]}
        SF: {title: Social functioning, kind: functional, items: [26, 27]}
        FA: {title: Fatigue, items: [10, 12, 18]}
        NV: {title: Nausea and vomiting, items: [14, 15]}
        PA: {title: Pain, items: [9, 19]}
        DY: {title: Dyspnea, items: [8]}
        SL: {title: Insomnia, items: [11]}
        AP: {title: Appetite loss, items: [13]}
        CO: {title: Constipation, items: [16]}
        DI: {title: Diarrhea, items: [17]}
        FI: {title: Financial difficulties, items: [28]}
      summaryOf: [PF, RF, EF, CF, SF, FA, NV, PA, DY, SL, AP, CO, DI]
    qlq-cipn20:
      title: EORTC QLQ-CIPN20
      categories: [CIPN]
      itemCodes: [CIPN, CIPN20, Q]
      alsoNumberedFrom: 31
      scales:
        SENSORY: {title: Sensory, items: [1, 2, 3, 4, 5, 6, 9, 10, 18]}
        MOTOR: {title: Motor, items: [7, 8, 11, 12, 13, 14, 15, 19]}
        AUTONOMIC: {title: Autonomic, items: [16, 17, 20]}
