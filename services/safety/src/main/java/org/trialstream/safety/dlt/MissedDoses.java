package org.trialstream.safety.dlt;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.DrugPages;
import org.trialstream.clinical.FirstCycle;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.clinical.dlt.WindowDoses;
import org.trialstream.plan.dosefinding.DltSettings;
import org.trialstream.plan.safety.EventFilter;
import org.trialstream.safety.adverseevents.AdverseEvent;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** The DLT criteria that are about dosing: too few doses in the window, and a late second cycle. */
final class MissedDoses {
    private MissedDoses() {}

    static Stream<Toxicity> of(Subject subject) {
        DltSettings settings = DltWindow.settings(subject);
        DltWindow window = subject.get(DltWindow.OF);
        if (settings.leastDoses().isPresent()
                || settings.evaluable().dltOrDosesPercent().isPresent()) {
            reportUnusableCounts(subject, settings);
        }
        return window.firstDose().isEmpty()
                ? Stream.empty()
                : Stream.of(
                                settings.leastDoses().flatMap(least -> tooFew(subject, window, least)),
                                settings.longestDelayDays().flatMap(longest -> delayed(subject, window, longest)))
                        .flatMap(Optional::stream);
    }

    private static void reportUnusableCounts(Subject subject, DltSettings settings) {
        String problem = subject.plan().exposure().variables().missedDoses() + " is negative or no number.";
        String handling = Stream.of(
                        settings.evaluable()
                                .dltOrDosesPercent()
                                .map(any -> "Without a DLT, the subject is not DLT-evaluable until it is corrected."),
                        settings.leastDoses()
                                .map(
                                        any ->
                                                "No dose of the record counts as missed, so the criterion of too few doses may be overlooked."))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
        WindowDoses.withUnusableCount(subject)
                .forEach(record -> subject.report(DataIssue.of("missed-doses-unusable", problem, handling, record)));
    }

    private static Optional<Toxicity> tooFew(Subject subject, DltWindow window, int least) {
        boolean over = window.isComplete() || window.lastTreatmentDay().isPresent();
        // A drug that was stopped gets no further dose, though the others go on.
        List<WindowDoses> lacking = subject.get(WindowDoses.OF).stream()
                .filter(doses -> doses.given() < least
                        && (over || !DrugPages.ending(subject, doses.drug()).isEmpty()))
                .toList();
        if (lacking.isEmpty()) {
            return Optional.empty();
        }
        List<Dated> stops = lacking.stream()
                .flatMap(doses -> DrugPages.lastDate(DrugPages.ending(subject, doses.drug())).stream())
                .toList();
        int day = Stream.concat(
                        window.lastTreatmentDay().stream(),
                        stops.stream().flatMap(stop -> window.day(stop.date()).stream()))
                .reduce(window.days(), Math::min);
        List<SdtmRecord> causes = related(subject, window, window.days())
                .filter(event -> event.ledTo(EventFilter.Consequence.DISCONTINUATION)
                        || event.ledTo(EventFilter.Consequence.DELAY))
                .map(AdverseEvent::record)
                .toList();
        return Optional.of(found(
                "Too few doses of " + lacking.stream().map(WindowDoses::drug).collect(Collectors.joining(" and ")),
                Math.max(1, day),
                "Fewer than " + least + " doses of each drug in the window",
                causes,
                Stream.concat(window.sources().stream(), stops.stream().map(Dated::source))));
    }

    private static Optional<Toxicity> delayed(Subject subject, DltWindow window, int longest) {
        int due = subject.plan().safety().cycleDays() + 1;
        Optional<Integer> began = subject.get(FirstCycle.NEXT_BEGINS).flatMap(window::day);
        if (began.map(day -> day <= due + longest).orElse(window.daysOnTreatment() <= due + longest)) {
            return Optional.empty();
        }
        List<SdtmRecord> causes = related(subject, window, due + longest)
                .filter(event -> event.record()
                                        .date("AEENDTC")
                                        .map(PartialDate::latest)
                                        .flatMap(window::day)
                                        .orElse(due)
                                >= due
                        && event.ledTo(EventFilter.Consequence.DELAY))
                .map(AdverseEvent::record)
                .toList();
        return Optional.of(found(
                began.map(day -> "Cycle 2 began " + (day - due) + " days late").orElse("Cycle 2 is overdue"),
                window.days(),
                "Next cycle more than " + longest + " days late",
                causes,
                window.sources().stream()));
    }

    private static Stream<AdverseEvent> related(Subject subject, DltWindow window, int lastDay) {
        return subject.get(AdverseEvent.EMERGENT).stream()
                .filter(event ->
                        event.related() && event.onset().flatMap(window::day).orElse(1) <= lastDay);
    }

    private static Toxicity found(
            String what, int day, String criterion, List<SdtmRecord> causes, Stream<SdtmRecord> dates) {
        return new Toxicity(
                Toxicity.Origin.DOSING,
                what,
                Optional.empty(),
                day,
                false,
                causes.isEmpty() ? Verdict.POSSIBLE : Verdict.MET,
                criterion
                        + (causes.isEmpty() ? "; to judge: whether toxicity was the cause" : ", after a related event"),
                Stream.concat(causes.stream(), dates).distinct().toList());
    }
}
