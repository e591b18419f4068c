package org.trialstream.safety.ecg;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.safety.EcgSettings;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Measurement;
import org.trialstream.safety.findings.Series;
import org.trialstream.sdtm.SdtmRecord;

/** One ECG: its intervals, the corrections made from them, and its reading. */
record Tracing(Timing timing, Map<EcgTest, Finding> results) {
    /** From the least to the most serious. */
    static final List<String> READINGS = List.of("NORMAL", "UNEVALUABLE", "ABNORMAL NCS", "ABNORMAL", "ABNORMAL CS");

    /** In order of time. */
    static final Derivation<List<Tracing>> ALL = Tracing::read;

    private static final BigDecimal MS_PER_MINUTE = BigDecimal.valueOf(60_000);

    /** @param repeat counts the records of one test that nothing else tells apart */
    private record Key(Timing timing, String identifiers, int repeat) {}

    Optional<Double> value(EcgTest test) {
        return Optional.ofNullable(results.get(test))
                .flatMap(finding -> finding.result().value())
                .map(BigDecimal::doubleValue);
    }

    /** The result that gives RR for the corrections. */
    Optional<Finding> rate(EcgSettings settings) {
        Stream<EcgTest> order = settings.rrFrom() == EcgSettings.RrSource.HEART_RATE
                ? Stream.of(EcgTest.HR, EcgTest.RR)
                : Stream.of(EcgTest.RR, EcgTest.HR);
        return order.map(results::get)
                .filter(finding -> finding != null && finding.origin() == Finding.Origin.RECORDED)
                .findFirst();
    }

    Optional<Double> rrSeconds(EcgSettings settings) {
        return rate(settings).map(rate -> {
            double value = rate.result().value().orElseThrow().doubleValue();
            return rate.parameter().code().equals(EcgTest.HR.name()) ? 60 / value : value / 1000;
        });
    }

    /** With QT / RR^exponent, where the tracing has both. Otherwise a recorded correction stands. */
    Tracing corrected(EcgTest correction, double exponent, EcgSettings settings) {
        return value(EcgTest.QT)
                .flatMap(qt -> rrSeconds(settings)
                        .map(rr -> with(
                                correction,
                                BigDecimal.valueOf(qt / StrictMath.pow(rr, exponent)),
                                Stream.of(
                                        Objects.requireNonNull(results.get(EcgTest.QT)),
                                        rate(settings).orElseThrow()))))
                .orElse(this);
    }

    List<SdtmRecord> sources() {
        return results.values().stream()
                .flatMap(finding -> finding.sources().stream())
                .distinct()
                .toList();
    }

    /** Rounded far below what is measured, so that a value on a limit is not pushed over it by binary arithmetic. */
    private Tracing with(EcgTest test, BigDecimal value, Stream<Finding> from) {
        var more = new EnumMap<>(results);
        more.put(
                test,
                Finding.of(
                        test.parameter(),
                        timing,
                        Measurement.number(
                                value.setScale(8, RoundingMode.HALF_UP),
                                test.parameter().unit()),
                        "",
                        Finding.Origin.CALCULATION,
                        from.flatMap(finding -> finding.sources().stream()).toList()));
        return new Tracing(timing, Collections.unmodifiableMap(more));
    }

    private Tracing withInverse(EcgTest missing, EcgTest given) {
        Finding known = results.get(given);
        return known == null || results.containsKey(missing)
                ? this
                : with(
                        missing,
                        MS_PER_MINUTE.divide(known.result().value().orElseThrow(), MathContext.DECIMAL64),
                        Stream.of(known));
    }

    private static List<Tracing> read(Subject subject) {
        EcgSettings settings = EcgResults.settings(subject);
        var tracings = new LinkedHashMap<Key, Map<EcgTest, Finding>>();
        var repeats = new HashMap<List<Object>, Integer>();
        for (SdtmRecord record : subject.records("EG")) {
            EcgTest.of(record).ifPresent(test -> {
                Timing timing = timing(subject, record);
                String identifiers = Stream.of("EGREPNUM", "EGREFID", "EGGRPID", "EGPOS")
                        .map(record::text)
                        .collect(Collectors.joining("/"));
                var key = new Key(
                        timing, identifiers, repeats.merge(List.of(timing, identifiers, test), 1, Integer::sum));
                result(subject, record, test)
                        .ifPresent(result -> tracings.computeIfAbsent(key, any -> new EnumMap<>(EcgTest.class))
                                .put(
                                        test,
                                        Finding.of(
                                                test.parameter(),
                                                timing,
                                                result,
                                                flag(test, result),
                                                Finding.Origin.RECORDED,
                                                List.of(record))));
            });
        }
        tracings.values().stream()
                .filter(results -> results.containsKey(EcgTest.QT)
                        && Stream.of(EcgTest.HR, EcgTest.RR, EcgTest.QTCF, EcgTest.QTCB)
                                .noneMatch(results::containsKey))
                .forEach(results -> subject.report(DataIssue.of(
                        "ecg-not-corrected",
                        "No heart rate or RR belongs to this QT.",
                        "The tracing has no QTc.",
                        Objects.requireNonNull(results.get(EcgTest.QT)).sources())));
        return tracings.entrySet().stream()
                .map(found -> new Tracing(found.getKey().timing(), found.getValue())
                        .withInverse(EcgTest.RR, EcgTest.HR)
                        .withInverse(EcgTest.HR, EcgTest.RR)
                        .corrected(EcgTest.QTCF, 1.0 / 3, settings)
                        .corrected(EcgTest.QTCB, 0.5, settings))
                .sorted(Comparator.comparing(Tracing::timing, Timing.ORDER))
                .toList();
    }

    /** The date of an ECG is never imputed. */
    static Timing timing(Subject subject, SdtmRecord record) {
        Timing timing = Series.timing(subject, record);
        if (timing.phase() == Timing.Phase.UNKNOWN
                || record.completeDate("EGDTC").isPresent()) {
            return timing;
        }
        subject.report(DataIssue.of(
                "assessment-undated", "The ECG has no complete date.", "It is listed, but is in no summary.", record));
        return timing.in(Timing.Phase.UNKNOWN);
    }

    private static Optional<Measurement> result(Subject subject, SdtmRecord record, EcgTest test) {
        Measurement result = Measurement.of(record);
        if (result.text().isEmpty()) {
            return Optional.empty();
        }
        Optional<Measurement> usable = test == EcgTest.INTP
                ? reading(record, result.text().toUpperCase(Locale.ROOT)).map(Measurement::words)
                : measured(test, result);
        if (usable.isEmpty()) {
            subject.report(DataIssue.of(
                    "ecg-result-not-usable",
                    "The result '" + (result.text() + " " + result.unit()).strip() + "' is not one that " + test
                            + " can have.",
                    "It is not used.",
                    record));
        }
        return usable;
    }

    /** An interval below 10 ms is one in seconds whose unit is missing or wrong. */
    private static Optional<Measurement> measured(EcgTest test, Measurement result) {
        String unit = result.unit().toUpperCase(Locale.ROOT);
        boolean inSeconds = test != EcgTest.HR && List.of("S", "SEC").contains(unit);
        boolean usual = (test == EcgTest.HR ? List.of("", "BEATS/MIN", "BPM", "/MIN") : List.of("", "MS", "MSEC"))
                .contains(unit);
        return result.value()
                .filter(any -> inSeconds || usual)
                .map(value -> inSeconds ? value.movePointRight(3) : value)
                .filter(value -> value.compareTo(BigDecimal.TEN) >= 0)
                .map(value -> Measurement.number(value, test.parameter().unit()));
    }

    private static Optional<String> reading(SdtmRecord record, String text) {
        if (text.matches(".*\\bNOT? ABNORMAL.*")) {
            return Optional.of("NORMAL");
        } else if (text.contains("ABNORMAL") || text.contains("NOT NORMAL")) {
            if (text.matches(
                            ".*(\\bNCS\\b|\\bNO[TN]?\\b(?! NORMAL)[^,;]*(SIG|RELEVAN|\\bCS\\b)|INSIGNIFICANT|NONSIG).*")
                    || record.is("EGCLSIG", "N")) {
                return Optional.of("ABNORMAL NCS");
            }
            return Optional.of(
                    text.matches(".*(\\bCS\\b|SIGNIFICANT).*") || record.is("EGCLSIG", "Y")
                            ? "ABNORMAL CS"
                            : "ABNORMAL");
        } else if (text.matches(".*(EVALUA|INTERPRET|INDETERMINATE|UNKNOWN).*")) {
            return Optional.of("UNEVALUABLE");
        }
        return Optional.of("NORMAL").filter(text::contains);
    }

    private static String flag(EcgTest test, Measurement result) {
        if (test != EcgTest.INTP || result.text().equals("UNEVALUABLE")) {
            return "";
        }
        return result.text().equals("NORMAL") ? Finding.NORMAL : Finding.ABNORMAL;
    }
}
