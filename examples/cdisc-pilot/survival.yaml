survival:
  endpoints:
    os: {}
    pfs: {censoring: [], censorAt: last-assessment}
    dor: {from: first-unconfirmed-response}
