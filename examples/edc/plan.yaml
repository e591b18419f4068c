# Maps the forms of data/entries.xml to SDTM. Try it:
#   ./trialstream run --plan examples/edc/plan.yaml --data examples/edc/data --out edc-results
study: EDC-EXAMPLE
extends: B1641003
arms: [Cohort 1, Cohort 2]
input:
  edc:
    subjectPrefix: EDC-EXAMPLE-
    ignore: [AE.COMMENT]
    forms:
      - form: ENROL
        domain: DM
        variables:
          SEX: {item: ENROL.SEX, codes: {1: M, 2: F}}
          ARM: {item: ENROL.COHORT, codes: {1: Cohort 1, 2: Cohort 2}}
          ACTARM: {item: ENROL.COHORT, codes: {1: Cohort 1, 2: Cohort 2}}
      - form: INFUSION
        domain: EX
        variables:
          EXTRT: {value: PF-05082566}
          EXDOSE: {item: INFUSION.DOSE}
          EXDOSU: {value: mg/kg}
          EXSTDTC: {item: INFUSION.DATE, date: dd/MM/yyyy}
          EXENDTC: {item: INFUSION.DATE, date: dd/MM/yyyy}
          VISIT: {from: event}
      # One form gives a record for each test that has a value.
      - form: VITALS
        domain: VS
        when: VITALS.WEIGHT
        variables: {VSTESTCD: {value: WEIGHT}, VSSTRESN: {item: VITALS.WEIGHT}, VSSTRESU: {value: kg}, VSDTC: {item: VITALS.DATE, date: dd/MM/yyyy}}
      - form: VITALS
        domain: VS
        when: VITALS.PULSE
        variables: {VSTESTCD: {value: PULSE}, VSSTRESN: {item: VITALS.PULSE}, VSSTRESU: {value: beats/min}, VSDTC: {item: VITALS.DATE, date: dd/MM/yyyy}}
      - form: AE
        group: AE_LOG_LINE
        domain: AE
        variables:
          AESEQ: {from: group-repeat}
          AEDECOD: {item: AE.TERM}
          AEBODSYS: {item: AE.CLASS}
          AETOXGR: {item: AE.GRADE}
          AESER: {item: AE.SERIOUS, codes: {0: N, 1: Y}}
          AESTDTC: {item: AE.START}
