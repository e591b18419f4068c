# Phase 1b/2: PF-04136309 with nab-paclitaxel and gemcitabine in pancreatic cancer. Numbers in comments are sections
# of the plan's text.
study: A9421018
arms: [Placebo, PF-04136309]
control: Placebo
strata: []
analysisSets:
  full: randomized-or-treated  # 4.1: all who entered the study; Phase 1b does not randomize
  fullGroupedBy: as-randomized
  perProtocol: {cycles: 1}  # 4.3
timeline:
  start: randomization-else-first-dose
  onTreatment: {}  # 6.2.2 gives the period no end
