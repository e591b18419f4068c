package org.trialstream.survival.estimates;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.ListedDate;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.survival.Endpoint;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** Each subject's times: ADTTE, and a listing for each endpoint. */
public final class SubjectTimes {
    private record Row(String paramcd, String title, String arm, Outcome outcome, SdtmRecord source) {}

    private record Listed(
            Outcome outcome,
            String best,
            Optional<Double> monthsToOrigin,
            Optional<ListedDate> progression,
            Optional<ListedDate> death) {}

    private static final ListedDate.Column<Listed> PROGRESSION =
            new ListedDate.Column<>("PDDT", "Date of Progression", Listed::progression);
    private static final List<ListedDate.Column<Listed>> DATES = List.of(
            new ListedDate.Column<>("DTHDT", "Date of Death", Listed::death),
            new ListedDate.Column<>(
                    "STARTDT",
                    "Start",
                    row -> Optional.of(
                            new ListedDate(row.outcome().origin(), row.outcome().originFlag()))),
            new ListedDate.Column<>(
                    "ADT",
                    "Event or Censoring",
                    row -> Optional.of(
                            new ListedDate(row.outcome().date(), row.outcome().dateFlag()))));

    private SubjectTimes() {}

    public static Dataset<?> adtte(List<Parameter> parameters) {
        return Dataset.of(
                        "adtte",
                        "Time-to-event analysis dataset",
                        AnalysisSets.ENROLLED,
                        subject -> parameters.stream()
                                .flatMap(parameter -> row(subject, parameter).stream())
                                .toList())
                .text("TRTP", "Treatment in the Analysis Set", Row::arm)
                .text("PARAMCD", "Parameter Code", Row::paramcd)
                .text("PARAM", "Parameter", row -> row.title() + " (days)")
                .date(
                        "STARTDT",
                        "Time-to-Event Origin Date for Subject",
                        row -> row.outcome().origin())
                .date("ADT", "Analysis Date", row -> row.outcome().date())
                .number("AVAL", "Analysis Value", row -> row.outcome().days())
                .number("CNSR", "Censor", row -> row.outcome().isEvent() ? 0 : 1)
                .text(
                        "EVNTDESC",
                        "Event or Censoring Description",
                        row -> row.outcome().reason().label())
                .text("SRCDOM", "Source Data", row -> row.source().domain())
                .number("SRCSEQ", "Source Sequence Number", row -> row.source().number("--SEQ"))
                .sources("SRCREC", "Source Records")
                .text(
                        "STARTDTF",
                        "Origin Date Imputation Flag",
                        row -> row.outcome().originFlag())
                .text(
                        "ADTF",
                        "Analysis Date Imputation Flag",
                        row -> row.outcome().dateFlag());
    }

    public static Dataset<?> listing(Parameter parameter) {
        Dataset<Listed> listing = Dataset.listing(
                        parameter.id() + "-listing",
                        parameter.title() + ", by subject",
                        parameter.population(),
                        parameter.facts((subject, outcome) -> listed(subject, parameter, outcome)))
                .arm("TRTP", "Treatment Group");
        if (parameter.endpoint().kind().endsAtProgression()) {
            listing = ListedDate.withColumns(
                    listing.text("BOR", "Best Overall Response", Listed::best), List.of(PROGRESSION));
        }
        if (parameter.endpoint().kind() == Endpoint.Kind.DOR) {
            listing = listing.number("TTR", "Time to Response (Months)", Listed::monthsToOrigin);
        }
        listing = ListedDate.withColumns(listing, DATES)
                .number("MONTHS", "Time (Months)", row -> row.outcome().months())
                .text("STATUS", "Outcome", row -> row.outcome().isEvent() ? "Event" : "Censored")
                .text("EVNTDESC", "Reason", row -> row.outcome().reason().label());
        return ListedDate.withFlags(
                listing, Stream.concat(Stream.of(PROGRESSION), DATES.stream()).toList());
    }

    private static Optional<Fact<Row>> row(Subject subject, Parameter parameter) {
        return subject.get(parameter.population().membership())
                .flatMap(member -> subject.get(parameter)
                        .map(fact -> fact.map(outcome -> new Row(
                                parameter.paramcd(),
                                parameter.title(),
                                member.value(),
                                outcome,
                                fact.sources().get(0)))));
    }

    private static Listed listed(Subject subject, Parameter parameter, Outcome outcome) {
        Reading reading = parameter.reading();
        boolean scanned = parameter.endpoint().kind().endsAtProgression();
        return new Listed(
                outcome,
                scanned ? subject.get(reading.best()).response().term(reading.criteria()) : "",
                subject.get(Timeline.START)
                        .map(start -> Days.spanning(start.date(), outcome.origin()) / Days.PER_MONTH),
                scanned
                        ? subject.get(reading)
                                .progression()
                                .map(found -> found.assessment().listed())
                        : Optional.empty(),
                subject.get(Timeline.DEATH).map(ListedDate::of));
    }
}
