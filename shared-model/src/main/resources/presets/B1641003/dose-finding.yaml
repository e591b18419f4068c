doseFinding:
  dlt:
    windowDays: 42  # 3.1
    evaluable: {eligible: true, everyDrug: true, dltOrWindow: true}  # 4.3.1
    leastDoses: 2
    criteria:  # 3.1
      - {label: Grade 4 neutropenia, terms: [neutropenia, neutrophil count decreased], grade: 4}
      - {label: Febrile neutropenia, terms: [febrile neutropenia, neutropenic fever], grade: 1}
      - label: Neutrophils under 1000/mm3 with a temperature above 38.3 C
        terms: [neutropenia, neutrophil count decreased]
        grade: 3
        withTemperatureAbove: 38.3
      - {label: Grade 3 or higher neutropenic infection, terms: [neutropenic infection, neutropenic sepsis], grade: 3}
      - label: Grade 3 or higher thrombocytopenia with bleeding
        terms: [thrombocytopenia, platelet count decreased]
        grade: 3
        withEvent:
          terms: [bleed, hemorrhag, haemorrhag, epistaxis, hematoma, haematoma, hematuria, haematuria, hemoptysis,
            haemoptysis, hematemesis, haematemesis, hematochezia, haematochezia, melena, melaena, petechia, purpura]
          grade: 1
      - {label: Grade 4 thrombocytopenia, terms: [thrombocytopenia, platelet count decreased], grade: 4}
      - label: Other blood counts are not dose-limiting
        terms: [anemia, anaemia, hemoglobin, haemoglobin, leukopenia, leukocytosis, white blood cell, lymphopenia, lymphocyte count]
      - label: Grade 3 or higher nausea, vomiting or diarrhea
        terms: [nausea, vomiting, diarrhea, diarrhoea]
        grade: 3
        judgement: whether it persisted despite maximal therapy
      - label: Grade 4 AST or ALT
        terms: [alanine aminotransferase, aspartate aminotransferase, ALT increased, AST increased, transaminases increased]
        grade: 4
      - {label: Grade 3 or higher non-laboratory toxicity, others: clinical, grade: 3}
      - label: Grade 3 or higher laboratory value that was treated or led to hospitalization
        others: laboratory
        grade: 3
        judgement: whether it needed medical intervention or hospitalization
        confirmedBy: {AECONTRT: Y, AESHOSP: Y}
  escalations:
    main:  # 5.1.2
      design: tite-crm
      levels: [Cohort -1, Cohort 1, Cohort 2, Cohort 3, Cohort 4, Cohort 5]
      start: Cohort 1
      target: 0.25
      counts: treated  # 4.3.1: every patient contributes
      crm: {skeleton: [0.01, 0.04, 0.08, 0.16, 0.25, 0.35], priorSd: 1, weights: cyclical-assumed, cycles: 2}
      escalateAfter: {subjects: 3, days: 21, rateBelow: 0.33}
      stop: {subjects: 45, atMtd: 9}  # 5.1.1
      mtd: {rule: highest-at-most-target}
