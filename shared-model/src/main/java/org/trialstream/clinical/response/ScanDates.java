package org.trialstream.clinical.response;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/**
 * The days of one evaluation's first and last scan.
 *
 * @param flag ADaM's imputation flag
 */
public record ScanDates(LocalDate first, LocalDate last, String flag) {

    /** An evaluation's dates as they were recorded. */
    public record Recorded(Visit visit, List<PartialDate> dates, List<SdtmRecord> records) {}

    /**
     * Dates each evaluation by its complete dates, else the 1st of the month, else, where the plan says so, halfway between the evaluations
     * before and after it by visit number. One that none of these can date is empty.
     *
     * @param baseline stands in for the evaluation before the first
     */
    public static List<Optional<ScanDates>> resolve(Subject subject, List<Recorded> all, Optional<LocalDate> baseline) {
        var resolved = new ArrayList<Optional<ScanDates>>();
        boolean midway =
                subject.plan().response().assessments().partialDates() == AssessmentSettings.PartialDates.MIDWAY;
        for (Recorded recorded : all) {
            Optional<ScanDates> dates =
                    own(recorded).or(() -> midway ? midpoint(recorded, all, baseline) : Optional.empty());
            if (dates.map(found -> !found.flag().isEmpty()).orElse(true)) {
                subject.report(DataIssue.of(
                        "scan-date-incomplete",
                        "The tumor assessment has no complete date.",
                        dates.map(found -> "It is dated " + found.first() + ".").orElse("It is not used."),
                        recorded.records().get(0)));
            }
            resolved.add(dates);
        }
        return resolved;
    }

    private static Optional<ScanDates> own(Recorded recorded) {
        return span(recorded, PartialDate::isComplete, "").or(() -> span(recorded, PartialDate::hasMonth, "D"));
    }

    private static Optional<ScanDates> span(Recorded recorded, Predicate<PartialDate> usable, String flag) {
        List<LocalDate> days = recorded.dates().stream()
                .filter(usable)
                .map(PartialDate::earliest)
                .sorted()
                .toList();
        return days.stream().findFirst().map(first -> new ScanDates(first, days.get(days.size() - 1), flag));
    }

    private static Optional<ScanDates> midpoint(Recorded recorded, List<Recorded> all, Optional<LocalDate> baseline) {
        Optional<LocalDate> before =
                neighbours(recorded, all, -1).max(Comparator.naturalOrder()).or(() -> baseline);
        Optional<LocalDate> after = neighbours(recorded, all, 1).min(Comparator.naturalOrder());
        return before.flatMap(from -> after.map(to -> from.plusDays(Days.between(from, to) / 2)))
                .map(day -> new ScanDates(day, day, recorded.dates().isEmpty() ? "Y" : "M"));
    }

    private static Stream<LocalDate> neighbours(Recorded of, List<Recorded> all, int side) {
        return all.stream()
                .filter(other -> other.visit()
                        .number()
                        .flatMap(
                                number -> of.visit().number().map(own -> Integer.signum(number.compareTo(own)) == side))
                        .orElse(false))
                .flatMap(other -> own(other).stream())
                .map(ScanDates::first);
    }
}
