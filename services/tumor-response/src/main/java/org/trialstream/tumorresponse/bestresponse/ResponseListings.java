package org.trialstream.tumorresponse.bestresponse;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.ListedDate;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.NotEvaluable;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.Response;
import org.trialstream.clinical.response.TumorCourse;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SdtmRecord;

/** Best response with the key dates of each subject, and the response at each time point. */
final class ResponseListings {
    private record Summary(
            BestResponse best,
            TumorCourse course,
            Optional<ListedDate> death,
            Optional<Double> monthsTreated,
            Optional<Double> monthsSurvived) {
        Optional<ListedDate> first(Response response) {
            return best.counted().stream()
                    .filter(scan -> scan.response() == response)
                    .findFirst()
                    .map(Assessment::listed);
        }

        Optional<ListedDate> lastBeforeProgression(Predicate<Response> wanted) {
            LocalDate end = course.progression().map(Progression::date).orElse(LocalDate.MAX);
            return last(scan -> wanted.test(scan.response()) && scan.date().isBefore(end));
        }

        Optional<ListedDate> last(Predicate<Assessment> wanted) {
            return course.assessments().stream()
                    .filter(wanted)
                    .map(Assessment::listed)
                    .max(Comparator.comparing(ListedDate::date));
        }
    }

    private record TimePoint(Assessment scan, int day, boolean counted) {}

    private static final List<ListedDate.Column<Summary>> DATES = List.of(
            new ListedDate.Column<>(
                    "RSPDT", "First response", row -> row.best().firstResponse().map(Assessment::listed)),
            new ListedDate.Column<>("CRDT", "First CR", row -> row.first(Response.CR)),
            new ListedDate.Column<>("PRDT", "First PR", row -> row.first(Response.PR)),
            new ListedDate.Column<>(
                    "LSTRSPDT", "Last CR or PR", row -> row.lastBeforeProgression(Response::isResponse)),
            new ListedDate.Column<>(
                    "LSTNPDDT",
                    "Last without progression",
                    row -> row.lastBeforeProgression(Response::isFreeOfProgression)),
            new ListedDate.Column<>(
                    "PDDT",
                    "Progression",
                    row -> row.course()
                            .progression()
                            .map(found -> found.assessment().listed())),
            new ListedDate.Column<>("LSTASDT", "Last assessment", row -> row.last(any -> true)),
            new ListedDate.Column<>("DTHDT", "Death", Summary::death));

    private ResponseListings() {}

    static Dataset<?> bySubject(Plan plan, Reading reading) {
        Dataset<Summary> listing = Dataset.<Summary>listing(
                        "bor-listing" + reading.suffix(plan),
                        "Best response and efficacy dates (" + reading.title() + ")",
                        AnalysisSets.FULL,
                        subject -> List.of(summary(subject, reading)))
                .arm("ARM", "Arm")
                .text("BOR", "Best response", row -> row.best().response().term(reading.criteria()))
                .text("NEREASN", "Reason for NE", row -> row.best().reason().map(NotEvaluable::title));
        listing = ListedDate.withColumns(listing, DATES)
                .number("TRTDURM", "Months from first to latest dose", Summary::monthsTreated)
                .number("SURVM", "Months to death or last contact", Summary::monthsSurvived);
        return ListedDate.withFlags(listing, DATES);
    }

    static Dataset<?> byTimePoint(Plan plan, Reading reading) {
        return Dataset.<TimePoint>listing(
                        "response-listing" + reading.suffix(plan),
                        "Response at each time point (" + reading.title() + ")",
                        AnalysisSets.FULL,
                        subject -> timePoints(subject, reading))
                .arm("ARM", "Arm")
                .text("VISIT", "Visit", row -> row.scan().visit().label())
                .date("ADT", "Date", row -> row.scan().date())
                .number("ADY", "Study day", TimePoint::day)
                .text("RESPONSE", "Response", row -> row.scan().response().term(reading.criteria()))
                .text("READER", "Reader", row -> row.scan().reader().id())
                .flag("COUNTED", "Counted for best response", TimePoint::counted)
                .sources("SOURCES", "Records")
                .text("ADTF", "Date imputation flag", row -> row.scan().dates().flag());
    }

    private static Fact<Summary> summary(Subject subject, Reading reading) {
        BestResponse best = subject.get(reading.best());
        TumorCourse course = subject.get(reading);
        Optional<Dated> death = subject.get(Timeline.DEATH);
        Optional<Dated> end = death.or(() -> subject.get(Timeline.LAST_CONTACT));
        Optional<Dated> firstDose = subject.get(Dosing.FIRST_DOSE);
        Optional<Dated> latestDose = StudyTime.latestDose(subject);
        var summary = new Summary(
                best,
                course,
                death.map(ListedDate::of),
                firstDose.flatMap(
                        first -> latestDose.map(last -> Days.spanning(first.date(), last.date()) / Days.PER_MONTH)),
                end.map(day -> Math.max(1 / Days.PER_MONTH, StudyTime.months(subject, day.date()))));
        Stream<SdtmRecord> dating = Stream.concat(
                course.assessments().stream().flatMap(scan -> scan.sources().stream()),
                Stream.of(end, firstDose, latestDose).flatMap(Optional::stream).map(Dated::source));
        return new Fact<>(
                summary,
                best.rule(),
                Stream.concat(best.sources().stream(), dating).distinct().toList());
    }

    private static List<Fact<TimePoint>> timePoints(Subject subject, Reading reading) {
        List<Assessment> counted = subject.get(reading.best()).counted();
        return subject.get(Timeline.START).stream()
                .flatMap(start -> subject.get(reading).assessments().stream()
                        .map(scan -> ResponseDataset.timePoint(
                                new TimePoint(scan, Days.studyDay(start.date(), scan.date()), counted.contains(scan)),
                                scan)))
                .toList();
    }
}
