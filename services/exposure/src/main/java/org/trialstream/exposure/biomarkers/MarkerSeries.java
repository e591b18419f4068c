package org.trialstream.exposure.biomarkers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timing;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A subject's results of one biomarker in one kind of specimen.
 *
 * @param name the test, the specimen and the unit, so that values in different units are never pooled
 * @param results in order of time
 */
public record MarkerSeries(
        String test, String specimen, String name, Optional<Measured> baseline, List<Measured> results) {
    public static final Derivation<List<MarkerSeries>> ALL = MarkerSeries::derive;

    /** @param text the result where it is no number */
    public record Measured(SdtmRecord record, Timing timing, Quantity value, String text) {
        static Measured of(Subject subject, SdtmRecord record) {
            String text = record.term(record.has("--STRESC") ? "--STRESC" : "--ORRES");
            Quantity value =
                    Quantity.of(record.number("--STRESN").or(() -> Numbers.parse(text)), "The result is no number.");
            return new Measured(record, Timing.of(subject, record), value, value.isKnown() ? "" : text);
        }

        boolean isAfterDose() {
            return timing.phase() == Timing.Phase.POST_DOSE;
        }

        String unit() {
            return record.text(record.has("--STRESN") || record.has("--STRESC") ? "--STRESU" : "--ORRESU");
        }
    }

    public Quantity baselineValue() {
        return baseline.map(Measured::value).orElse(Quantity.missing("No baseline."));
    }

    Quantity change(Measured result) {
        return result.isAfterDose()
                ? result.value().with(baselineValue(), (now, before) -> now - before)
                : Quantity.missing("Not after the first dose.");
    }

    Quantity percentChange(Measured result) {
        return change(result).with(baselineValue(), (change, before) -> 100 * change / Math.abs(before));
    }

    public Quantity lastPercentChange() {
        return results.stream()
                .map(this::percentChange)
                .filter(Quantity::isKnown)
                .reduce((one, next) -> next)
                .orElse(Quantity.missing("No pair of values."));
    }

    boolean isPaired() {
        return baseline.isPresent() && results.stream().anyMatch(Measured::isAfterDose);
    }

    public List<SdtmRecord> sources() {
        return results.stream().map(Measured::record).toList();
    }

    private static List<MarkerSeries> derive(Subject subject) {
        Map<List<String>, List<Measured>> byTest = subject.plan().exposure().biomarkers().sources().stream()
                .flatMap(source -> subject.records(source.domain()).stream()
                        .filter(record -> record.occurred() && source.where().allHold(record)))
                .distinct()
                .map(record -> Measured.of(subject, record))
                .filter(result -> result.value().isKnown() || !result.text().isEmpty())
                .sorted(Comparator.comparing(Measured::timing, Timing.ORDER))
                .collect(Collectors.groupingBy(
                        result -> List.of(test(result.record()), result.record().term("--SPEC")),
                        LinkedHashMap::new,
                        Collectors.toList()));
        var all = new ArrayList<MarkerSeries>();
        byTest.forEach((key, results) -> {
            List<String> units = results.stream()
                    .filter(result -> result.value().isKnown())
                    .map(Measured::unit)
                    .distinct()
                    .toList();
            if (units.size() > 1) {
                subject.report(DataIssue.of(
                        "biomarker-units-differ",
                        key.get(0) + " is recorded in several units.",
                        "Each unit is summarised apart, with no change between them.",
                        results.stream().map(Measured::record).toList()));
            }
            results.stream()
                    .collect(Collectors.groupingBy(
                            result -> result.value().isKnown() || units.isEmpty() ? result.unit() : units.get(0),
                            TreeMap::new,
                            Collectors.toList()))
                    .forEach((unit, own) -> all.add(new MarkerSeries(
                            key.get(0),
                            key.get(1),
                            key.get(0)
                                    + (key.get(1).isEmpty() ? "" : " in " + key.get(1))
                                    + (unit.isEmpty() ? "" : " (" + unit + ")"),
                            baseline(subject, own),
                            List.copyOf(own))));
        });
        all.sort(Comparator.comparing(MarkerSeries::name));
        return List.copyOf(all);
    }

    /** Gene findings name their gene apart from their test. */
    private static String test(SdtmRecord record) {
        return (record.term("--TESTCD") + " " + record.term("--SYM")).strip();
    }

    /** A number is preferred. Every result of a subject who was never dosed is before treatment. */
    private static Optional<Measured> baseline(Subject subject, List<Measured> results) {
        Function<List<Measured>, Optional<Measured>> last =
                usable -> subject.get(Dosing.GIVEN).isEmpty()
                        ? usable.stream().reduce((one, next) -> next)
                        : Baseline.of(subject, usable, Measured::timing);
        return last.apply(results.stream()
                        .filter(result -> result.value().isKnown())
                        .toList())
                .or(() -> last.apply(results));
    }
}
