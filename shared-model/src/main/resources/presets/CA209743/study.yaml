# Phase 3: nivolumab with ipilimumab against chemotherapy in pleural mesothelioma. Numbers in comments are sections of
# the plan's text.
study: CA209743
arms: [Chemotherapy, Nivolumab + Ipilimumab]
control: Chemotherapy
strata: [DM.HISTOL, DM.SEX]
analysisSets: {full: randomized, fullGroupedBy: as-randomized}  # 6.2
timeline:
  start: randomization
  onTreatment: {daysAfterLastDose: 30}  # 7.6; a table may have its own window
  death: {partial: not-before-last-contact, undatedAtLastContact: true}  # 8
