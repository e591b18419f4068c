doseFinding:
  dlt:
    windowDays: 56  # 3.1
    evaluable: {eligible: true, dltOrWindow: false}  # 4.3.1
    criteria:  # 3.1
      - {label: Grade 4 neutropenia for more than 7 days, terms: [neutropenia, neutrophil count decreased], grade: 4, longerThanDays: 7}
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
      - {label: Infusion reactions are not dose-limiting, terms: [infusion reaction, infusion related reaction, infusion-related reaction]}
  escalations:
    main:  # 5.1.2
      design: tite-crm
      levels: [Level -1, [Level 1, Level 1a], Level 2, Level 3]  # the flat dose is equivalent to Level 1
      start: Level 1
      target: 0.30
      counts: treated  # 4.3.1: every patient contributes
      crm: {skeleton: [0.095, 0.186, 0.300, 0.422], priorSd: 1, weights: cyclical-assumed, cycles: 2}
      escalateAfter: {subjects: 3, days: 21, rateBelow: 0.33}
      stop: {subjects: 30, atMtd: 9, atMtdWithoutDlt: 6}  # 5.1.1
      mtd: {rule: highest-below-target}
