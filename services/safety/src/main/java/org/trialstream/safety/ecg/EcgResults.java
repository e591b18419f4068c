package org.trialstream.safety.ecg;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.safety.EcgSettings;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;
import org.trialstream.safety.findings.Parameter;
import org.trialstream.safety.findings.Series;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.statistics.MixedModel;

/** A subject's ECGs by time point: the mean of the replicates, or their most serious reading. */
final class EcgResults {
    /** The intervals, the fixed corrections, the reading and the findings of morphology. */
    static final Derivation<List<Series>> ALL = subject -> Stream.concat(
                    series(subject, subject.get(Tracing.ALL), EnumSet.complementOf(EnumSet.of(EcgTest.QTCP))).stream(),
                    morphology(subject).stream())
            .toList();

    /** With QTcP as well, where its exponent can be estimated. */
    record WithStudyCorrection(StudyValue<MixedModel.Point, Optional<MixedModel>> model)
            implements Derivation<List<Series>> {
        List<Tracing> tracings(Subject subject) {
            Optional<MixedModel> fit = subject.input(model);
            return subject.get(Tracing.ALL).stream()
                    .map(tracing -> fit.map(line -> tracing.corrected(EcgTest.QTCP, line.slope(), settings(subject)))
                            .orElse(tracing))
                    .toList();
        }

        @Override
        public List<Series> derive(Subject subject) {
            return Stream.concat(
                            subject.get(ALL).stream(),
                            series(subject, tracings(subject), Set.of(EcgTest.QTCP)).stream())
                    .toList();
        }
    }

    record TimePoint(Timing timing, List<Tracing> tracings) {
        boolean has(EcgTest test) {
            return tracings.stream().anyMatch(tracing -> tracing.results().containsKey(test));
        }
    }

    /** @param alone keeps apart what is never averaged */
    private record Key(
            Optional<LocalDate> day,
            String visit,
            String timePoint,
            Timing.Phase phase,
            Timing.Visit kind,
            int alone) {}

    private EcgResults() {}

    static EcgSettings settings(Subject subject) {
        return subject.plan().safety().ecg();
    }

    /** All of a visit's tracings before the first dose are one time point, whose mean can be the baseline. */
    static List<TimePoint> timePoints(Subject subject, List<Tracing> tracings) {
        EcgSettings settings = settings(subject);
        var points = new LinkedHashMap<Key, TimePoint>();
        var counts = new HashMap<List<Object>, Integer>();
        for (Tracing tracing : tracings) {
            Timing timing = tracing.timing();
            boolean measured =
                    tracing.results().size() > 1 || !tracing.results().containsKey(EcgTest.INTP);
            int nth = counts.merge(
                    List.of(timing.day(), timing.visit(), timing.timePoint(), timing.phase(), measured),
                    1,
                    Integer::sum);
            boolean alone = settings.replicates()
                    .filter(most -> nth > most
                            || (timing.kind() == Timing.Visit.UNSCHEDULED
                                    && !timing.visit().isEmpty()))
                    .isPresent();
            boolean wholeVisit = settings.averageTimePoints() || timing.phase() == Timing.Phase.PRE_DOSE;
            var shared = new Timing(
                    timing.date(),
                    timing.visit(),
                    timing.visitNumber(),
                    wholeVisit ? "" : timing.timePoint(),
                    timing.kind(),
                    timing.phase());
            var key = new Key(
                    timing.day(),
                    timing.visit(),
                    shared.timePoint(),
                    timing.phase(),
                    timing.kind(),
                    alone ? points.size() : -1);
            points.computeIfAbsent(key, any -> new TimePoint(alone ? timing.unscheduled() : shared, new ArrayList<>()))
                    .tracings()
                    .add(tracing);
        }
        return List.copyOf(points.values());
    }

    /** Unscheduled ECGs are never part of the baseline. */
    static Optional<TimePoint> baseline(Subject subject, List<TimePoint> points, EcgTest test) {
        EcgSettings settings = settings(subject);
        Optional<LocalDate> dayOne = subject.get(Dosing.FIRST_DOSE).map(Dated::date);
        return Baseline.of(
                subject,
                points.stream()
                        .filter(point -> point.has(test)
                                && (point.timing().kind() == Timing.Visit.SCHEDULED
                                        || point.timing().visit().isEmpty()))
                        .filter(point -> settings.baseline() == EcgSettings.BaselineFrom.LAST_SCHEDULED
                                || point.timing().day().equals(dayOne))
                        .filter(point -> !settings.baselineNeedsHeartRateAndQt()
                                || !test.dependsOnRate()
                                || (point.has(EcgTest.HR) && point.has(EcgTest.QT)))
                        .toList(),
                TimePoint::timing);
    }

    private static List<Series> series(Subject subject, List<Tracing> tracings, Set<EcgTest> tests) {
        List<TimePoint> points = timePoints(subject, tracings);
        return tests.stream()
                .filter(test -> points.stream().anyMatch(point -> point.has(test)))
                .map(test -> new Series(
                        test.parameter(),
                        Series.against(
                                points.stream()
                                        .filter(point -> point.has(test))
                                        .map(point -> summary(point, test))
                                        .toList(),
                                baseline(subject, points, test).map(point -> summary(point, test)))))
                .toList();
    }

    private static Finding summary(TimePoint point, EcgTest test) {
        List<Finding> singles = point.tracings().stream()
                .flatMap(tracing -> Stream.ofNullable(tracing.results().get(test)))
                .toList();
        List<SdtmRecord> sources =
                singles.stream().flatMap(single -> single.sources().stream()).toList();
        Finding worst = singles.stream()
                .max(Comparator.comparingInt(
                        single -> Tracing.READINGS.indexOf(single.result().text())))
                .orElseThrow();
        if (singles.size() == 1) {
            return Finding.of(test.parameter(), point.timing(), worst.result(), worst.flag(), worst.origin(), sources);
        } else if (test == EcgTest.INTP) {
            return Finding.of(
                            test.parameter(),
                            point.timing(),
                            worst.result(),
                            worst.flag(),
                            Finding.Origin.WORST,
                            sources)
                    .summarising(singles);
        }
        // With a fixed number of decimals, two means that differ by exactly 30 still do after rounding.
        BigDecimal mean = singles.stream()
                .map(single -> single.result().value().orElseThrow())
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(singles.size()), 8, RoundingMode.HALF_UP);
        return Finding.of(
                        test.parameter(),
                        point.timing(),
                        Measurement.number(mean, test.parameter().unit()),
                        "",
                        Finding.Origin.AVERAGE,
                        sources)
                .summarising(singles);
    }

    /** Every other test, record by record. A result in words is a finding unless the plan calls it normal. */
    private static List<Series> morphology(Subject subject) {
        List<Finding> findings = subject.records("EG").stream()
                .filter(record -> EcgTest.of(record).isEmpty())
                .map(record -> {
                    Measurement result = Measurement.of(record);
                    String code = record.has("EGTESTCD") ? record.term("EGTESTCD") : "UNNAMED";
                    boolean inWords = result.amount().isEmpty();
                    String flag = settings(subject).normalResults().stream().anyMatch(result.text()::equalsIgnoreCase)
                            ? Finding.NORMAL
                            : Finding.ABNORMAL;
                    return Finding.of(
                            new Parameter(
                                    code,
                                    code,
                                    record.has("EGTEST") ? record.text("EGTEST") : code,
                                    inWords ? "MORPHOLOGY" : "OTHER",
                                    "",
                                    Parameter.UNRANKED,
                                    false),
                            Tracing.timing(subject, record),
                            result,
                            inWords && !result.text().isEmpty() ? flag : "",
                            Finding.Origin.RECORDED,
                            List.of(record));
                })
                .toList();
        return Series.of(
                findings,
                own -> Series.against(
                        own,
                        Baseline.of(
                                subject, own.stream().filter(Finding::wasDone).toList(), Finding::timing)));
    }
}
