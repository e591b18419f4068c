safety:
  cycleDays: 28
  baseline: {firstDoseDay: as-planned, latePreDoseIsUnscheduled: true}  # 3.4.1
  deaths:  # 6.6.2
    withinDays: [30, 60]
    causes:
      Disease under study: [UNDER STUDY, PROGRESSIVE DISEASE, DISEASE PROGRESSION]
      Study treatment toxicity: [TREATMENT TOXICITY, DRUG TOXICITY]
  adverseEvents:
    partialOnset: first-dose-in-same-month  # 5.3.2.2
    missingOnset: from-visits
    stop: end-of-period-or-milestone
    emergence: onset-or-worsening  # 3.5.1
    repeatByTerm: true  # 6.6
    repeatRelatedByDrug: true
    lists:  # 6.6.1: by clinical review, whose findings come as qualifiers of the AE record
      irae: {where: {AEIRAE: Y}, categoryFrom: AEIRCLUS}
      irr: {where: {AEIRR: Y}, afterInfusion: true}
    overviewRows:  # 6.6.1.1
      immune-related: {label: Immune-related, only: {in: irae}}
      infusion-related: {label: Infusion reaction, only: {in: irr}}
    tables:
      ae-overview: {title: Overview of treatment-emergent adverse events, kind: overview}  # 6.6.1.1
      ae-soc-pt: {title: Treatment-emergent adverse events, columns: grades, alsoRelated: true}
      ae-fatal: {title: Adverse events leading to death, only: {leadingTo: death}, alsoRelated: true}
      ae-summary: {title: Adverse events by relationship and severity, columns: related-and-severe}
      ae-non-serious: {title: Frequent non-serious adverse events, only: {serious: false}, minPercent: 5}
      ae-discontinuation:  # 6.6.1.2
        title: Adverse events leading to discontinuation
        only: {leadingTo: discontinuation}
        perDrug: true
        alsoRelated: true
      ae-serious: {title: Serious adverse events, only: {serious: true}, alsoRelated: true}  # 6.6.3
      irae: {title: Immune-related adverse events, only: {in: irae}, by: category, alsoRelated: true}  # 6.6.4
      irae-grade-3-plus:
        title: Immune-related adverse events of grade 3 or more
        only: {in: irae, minGrade: 3}
        by: category
        alsoRelated: true
      irae-serious:
        title: Serious immune-related adverse events
        only: {in: irae, serious: true}
        by: category
        alsoRelated: true
      irae-discontinuation:
        title: Immune-related adverse events leading to discontinuation
        only: {in: irae, leadingTo: discontinuation}
        by: category
        alsoRelated: true
      irae-fatal:
        title: Immune-related adverse events leading to death
        only: {in: irae, leadingTo: death}
        by: category
        alsoRelated: true
      irr: {title: Infusion reactions, only: {in: irr}, by: term, alsoRelated: true}  # 6.6.4
      irr-grade-3-plus:
        title: Infusion reactions of grade 3 or more
        only: {in: irr, minGrade: 3}
        by: term
        alsoRelated: true
      irr-serious: {title: Serious infusion reactions, only: {in: irr, serious: true}, by: term, alsoRelated: true}
      irr-discontinuation:
        title: Infusion reactions leading to discontinuation
        only: {in: irr, leadingTo: discontinuation}
        by: term
        alsoRelated: true
      irr-fatal:
        title: Infusion reactions leading to death
        only: {in: irr, leadingTo: death}
        by: term
        alsoRelated: true
      irr-first-infusion: {title: Infusion at which the first reaction occurred, kind: first-infusion, only: {in: irr}}
      ae-listing: {title: All adverse events, kind: listing}
      ae-serious-listing: {title: Serious adverse events, kind: listing, only: {serious: true}}
      ae-discontinuation-listing:
        title: Adverse events leading to discontinuation
        kind: listing
        only: {leadingTo: discontinuation}
      irae-listing: {title: Immune-related adverse events, kind: listing, only: {in: irae}}
      irr-listing: {title: Infusion reactions, kind: listing, only: {in: irr}}
