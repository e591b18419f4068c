package org.trialstream.tumorresponse.review;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.clinical.response.TimePoints;
import org.trialstream.clinical.response.lesions.LesionStatus;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.AssessmentSettings;
import org.trialstream.plan.response.ResponseSettings;

/** Each reader's response as it follows from the lesions, beside the one that the same reader reported. */
record DerivedResponses(Reading reading) implements Derivation<List<Fact<DerivedResponses.Row>>> {
    private static final Rule COMPARED = new Rule(
            "response.compared",
            "The response derived from one reader's lesions, and the one that this reader reported at that time point.");

    record Row(Assessment derived, Optional<Response> reported) {
        boolean disagrees() {
            return reported.filter(response -> response != derived.response()).isPresent();
        }
    }

    static List<Dataset<Row>> listings(Plan plan, Reading reading) {
        var all = new DerivedResponses(reading);
        return List.of(
                listing(
                        "response-disagreements" + reading.suffix(plan),
                        "Reported responses that the lesions do not give",
                        reading,
                        subject -> subject.get(all).stream()
                                .filter(row -> row.value().disagrees())
                                .toList()),
                listing("lesion-responses" + reading.suffix(plan), "Responses derived from the lesions", reading, all));
    }

    private static Dataset<Row> listing(String id, String title, Reading reading, Derivation<List<Fact<Row>>> rows) {
        return Dataset.listing(id, title + " (" + reading.title() + ")", AnalysisSets.FULL, rows)
                .arm("ARM", "Arm")
                .text("READER", "Reader", row -> row.derived().reader().id())
                .flag(
                        "ACCEPTED",
                        "Flagged as accepted",
                        row -> row.derived().reader().isAccepted())
                .text("VISIT", "Visit", row -> row.derived().visit().label())
                .date("ADT", "Date", row -> row.derived().date())
                .text(
                        "DERIVED",
                        "From the lesions",
                        row -> row.derived().response().term(reading.criteria()))
                .text("REPORTED", "Reported", row -> row.reported().map(response -> response.term(reading.criteria())))
                .text("BASIS", "Arithmetic", row -> row.derived().lesions().map(LesionStatus::describe))
                .sources("SOURCES", "Records")
                .text(
                        "ADTF",
                        "Date imputation flag",
                        row -> row.derived().dates().flag());
    }

    @Override
    public List<Fact<Row>> derive(Subject subject) {
        List<Assessment> derived = subject.get(new TimePoints(reading, ResponseSettings.Source.LESIONS).ofAllReaders());
        List<Assessment> reported = derived.isEmpty()
                ? List.of()
                : subject.get(new TimePoints(reading, ResponseSettings.Source.REPORTED).ofAllReaders());
        AssessmentSettings settings = subject.plan().response().assessments();
        return derived.stream()
                .map(scan -> {
                    Optional<Assessment> match = reported.stream()
                            .filter(call -> isSameTimePoint(scan, call, settings))
                            .min(Comparator.comparingInt(call -> Math.abs(call.daysAfter(scan.date()))));
                    return new Fact<>(
                            new Row(scan, match.map(Assessment::response)),
                            COMPARED,
                            Stream.concat(match.stream(), Stream.of(scan))
                                    .flatMap(each -> each.sources().stream())
                                    .distinct()
                                    .toList());
                })
                .toList();
    }

    private static boolean isSameTimePoint(Assessment scan, Assessment call, AssessmentSettings settings) {
        int apart = Math.abs(call.daysAfter(scan.date()));
        boolean named = !scan.visit().key().isEmpty() && !call.visit().key().isEmpty();
        boolean imputed = !scan.dates().flag().isEmpty() || !call.dates().flag().isEmpty();
        boolean oneReader = scan.reader().id().equals(call.reader().id())
                || scan.reader().id().isEmpty()
                || call.reader().id().isEmpty();
        return oneReader
                && (named
                        ? apart == 0
                                || (scan.visit().key().equals(call.visit().key())
                                        && (imputed || apart <= settings.visitSpreadDays()))
                        : apart <= settings.spreadDays());
    }
}
