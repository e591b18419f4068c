safety:
  cycleDays: 28  # 6.1
  baseline: {firstDoseDay: as-planned}  # 5.3
  adverseEvents:
    partialOnset: first-dose-if-possible  # 5.4.1
    stop: start-of-period
    emergence: onset-or-worsening  # 6.2.2
    lists:  # The plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      neuropathy:
        exampleTerms:
          - terms: [Neuropathy peripheral, Peripheral neuropathy, Peripheral sensory neuropathy, Paraesthesia, Paresthesia]
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview, byCycle: true}  # 6.2.2
      ae-soc-pt: {title: Treatment-emergent adverse events, columns: grades, alsoRelated: true, byCycle: true}
      ae-overview-by-grade:
        title: Overview of adverse events by worst grade
        kind: overview
        columns: grades
        byCycle: true
      ae-serious:
        title: Serious adverse events
        only: {serious: true}
        columns: grades
        alsoRelated: true
        byCycle: true
      ae-listing: {title: All adverse events, kind: listing}
      neuropathy:  # 6.3.5
        title: Peripheral neurological adverse events
        only: {in: neuropathy}
        by: term
        columns: grades
      neuropathy-onset:
        title: Onset and grade of peripheral neurological adverse events
        kind: onset
        only: {in: neuropathy}
      neuropathy-time-to-first: {title: Time to the first neurotoxic event, kind: time-to-first, only: {in: neuropathy}}
