safety:
  cycleDays: 14  # 7.2.3
  baseline: {firstDoseDay: as-planned, preferredVisits: [BASELINE]}  # 5.7
  adverseEvents:
    emergence: onset-or-worsening  # 5.9
    lists:  # The plan prints no terms. These are examples; give the study's own as `terms` or `csv`.
      crs: {exampleTerms: [{terms: [Cytokine release syndrome]}]}
      irae: {exampleTerms: [{terms: [Pneumonitis, Colitis, Hepatitis, Nephritis, Hypothyroidism, Hypophysitis]}]}
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview, byCycle: true}  # 7.2.3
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
      crs: {title: Cytokine release syndrome, only: {in: crs}, by: term, columns: grades}
      crs-by-response:
        title: Best response with and without cytokine release syndrome
        kind: by-response
        only: {in: crs}
      irae-listing: {title: Immune-related adverse events, kind: listing, only: {in: irae}}  # 2.1
