package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Baseline;
import org.trialstream.plan.safety.LabSettings;
import org.trialstream.plan.safety.LabSettings.CalciumCorrection;
import org.trialstream.safety.findings.Amount;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;
import org.trialstream.safety.findings.Parameter;
import org.trialstream.safety.findings.Series;
import org.trialstream.sdtm.SdtmRecord;

/** A subject's laboratory results, with their baselines and grades. */
public final class LabResults {
    /** In the units in which they were reported. */
    public static final Derivation<List<Series>> AS_REPORTED = subject -> new LabResults(subject, false).series();

    /** In SI units, with the grades of the units in which they were reported. */
    public static final Derivation<List<Series>> SI =
            subject -> subject.get(AS_REPORTED).stream().map(LabResults::inSi).toList();

    /** In US conventional units, and graded by the limits in those. */
    static final Derivation<List<Series>> US = subject -> new LabResults(subject, true).series();

    private static final BigDecimal MMOL_PER_GRAM_OF_ALBUMIN = new BigDecimal("0.02");
    private static final BigDecimal USUAL_ALBUMIN = BigDecimal.valueOf(40);

    private final Subject subject;
    private final LabSettings settings;
    private final boolean inUsUnits;
    private final Map<String, LabTest> tests = new HashMap<>();
    private final Map<String, Parameter> parameters = new HashMap<>();
    private final List<Finding> recorded = new ArrayList<>();

    private LabResults(Subject subject, boolean inUsUnits) {
        this.subject = subject;
        this.settings = subject.plan().safety().labs();
        this.inUsUnits = inUsUnits;
    }

    private List<Series> series() {
        subject.records("LB").forEach(record -> recorded.add(read(record)));
        Stream<Finding> derived = WhiteCells.derivedCounts(recorded, settings).stream()
                .map(count ->
                        inUsUnits ? converted(count, test(count), test(count).us()) : count);
        return Series.of(Stream.concat(recorded.stream(), derived).toList(), this::complete);
    }

    private Finding read(SdtmRecord record) {
        Measurement result = Measurement.of(record);
        LabTest test = LabTest.of(record, result.unit(), settings);
        tests.putIfAbsent(test.code(), test);
        if (result.amount().isPresent()
                && !test.si().isEmpty()
                && Units.factor(test, result.unit(), test.si()).isEmpty()) {
            subject.report(DataIssue.of(
                    "lab-unit-unknown",
                    "The unit '" + result.unit() + "' cannot be converted for " + test.code() + ".",
                    "The result is summarised apart, and graded only by limits that need no unit.",
                    record));
        }
        String flag = List.of(Finding.LOW, Finding.NORMAL, Finding.HIGH, Finding.ABNORMAL)
                        .contains(record.term("LBNRIND"))
                ? record.term("LBNRIND")
                : "";
        var finding = Finding.of(
                parameters.computeIfAbsent(test.code(), any -> test.parameter(test.si(), settings)),
                Series.timing(subject, record),
                result,
                flag,
                Finding.Origin.RECORDED,
                List.of(record));
        return inUsUnits ? converted(finding, test, test.us()) : finding;
    }

    private LabTest test(Finding finding) {
        return tests.computeIfAbsent(finding.parameter().code(), LabTest::withCode);
    }

    private List<Finding> complete(List<Finding> findings) {
        LabTest test = test(findings.get(0));
        var grader = new Grader(test, settings);
        boolean needsGrade = settings.gradedBaseline().contains(test.code());
        List<Finding> usable = findings.stream()
                .filter(finding -> Grader.gradable(finding.result()).amount().isPresent())
                .filter(finding -> !needsGrade
                        || grader.grade(sample(finding, corrected(finding), Optional.empty())).values().stream()
                                .anyMatch(found -> found.grade().isPresent()))
                .toList();
        Optional<Finding> baseline = Baseline.of(subject, usable, Finding::timing);
        int at = baseline.map(findings::indexOf).orElse(-1);
        var complete = new ArrayList<Finding>(findings.size());
        for (Finding finding : findings) {
            Finding placed = finding.with(
                    finding.result(),
                    baseline.flatMap(base ->
                            Units.convert(test, base.result(), finding.result().unit())),
                    complete.size() == at);
            complete.add(
                    finding.parameter().graded() && finding.wasDone()
                            ? graded(placed, grader, baseline.map(Finding::result))
                            : placed);
        }
        return List.copyOf(complete);
    }

    private Finding graded(Finding finding, Grader grader, Optional<Measurement> baseline) {
        Optional<Fact<Measurement>> gradable = corrected(finding);
        Finding graded = finding.graded(
                grader.grade(sample(finding, gradable, baseline)),
                gradable.map(Fact::sources).orElse(finding.sources()));
        List<String> open = graded.toxicity().values().stream()
                .filter(found -> found.grade().isEmpty())
                .map(Finding.Toxicity::term)
                .sorted()
                .toList();
        if (!open.isEmpty()) {
            subject.report(DataIssue.of(
                    "lab-ungraded",
                    "The result cannot be graded for " + String.join(" or ", open) + ": "
                            + whyUngraded(finding.result(), grader, gradable.isPresent()) + ".",
                    "It is counted as ungraded.",
                    finding.sources()));
        }
        reportUnknownFasting(graded, grader, sample(finding, gradable, baseline));
        return graded;
    }

    private void reportUnknownFasting(Finding finding, Grader grader, Grader.Sample sample) {
        if (!grader.dependsOnFasting() || finding.sources().get(0).is("LBFAST", "Y", "N")) {
            return;
        }
        grader.grade(new Grader.Sample(sample.result(), sample.baseline(), sample.postDose(), true)).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(fasting -> fasting.getValue().grade().orElse(0)
                        > finding.grade(fasting.getKey()).orElse(0))
                .forEach(fasting -> subject.report(DataIssue.of(
                        "lab-fasting-unknown",
                        "LBFAST does not say whether the subject fasted. If so, this is grade "
                                + fasting.getValue().grade().orElseThrow() + " of "
                                + fasting.getValue().term() + ".",
                        "It is graded as not fasting.",
                        finding.sources())));
    }

    private static String whyUngraded(Measurement result, Grader grader, boolean correctable) {
        if (Grader.gradable(result).amount().isEmpty()
                || result.value().filter(value -> value.signum() < 0).isPresent()) {
            return "it is negative or no number";
        } else if (!grader.knowsUnit(result)) {
            return "no limits are known for its unit";
        } else if (!correctable) {
            return "no albumin of that day is there to correct it";
        }
        return result.value().isEmpty()
                ? "its bound does not decide the grade"
                : "it lacks a normal range, or a baseline that it can be compared with";
    }

    private static Grader.Sample sample(
            Finding finding, Optional<Fact<Measurement>> gradable, Optional<Measurement> baseline) {
        return new Grader.Sample(
                gradable.map(Fact::value),
                baseline,
                finding.isPostDose(),
                finding.sources().get(0).is("LBFAST", "Y"));
    }

    /** Total calcium is corrected by the albumin of the same sample, else of the same day. Other results are as they are. */
    private Optional<Fact<Measurement>> corrected(Finding finding) {
        Measurement result = finding.result();
        if (!finding.parameter().code().equals("CA")
                || settings.correctCalcium() == CalciumCorrection.NEVER
                || result.amount().isEmpty()) {
            return Optional.of(finding.fact(result));
        }
        Optional<Fact<Measurement>> corrected = recorded.stream()
                .filter(other -> other.parameter().code().equals("ALB") && other.isWithin(0, finding))
                .sorted(Comparator.comparing(other -> !other.timing().equals(finding.timing())))
                .flatMap(albumin -> Units.convert(test(albumin), albumin.result(), "g/L")
                        .flatMap(Measurement::value)
                        .flatMap(grams -> Units.factor(test(finding), "mmol/L", result.unit())
                                .map(USUAL_ALBUMIN.subtract(grams).multiply(MMOL_PER_GRAM_OF_ALBUMIN)::multiply))
                        .map(added -> Fact.of(
                                result.with(
                                        new Amount(
                                                result.amount().orElseThrow().sign(),
                                                result.amount()
                                                        .orElseThrow()
                                                        .number()
                                                        .add(added)),
                                        result.unit()),
                                Finding.Origin.CALCULATION.rule(),
                                finding.sources().get(0),
                                albumin.sources().get(0)))
                        .stream())
                .findFirst();
        if (corrected.isPresent() || settings.correctCalcium() == CalciumCorrection.REQUIRED) {
            return corrected;
        }
        subject.report(DataIssue.of(
                "calcium-not-corrected",
                "No albumin of that day is there to correct the calcium.",
                "It is graded as measured.",
                finding.sources()));
        return Optional.of(finding.fact(result));
    }

    private static Series inSi(Series series) {
        if (series.parameter().unit().isEmpty()) {
            return series;
        }
        LabTest test = LabTest.withCode(series.parameter().code());
        return new Series(
                series.parameter(),
                series.findings().stream()
                        .map(finding -> converted(finding, test, test.si()))
                        .toList());
    }

    /** A result whose unit cannot be converted keeps it. */
    private static Finding converted(Finding finding, LabTest test, String unit) {
        Parameter was = finding.parameter();
        Finding named = was.unit().equals(unit)
                ? finding
                : finding.named(new Parameter(
                        was.code(), was.key(), was.name(), was.category(), unit, was.rank(), was.graded()));
        return Units.factor(test, finding.result().unit(), unit)
                .filter(any -> !unit.isEmpty() && !unit.equals(finding.result().unit()))
                .map(factor -> named.with(
                        finding.result().times(factor, unit),
                        finding.baseline().map(base -> base.times(factor, unit)),
                        finding.isBaseline()))
                .orElse(named);
    }
}
