survival:
  endpoints:
    os: {title: Overall survival}
    pfs: {censoring: [], censorAt: last-assessment}
    dor: {from: first-unconfirmed-response}
