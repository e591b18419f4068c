safety:
  baseline: {firstDoseDay: on-or-before}
  adverseEvents:
    partialOnset: first-dose-if-possible
    stop: end-of-period
    emergence: onset
    tables:
      ae-overview: {countEvents: true}
      ae-soc-pt: {countEvents: true}
