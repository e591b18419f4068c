# Phase 1: PF-04518600 alone or with utomilumab. Numbers in comments are sections of the plan's text.
study: B0601002
arms: [0.01 mg/kg, 0.1 mg/kg, 0.3 mg/kg, 1.5 mg/kg, 3 mg/kg, 10 mg/kg, 30 mg, 250 mg,  # 2.1, 7.1: Parts A1 and A2; B1 and B2
  0.1 mg/kg + 20 mg, 0.3 mg/kg + 20 mg, 0.3 mg/kg + 100 mg, 1 mg/kg + 100 mg, 3 mg/kg + 100 mg, 30 mg + 20 mg]
strata: []
analysisSets:
  full: treated
  fullGroupedBy: as-treated  # 5.5
  companionDrugs: [UTOMILUMAB, PF-05082566]  # 5.1 asks for an infusion of PF-04518600
  perProtocol:  # 5.2
    cycles: 2
    excludedBy:
      - {DVEXCLPP: Y}
      - {DVCAT: [MAJOR, IMPORTANT], DVDECOD: [TREATMENT DEVIATION, WRONG TREATMENT, INCORRECT DOSE]}
timeline:
  start: first-dose
  onTreatment: {}  # 5.9 gives the period no end
  lastContact:  # 5.8: concomitant radiation and surgery count, against the cancer or not
    sources:
      - {date: SS.SSDTC, where: {SSTESTCD: SURVSTAT, SSSTRESC: ALIVE}}
      - {date: LB.LBDTC}
      - {date: PC.PCDTC}
      - {date: VS.VSDTC}
      - {date: QS.QSDTC}
      - {date: EG.EGDTC}
      - {date: TR.TRDTC}
      - {date: RS.RSDTC}
      - {date: AE.AESTDTC}
      - {date: AE.AEENDTC}
      - {date: EX.EXSTDTC}
      - {date: EX.EXENDTC}
      - {date: CM.CMSTDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
      - {date: CM.CMENDTC, where: {CMCAT: ANTI-CANCER THERAPY}}
      - {date: PR.PRSTDTC}
      - {date: PR.PRENDTC}
      - {date: DS.DSSTDTC, unless: {DSDECOD: [LOST TO FOLLOW-UP, DEATH]}}

population:
  omit: [not-treated, enrollment-by-month, batch-listing, prior-drug-therapy, procedures]
  baselineSet: treated  # 7.2.3
  enrollmentSet: treated
  sets: [per-protocol]  # 5
  missing: excluded  # 6, 7.1
  demographics: [age, sex, race, weight, bmi, height, diagnosis, ecog]  # 7.2.3
  disease: [diagnosis]

drugs:  # Where an arm has no dose here, the planned dose is the first one prescribed.
  - name: PF-04518600
    unit: mg/kg
    everyDays: 14
    doseByArm:  # 2.1: Parts A1, A2, B1 and B2
      0.01 mg/kg: 0.01
      0.1 mg/kg: 0.1
      0.3 mg/kg: 0.3
      1.5 mg/kg: 1.5
      3 mg/kg: 3
      10 mg/kg: 10
      30 mg: 30
      250 mg: 250
      0.1 mg/kg + 20 mg: 0.1
      0.3 mg/kg + 20 mg: 0.3
      0.3 mg/kg + 100 mg: 0.3
      1 mg/kg + 100 mg: 1
      3 mg/kg + 100 mg: 3
      30 mg + 20 mg: 30
    unitByArm: {30 mg: mg, 250 mg: mg, 30 mg + 20 mg: mg}
  - name: UTOMILUMAB
    unit: mg
    everyDays: 28  # assumed
    doseByArm:
      0.1 mg/kg + 20 mg: 20
      0.3 mg/kg + 20 mg: 20
      0.3 mg/kg + 100 mg: 100
      1 mg/kg + 100 mg: 100
      3 mg/kg + 100 mg: 100
      30 mg + 20 mg: 20
    analytes: [PF-05082566]
    arms: [0.1 mg/kg + 20 mg, 0.3 mg/kg + 20 mg, 0.3 mg/kg + 100 mg, 1 mg/kg + 100 mg, 3 mg/kg + 100 mg, 30 mg + 20 mg]
exposure:
  analyses: [cycles, pharmacokinetics, immunogenicity, biomarkers]
  cycleStart: first-dose  # 7.2.3
  duration: first-to-last
  modifications: {reducedBelowPercent: 100, delays: cycle, delayedFromDays: 1, delayGroups: [1, 3, 7], reasons: ae-or-other}
  pharmacokinetics:
    concentrationSet: measurable  # 5.4.1
    time: actual  # 6.1.3
    fewestValues: 3
    mostNotCalculatedPercent: 100
  immunogenicity: {set: safety, negativeBelow: 1}  # 7.2.7
  biomarkers: {set: with-pk}  # 5.4.3

response:  # 5.8
  source: reported
  evaluators: [investigator]
  criteria: [recist, irrecist]
  baseline: {everyLesion: true}  # The text does not define an adequate baseline, so it has no window.
  recist: {confirmed: false, stableDays: 37, untilNewTherapy: before, untilEndOfStudy: true, earlyDeathDays: 42}
  irrecist:  # Table 3
    confirmed: true
    confirmation: {byPartialAfterComplete: true, acrossUnconfirmedProgression: false}
    stableDays: 37
    untilNewTherapy: before
    untilEndOfStudy: true
    earlyDeathDays: 42
  immuneProgression: {deathFromProgression: true}  # Table 3, note b
  tables:
    futility:  # 3. The two arms of Part B2 share a dose, and differ in tumor type.
      {where: {PART: B2}, by: DM.TUMTYPE, firstSubjects: 10, fullSize: 20, decideAtDays: 112, windowDays: 5}

survival:  # 5.8, 7.2.2
  disposition:  # Table 5, steps 4 and 6
    withdrewConsent:
      - {date: DS.DSSTDTC, where: {DSDECOD: [WITHDRAWAL OF CONSENT, WITHDREW CONSENT]}}
      - date: DS.DSSTDTC
        where: {DSDECOD: [WITHDRAWAL BY SUBJECT, SUBJECT REFUSED FURTHER FOLLOW-UP]}
        unless: {DSSCAT: [END OF TREATMENT, STUDY TREATMENT, TREATMENT], EPOCH: TREATMENT}
      - {date: DS.DSSTDTC, where: {DSDECOD: [WITHDRAWAL BY SUBJECT, SUBJECT REFUSED FURTHER FOLLOW-UP], DSSCAT: [END OF STUDY, STUDY PARTICIPATION, STUDY]}}
    endOfStudy:
      - {date: DS.DSSTDTC, where: {DSSCAT: [END OF STUDY, STUDY PARTICIPATION, STUDY]}}
      - {date: DS.DSSTDTC, where: {DSCAT: DISPOSITION EVENT, DSSCAT: '', EPOCH: ['', FOLLOW-UP]}}
      - {date: DS.DSSTDTC, where: {DSCONT: N}, unless: {EPOCH: SCREENING}}  # will not go on to a later phase
  endpoints:
    os: {rateMonths: [6, 12, 24], extras: [follow-up, descriptive]}
    pfs:  # Tables 4 and 5
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: clinical-progression}
        - {rule: new-therapy}
        - {rule: missed-assessments, gapOverWeeks: 12}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [6, 12, 24]
      rateWeeks: [12, 24]  # Disease control "at week X"; the text names no week.
    ttp:  # Tables 6 and 7
      censoring:
        - {rule: no-adequate-baseline}
        - {rule: clinical-progression}
        - {rule: new-therapy}
        - {rule: missed-assessments, gapOverWeeks: 12}
        - {rule: died}
        - {rule: withdrew-consent}
        - {rule: lost-to-follow-up}
        - {rule: left-unassessed}
      rateMonths: [6, 12, 24]
    dor: {like: pfs, extras: [descriptive]}
    dosd:  # From the start of treatment until the criteria for progression are met, so it is a time to progression.
      like: ttp
      kind: ttp
      title: Duration of stable disease
      subjects: stable-disease
      rateMonths: [3, 6, 12]
      comparison: none
      extras: [descriptive]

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
  labs:
    ctcae: 4.03  # 7.2.3
    tables:
      lab-worst-grade: {title: Worst laboratory grade on treatment, kind: worst-grade, byCycle: true}
      lab-grade-shift: {title: Shift from baseline to the worst laboratory grade, kind: grade-shift}
      lab-range: {title: Results against the normal range in tests that have no grades, kind: range, graded: false}
      lab-by-visit: {title: Laboratory values and change from baseline by visit, kind: by-visit}
      liver:
        title: Liver test elevations
        kind: categories
        criteria:
          - {tests: [ALT, AST], limits: [">3 x ULN", ">5 x ULN", ">10 x ULN", ">20 x ULN"]}
          - {tests: [BILI, ALP], limits: [">2 x ULN"]}
      liver-by-visit: {title: Liver test elevations by visit, kind: categories, criteriaOf: liver, byVisit: true}
      hys-law: {title: Subjects who meet Hy's law, kind: hys-law}
      edish: {title: Peak bilirubin against peak ALT and AST (eDISH), kind: edish}
      liver-lines: {title: Liver tests of each subject over time, kind: line-plot, tests: [ALT, AST, ALP, BILI]}
      liver-means: {title: Mean liver tests over time, kind: mean-plot, tests: [ALT, AST, ALP, BILI]}
      liver-changes: {title: Mean change in liver tests over time, kind: change-plot, tests: [ALT, AST, ALP, BILI]}
      lab-other-listing:  # 7.2.4
        title: Special-purpose tests
        kind: listing
        tests: [HCG, URINE-HCG, CK, CKMB, TROPONT, TROPONI, BNPPRONT, HBSAG, HBCAB, HCAB, HCVAB, HIV1AB, HIV12AB]
        categories: [PREGNANCY, CARDIAC, SEROLOGY, VIROLOGY]
      hepatitis-by-visit:
        title: HBV and HCV and change from baseline by visit
        kind: by-visit
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
      hepatitis-lines:
        title: HBV and HCV of each subject over time
        kind: line-plot
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
      hepatitis-means:
        title: Mean HBV and HCV over time
        kind: mean-plot
        tests: [HBVDNA, HBVVLD, HCVRNA, HCVVLD]
        byRegimen: true
  vitals:
    tables:
      vs-by-visit: {title: Vital signs and change from baseline by visit, kind: by-visit}  # 7.2.3
  ecg:  # 7.2.3
    baseline: last-scheduled
    tables:
      eg-by-visit: {title: ECG values and change from baseline by visit, kind: by-visit, categories: [INTERVAL]}
      eg-reading:
        title: ECG interpretation by visit
        kind: bands
        tests: [INTP]
        bands:
          Normal: NORMAL
          Unevaluable: UNEVALUABLE
          Abnormal and not clinically significant: ABNORMAL NCS
          Abnormal with significance not given: ABNORMAL
          Abnormal and clinically significant: ABNORMAL CS
      eg-reading-shift:
        title: Shift in interpretation from baseline to the last scheduled ECG
        kind: shift
        tests: [INTP]
        shiftTo: last-scheduled
        bands:
          Normal: NORMAL
          Unevaluable: UNEVALUABLE
          Abnormal and not clinically significant: ABNORMAL NCS
          Abnormal with significance not given: ABNORMAL
          Abnormal and clinically significant: ABNORMAL CS
      eg-categories:
        title: Maximum QTc and maximum increase
        kind: categories
        criteria:
          - tests: [QTCF, QTCB]
            limits: [">=450 and <480", ">=480", ">=BASE + 30 and <BASE + 60", ">=BASE + 60"]
            onMaximum: true
          - {tests: [QT, QTCF, QTCB], limits: [">=500"]}
      eg-notable-listing:
        title: QT or QTc of 500 ms or more
        kind: listing
        show: meeting-criteria
        criteria:
          - {tests: [QT, QTCF, QTCB], limits: [">=500"]}
      eg-listing: {title: All ECG results, kind: listing}
  echo:  # 7.2.3
    tables:
      echo-by-visit: {title: Ventricular function and change from baseline by visit, kind: by-visit}
      echo-by-visit-anthracycline:
        title: Ventricular function by visit after an anthracycline
        kind: by-visit
        subjectsWith: {CM.CMDECOD: [RUBICIN, ANTHRACYCLINE]}
      echo-listing: {title: Echocardiograms and MUGA scans, kind: listing}
  exam:
    tables:
      pe-listing: {title: Physical examination, kind: listing}  # 7.2.4
  ecog:
    tables:
      ecog-shift:  # 7.2.3
        title: Shift from baseline to the worst ECOG score
        kind: shift
        tests: [ECOG]
        evaluableOnly: false
        bands: {0: "=0", 1: "=1", 2: "=2", 3: "=3", 4: "=4", 5: "=5"}
      ecog-listing: {title: ECOG performance status at baseline, kind: listing, atBaseline: true}

doseFinding:
  dlt:  # The plan prints no criteria, so nothing is screened.
    windowDays: 28  # 2.1
    late: {counts: flagged, untilDay: 98}  # 2.3.1.1, 2.3.2.1
    evaluable: {perProtocol: true, dltOrWindow: false}  # 5.2
    summarised: treated  # 7.2.1
  otherArms: [30 mg, 250 mg, 30 mg + 20 mg]  # Parts A2 and B2
  escalations:
    a1:  # 2.1
      title: Part A1
      levels: [0.01 mg/kg, 0.1 mg/kg, 0.3 mg/kg, 1.5 mg/kg, 3 mg/kg, 10 mg/kg]
      stop: {subjects: 58, atMtd: 10}
      design: mtpi
      target: 0.25
      interval: [0.20, 0.30]
      prior: [1, 1]  # assumed: the plan gives none
      counts: treated  # 4.2
      smallestCohort: 2
      table:  # 4.2, Table 1
        from: 2
        rows:
          - E E E E E E E E E E E
          - n/a S S S E E E E E E E
          - U D D S S S S S S S S
          - U U D D S S S S S S
          - U U U D D D D D S
          - U U U U U D D D
          - U U U U U U D
          - U U U U U U
    b1:  # 2.1 names the first pair of doses and the doses of each drug; the other pairs are assumed.
      title: Part B1
      levels: [0.1 mg/kg + 20 mg, 0.3 mg/kg + 20 mg, 0.3 mg/kg + 100 mg, 1 mg/kg + 100 mg, 3 mg/kg + 100 mg]
      opensAfter: {level: 0.3 mg/kg, subjects: 6}
      stop: {subjects: 53, atMtd: 10}
      design: mtpi
      target: 0.25
      interval: [0.20, 0.30]
      prior: [1, 1]  # assumed: the plan gives none
      counts: treated  # 4.2
      smallestCohort: 2
      table:  # 4.2, Table 1
        from: 2
        rows:
          - E E E E E E E E E E E
          - n/a S S S E E E E E E E
          - U D D S S S S S S S S
          - U U D D S S S S S S
          - U U U D D D D D S
          - U U U U U D D D
          - U U U U U U D
          - U U U U U U
