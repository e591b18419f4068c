package org.trialstream.exposure.modelling;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AgeAtEntry;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.BaselineMeasurement;
import org.trialstream.clinical.BodyUnits;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Specimens;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.Timing;
import org.trialstream.exposure.biomarkers.MarkerSeries;
import org.trialstream.exposure.dosing.Body;
import org.trialstream.exposure.immunogenicity.ImmunogenicityOutputs;
import org.trialstream.exposure.measures.Outcomes;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.pharmacokinetics.PkEvents;
import org.trialstream.exposure.pharmacokinetics.PkEvents.Event;
import org.trialstream.exposure.pharmacokinetics.PkSets;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Doses, concentrations and key biomarkers in NONMEM's layout. Fitting the models is left to other software. */
final class ModellingDataset {
    private static final double MISSING = -99;
    private static final int FIRST_MARKER = 101;
    private static final List<String> LABS = List.of("ALT", "AST", "BILI", "ALB");
    private static final Rule RULE = new Rule(
            "pk.modelling",
            "A dose or an observation, in hours since the subject's first row, with the subject's covariates.");

    private record Covariates(
            long id,
            Quantity weight,
            Quantity age,
            Quantity female,
            Quantity ecog,
            List<Quantity> labs,
            List<Quantity> markers,
            int responder,
            int worstGrade) {}

    private record Row(Event event, double hours, double sinceDose, Quantity antibodies, Covariates subject) {
        double valueIf(boolean wanted) {
            return wanted ? event.value().value().orElse(0) : 0;
        }
    }

    private ModellingDataset() {}

    static Dataset<?> of(Plan plan) {
        Dataset<Row> dataset = Dataset.<Row>of(
                        "nonmem",
                        "Dataset for population PK and PK/PD models",
                        PkSets.CONCENTRATIONS,
                        ModellingDataset::rows)
                .number("ID", "Subject Number", row -> row.subject().id())
                .number("TIME", "Hours since the First Row", Row::hours)
                .number("TAD", "Hours since the Last Dose", Row::sinceDose)
                .number("EVID", "1 Dose, 0 Observation", row -> row.event().isDose() ? 1 : 0)
                .number(
                        "DVID",
                        "Drug from 1, Biomarker from 101",
                        row -> row.event().drug())
                .number("AMT", "Dose (mg)", row -> row.valueIf(row.event().isDose()))
                .number("RATE", "Infusion Rate (mg/h)", row -> row.event().rate())
                .number("DV", "Observation", row -> row.valueIf(!row.event().isDose()))
                .number(
                        "MDV",
                        "No Usable Observation",
                        row -> row.event().isDose()
                                        || row.event().belowLimit()
                                        || !row.event().value().isKnown()
                                ? 1
                                : 0)
                .number("BLQ", "Below Quantification", row -> row.event().belowLimit() ? 1 : 0)
                .number(
                        "EXCL",
                        "Dose or Observation Unusable",
                        row -> row.event().value().isKnown() ? 0 : 1)
                .number("TIMEIMP", "Clock Time Assumed", row -> row.event().assumed() ? 1 : 0)
                .number("WT", "Baseline Weight (kg)", row -> coded(row.subject().weight()))
                .number("AGE", "Age", row -> coded(row.subject().age()))
                .number("SEX", "0 Male, 1 Female", row -> coded(row.subject().female()))
                .number(
                        "ECOG",
                        "Baseline ECOG Status",
                        row -> coded(row.subject().ecog()));
        for (String lab : LABS) {
            dataset = dataset.number(
                    lab,
                    "Baseline " + lab + " over Its Upper Limit",
                    row -> coded(row.subject().labs().get(LABS.indexOf(lab))));
        }
        List<String> tests = plan.exposure().biomarkers().keyTests();
        for (String test : tests) {
            int index = tests.indexOf(test);
            dataset = dataset.number(
                    "BM" + (index + 1),
                    "Baseline " + test,
                    row -> coded(row.subject().markers().get(index)));
        }
        return dataset.number("ADA", "Antibodies after Dosing", row -> coded(row.antibodies()))
                .number("RESP", "Objective Response", row -> row.subject().responder())
                .number(
                        "AEGR",
                        "Worst Adverse Event Grade",
                        row -> row.subject().worstGrade())
                .footnote(
                        "A missing covariate is -99. Trialstream exports this dataset; it fits no population PK or PK/PD model.");
    }

    private static double coded(Quantity value) {
        return value.value().orElse(MISSING);
    }

    private static List<Fact<Row>> rows(Subject subject) {
        var events = new ArrayList<>(PkEvents.of(subject));
        List<String> tests = subject.plan().exposure().biomarkers().keyTests();
        for (int i = 0; i < tests.size(); i++) {
            int code = FIRST_MARKER + i;
            marker(subject, tests.get(i))
                    .ifPresent(series -> series.results()
                            .forEach(result -> result.timing()
                                    .date()
                                    .filter(PartialDate::isComplete)
                                    .ifPresent(date -> events.add(new Event(
                                            false,
                                            code,
                                            date.dateTime()
                                                    .orElse(date.earliest().atStartOfDay()),
                                            date.time().isEmpty(),
                                            result.value(),
                                            0,
                                            false,
                                            result.record())))));
        }
        events.sort(Comparator.comparing(Event::time).thenComparing(Event::isDose));
        Covariates covariates = covariates(subject);
        List<Quantity> antibodies = subject.plan().drugs().stream()
                .map(drug -> ImmunogenicityOutputs.positiveAfterDosing(subject, drug.name()))
                .toList();
        var lastDose = new HashMap<Integer, LocalDateTime>();
        var rows = new ArrayList<Fact<Row>>();
        for (Event event : events) {
            if (event.isDose()) {
                lastDose.put(event.drug(), event.time());
            } else if (event.drug() >= FIRST_MARKER) {
                // A biomarker belongs to no one drug.
                lastDose.values().stream()
                        .max(Comparator.naturalOrder())
                        .ifPresent(time -> lastDose.put(event.drug(), time));
            }
            rows.add(Fact.of(
                    new Row(
                            event,
                            Days.hours(events.get(0).time(), event.time()),
                            Days.hours(lastDose.getOrDefault(event.drug(), event.time()), event.time()),
                            event.drug() <= antibodies.size()
                                    ? antibodies.get(event.drug() - 1)
                                    : Quantity.missing("No drug."),
                            covariates),
                    RULE,
                    event.source()));
        }
        return rows;
    }

    /** Nothing where the subject has the test in several specimens or units, since one column cannot hold them. */
    private static Optional<MarkerSeries> marker(Subject subject, String test) {
        List<MarkerSeries> found = subject.get(MarkerSeries.ALL).stream()
                .filter(series -> series.test().equalsIgnoreCase(test))
                .toList();
        if (found.size() > 1) {
            subject.report(DataIssue.of(
                    "key-biomarker-ambiguous",
                    test + " is recorded in several specimens or units.",
                    "It is left out of the modelling dataset."));
        }
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private static Covariates covariates(Subject subject) {
        Optional<SdtmRecord> dm = subject.get(Timeline.DEMOGRAPHICS);
        Quantity none = Quantity.missing("Not recorded.");
        // NONMEM wants a number, and it must not change when another subject enrols.
        long id = Long.remainderUnsigned(
                UUID.nameUUIDFromBytes(subject.id().getBytes(UTF_8)).getLeastSignificantBits(), 1_000_000_000_000L);
        return new Covariates(
                id,
                subject.get(Dosing.FIRST_DOSE)
                        .map(first -> new Body(subject, first.date()).kilograms())
                        .orElse(none),
                subject.get(AgeAtEntry.OF).map(age -> Quantity.of(age.years())).orElse(none),
                dm.filter(record -> record.is("SEX", "M", "F"))
                        .map(record -> Quantity.of(record.is("SEX", "F") ? 1 : 0))
                        .orElse(none),
                Quantity.of(BaselineMeasurement.ecog(subject).flatMap(BodyUnits::result), none.reason()),
                LABS.stream()
                        .map(lab -> baselineLab(subject, lab)
                                .map(record -> Quantity.of(record.number("LBSTRESN"), none.reason())
                                        .over(Quantity.of(record.number("LBSTNRHI"), none.reason())))
                                .orElse(none))
                        .toList(),
                subject.plan().exposure().biomarkers().keyTests().stream()
                        .map(test -> marker(subject, test)
                                .map(MarkerSeries::baselineValue)
                                .orElse(none))
                        .toList(),
                Outcomes.response(subject).isResponder() ? 1 : 0,
                Outcomes.worstGrade(subject));
    }

    private static Optional<SdtmRecord> baselineLab(Subject subject, String test) {
        Map<String, String> codes = subject.plan().safety().labs().testCodes();
        return Baseline.of(
                subject,
                subject.records("LB").stream()
                        .filter(record -> codes.getOrDefault(record.term("LBTESTCD"), record.term("LBTESTCD"))
                                        .equals(test)
                                && record.number("--STRESN").isPresent()
                                && !Specimens.isUrine(record))
                        .toList(),
                record -> Timing.of(subject, record));
    }
}
