package org.trialstream.clinical.response.lesions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.response.ScanDates;
import org.trialstream.clinical.response.Visit;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Gathers one reader's scans into time points. */
final class Evaluations {
    private record Day(String visit, Optional<PartialDate> date) {
        boolean isComplete() {
            return date.filter(PartialDate::isComplete).isPresent();
        }

        LocalDate earliest() {
            return date.map(PartialDate::earliest).orElse(LocalDate.MAX);
        }
    }

    private record Gathered(Day first, Set<String> measured, List<SdtmRecord> records) {}

    private Evaluations() {}

    /** In order of date, without those that cannot be dated. */
    static List<Evaluation> of(Subject subject, List<SdtmRecord> records, Map<String, Lesion> lesions) {
        List<ScanDates.Recorded> recorded = gather(
                        records, subject.plan().response().assessments())
                .stream()
                .map(scans -> new ScanDates.Recorded(
                        Visit.of(scans.records().get(0)),
                        scans.records().stream()
                                .map(record -> record.text("--DTC"))
                                .distinct()
                                .flatMap(text -> PartialDate.parse(text).stream())
                                .toList(),
                        List.copyOf(scans.records())))
                .toList();
        List<Optional<ScanDates>> dates = ScanDates.resolve(subject, recorded, Optional.empty());
        List<Integer> order = IntStream.range(0, recorded.size())
                .filter(i -> dates.get(i).isPresent())
                .boxed()
                .sorted(Comparator.comparing(i -> dates.get(i).orElseThrow().first()))
                .toList();
        var findings = new Findings(subject, lesions);
        var evaluations = new ArrayList<Evaluation>();
        for (int i : order) {
            ScanDates.Recorded scans = recorded.get(i);
            evaluations.add(new Evaluation(
                    scans.visit(), dates.get(i).orElseThrow(), findings.of(scans.records()), scans.records()));
        }
        return evaluations;
    }

    /** A day's scans join an earlier day of their visit, unless they are too late or measure one of its lesions again. */
    private static List<Gathered> gather(List<SdtmRecord> records, AssessmentSettings settings) {
        var byDay = new LinkedHashMap<Day, List<SdtmRecord>>();
        for (SdtmRecord record : records) {
            Optional<PartialDate> date = record.date("--DTC")
                    .map(given -> new PartialDate(given.year(), given.month(), given.day(), Optional.empty()));
            byDay.computeIfAbsent(new Day(Visit.of(record).key(), date), any -> new ArrayList<>())
                    .add(record);
        }
        var gathered = new ArrayList<Gathered>();
        byDay.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparing((Day day) -> !day.isComplete()).thenComparing(Day::earliest)))
                .forEachOrdered(day -> {
                    Set<String> measured = day.getValue().stream()
                            .filter(SdtmRecord::occurred)
                            .map(record -> record.term("--LNKID") + " " + record.term("--TESTCD"))
                            .collect(Collectors.toSet());
                    Optional<Gathered> open = gathered.stream()
                            .filter(earlier -> isNear(earlier.first(), day.getKey(), settings)
                                    && Collections.disjoint(earlier.measured(), measured))
                            .reduce((one, later) -> later);
                    Gathered target =
                            open.orElseGet(() -> new Gathered(day.getKey(), new HashSet<>(), new ArrayList<>()));
                    target.measured().addAll(measured);
                    target.records().addAll(day.getValue());
                    if (open.isEmpty()) {
                        gathered.add(target);
                    }
                });
        return gathered;
    }

    private static boolean isNear(Day first, Day day, AssessmentSettings settings) {
        boolean named = !day.visit().isEmpty();
        if (!first.visit().equals(day.visit())) {
            return false;
        } else if (day.isComplete()) {
            return Days.between(first.earliest(), day.earliest())
                    <= (named ? settings.visitSpreadDays() : settings.spreadDays());
        }
        return named
                || day.date()
                        .filter(date -> date.hasMonth() && date.covers(first.earliest()))
                        .isPresent();
    }
}
