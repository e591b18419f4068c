package org.trialstream.safety.adverseevents;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.plan.Plan;
import org.trialstream.plan.safety.EventFilter.Consequence;
import org.trialstream.plan.safety.Period;
import org.trialstream.safety.course.SafetySets;
import org.trialstream.safety.course.Span;

/** One row for each AE record: ADAE, and the listings. */
final class EventRows {
    record Row(
            AdverseEvent event,
            boolean emergent,
            boolean onTreatment,
            boolean late,
            Optional<Integer> studyDay,
            String outcome) {}

    private static final Rule AFTER_WINDOW =
            new Rule("ae.after-window", "The event began after the on-treatment period.");

    private EventRows() {}

    static Dataset<Row> adae(Plan plan) {
        Dataset<Row> dataset = columns(Dataset.of(
                "adae",
                "Adverse events analysis dataset",
                SafetySets.ENROLLED,
                subject -> rows(subject, subject.get(AdverseEvent.ALL), Span.ON_TREATMENT)));
        return dataset.text(
                        "RELDRUG",
                        "Related Drugs",
                        row -> String.join("; ", row.event().attribution().relatedDrugs()))
                .flag(
                        "DISCONFL",
                        "Led to Discontinuation Flag",
                        row -> row.event().ledTo(Consequence.DISCONTINUATION))
                .flag("DELAYFL", "Led to Dose Delay Flag", row -> row.event().ledTo(Consequence.DELAY))
                .flag(
                        "REDUCFL",
                        "Led to Dose Reduction Flag",
                        row -> row.event().ledTo(Consequence.REDUCTION))
                .flag("FATALFL", "Led to Death Flag", row -> row.event().ledTo(Consequence.DEATH))
                .rule("TRTEMRSN", "Reason for the Treatment Emergent Flag")
                .footnote(Span.ON_TREATMENT.describe(plan));
    }

    static Dataset<Row> listing(Variant variant) {
        Span window = variant.events().span().in(Period.ON_TREATMENT);
        return columns(variant.asListing(subject -> rows(
                        subject,
                        subject.get(variant.events()).stream()
                                .sorted(Comparator.comparing(
                                        event -> event.onset().orElse(LocalDate.MIN)))
                                .toList(),
                        window)))
                .flag("OUTTRTFL", "Onset Outside On-Treatment Period Flag", row -> !row.onTreatment())
                .footnote("Imputed dates are flagged: D for the day, M for month and day, Y for the whole date.");
    }

    private static List<Fact<Row>> rows(Subject subject, List<AdverseEvent> events, Span window) {
        Predicate<AdverseEvent> emergent = AdverseEvent.during(window, subject);
        return events.stream()
                .map(event -> {
                    boolean counted = emergent.test(event);
                    boolean late = event.emergence().counts() && !counted;
                    boolean onTreatment = counted
                            || (event.emergence() == Emergence.NO_WORSE
                                    && event.onset()
                                            .filter(window.dates(subject))
                                            .isPresent());
                    String outcome = event.dates().stopsAfterCutOff(subject.plan()) && !event.ledTo(Consequence.DEATH)
                            ? "NOT RECOVERED/NOT RESOLVED"
                            : event.record().text("AEOUT");
                    return Fact.of(
                            new Row(event, counted, onTreatment, late, Span.studyDay(subject, event.onset()), outcome),
                            late ? AFTER_WINDOW : event.emergence().rule(),
                            event.record());
                })
                .toList();
    }

    private static Dataset<Row> columns(Dataset<Row> dataset) {
        return dataset.arm("TRTA", "Actual Treatment")
                .number("AESEQ", "Sequence Number", row -> row.event().record().number("AESEQ"))
                .text(
                        "AETERM",
                        "Reported Term for the Adverse Event",
                        row -> row.event().record().text("AETERM"))
                .text("AEDECOD", "Dictionary-Derived Term", row -> row.event().term())
                .text(
                        "AEBODSYS",
                        "Body System or Organ Class",
                        row -> row.event().organClass())
                .date("ASTDT", "Analysis Start Date", row -> row.event().onset())
                .text(
                        "ASTDTF",
                        "Analysis Start Date Imputation Flag",
                        row -> row.event().dates().onset().map(Dated::flag))
                .number("ASTDY", "Analysis Start Relative Day", Row::studyDay)
                .date(
                        "AENDT",
                        "Analysis End Date",
                        row -> row.event().dates().stop().map(Dated::date))
                .text(
                        "AENDTF",
                        "Analysis End Date Imputation Flag",
                        row -> row.event().dates().stop().map(Dated::flag))
                .text(
                        "ATOXGR",
                        "Analysis Toxicity Grade",
                        row -> row.event().grade() == AdverseEvent.NO_GRADE
                                ? ""
                                : row.event().grade())
                .text("AESER", "Serious Event", row -> row.event().record().text("AESER"))
                .text("AREL", "Analysis Causality", row -> row.event().related() ? "RELATED" : "NOT RELATED")
                .text(
                        "AEACN",
                        "Action Taken with Study Treatment",
                        row -> row.event().record().text("AEACN"))
                .text(
                        "WDDRUG",
                        "Drugs Withdrawn",
                        row -> String.join("; ", row.event().attribution().withdrawnDrugs()))
                .text("AEOUT", "Outcome of Adverse Event", Row::outcome)
                .flag(
                        "IMMFL",
                        "Immune-Modulating Medication Flag",
                        row -> row.event().medicated())
                .text(
                        "AESI",
                        "Term Lists and Categories",
                        row -> row.event().categories().entrySet().stream()
                                .map(list -> list.getKey() + " (" + String.join(", ", list.getValue()) + ")")
                                .collect(Collectors.joining("; ")))
                .flag("TRTEMFL", "Treatment Emergent Analysis Flag", Row::emergent);
    }
}
