package org.trialstream.safety.escalation;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.dlt.DltEvaluable;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.plan.Plan;
import org.trialstream.plan.dosefinding.DoseFindingSettings;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.dlt.DltOutputs;
import org.trialstream.safety.dlt.Toxicity;
import org.trialstream.safety.dlt.Verdict;
import org.trialstream.sdtm.SdtmRecord;

/**
 * A treated subject who is in an escalation, or may be.
 *
 * @param level empty where it is unknown; the participant's own level then means nothing
 * @param exclusion why the subject is not DLT-evaluable
 * @param unflagged whether the subject has no DLT, yet meets a criterion in the window
 */
record Enrollee(Optional<DoseLevel> level, Participant participant, Optional<String> exclusion, boolean unflagged) {
    static final Derivation<List<Fact<Enrollee>>> OF = Enrollee::derive;

    private static final Rule WITH_DLT = new Rule("dlt.in-window", "The investigator flagged a DLT in the window.");
    private static final Rule COMPLETE =
            new Rule("dlt.window-complete", "The subject was followed through the window without a DLT.");
    private static final Rule PARTIAL =
            new Rule("dlt.window-incomplete", "No DLT so far; follow-up runs to the subject's own last contact.");

    boolean isIn(String escalation) {
        return level.filter(own -> own.escalation().equals(escalation)).isPresent();
    }

    private static List<Fact<Enrollee>> derive(Subject subject) {
        DoseFindingSettings settings = subject.plan().doseFinding().orElseThrow();
        DltWindow window = subject.get(DltWindow.OF);
        boolean treated = AnalysisSets.SAFETY.contains(subject);
        // A DLT that arrives before its subject's DM or EX must not pass unseen.
        if (!DoseLevel.takesPart(subject)
                || subject.records("DM").stream().anyMatch(settings.expansion()::anyHolds)
                || (!treated
                        && window.flagged().isEmpty()
                        && subject.get(Dosing.GIVEN).isEmpty())) {
            return List.of();
        }
        Optional<DoseLevel> level = subject.get(DoseLevel.OF).filter(any -> treated);
        if (level.isEmpty()) {
            reportUnknownLevel(subject, settings, treated);
        }
        Optional<Escalation> escalation =
                level.map(own -> settings.escalations().get(own.escalation()));
        Optional<Integer> dltDay =
                window.dlts().stream().map(DltWindow.Flagged::day).findFirst();
        List<SdtmRecord> late = subject.get(Toxicity.LATE).stream()
                .flatMap(one -> one.sources().stream())
                .toList();
        var participant = new Participant(
                level.map(DoseLevel::index).orElse(0),
                window.firstDose().map(LocalDate::toEpochDay).orElse(0L),
                Math.min(window.followedDays(), window.days()),
                Math.min(
                        window.daysOnTreatment(),
                        escalation.map(own -> own.escalateAfter().days()).orElse(0)),
                dltDay,
                !late.isEmpty(),
                dltDay.isEmpty()
                        && !window.isComplete()
                        && window.lastTreatmentDay().isEmpty(),
                escalation
                        .filter(own -> DltOutputs.set(own.counts()).contains(subject))
                        .isPresent(),
                DltEvaluable.SET.contains(subject));
        boolean unflagged = dltDay.isEmpty()
                && subject.get(Toxicity.SCREENED).stream()
                        .anyMatch(one -> one.verdict() == Verdict.MET && one.day() <= window.days());
        Rule withoutDlt = window.isComplete() ? COMPLETE : PARTIAL;
        return List.of(new Fact<>(
                new Enrollee(level, participant, subject.get(DltEvaluable.EXCLUSION), unflagged),
                dltDay.isPresent() ? WITH_DLT : withoutDlt,
                Stream.of(
                                subject.records("DM"),
                                window.sources(),
                                window.dlts().stream()
                                        .map(DltWindow.Flagged::record)
                                        .toList(),
                                late)
                        .flatMap(List::stream)
                        .distinct()
                        .toList()));
    }

    private static void reportUnknownLevel(Subject subject, DoseFindingSettings settings, boolean treated) {
        Plan plan = subject.plan();
        String arm = DoseLevel.arm(subject);
        // Where none of the plan's arms is a level, the fault is the plan's, and the recommendation says so once.
        if (treated
                && plan.arm(arm).isPresent()
                && plan.arms().stream()
                        .allMatch(own -> DoseLevel.named(settings, own).isEmpty())) {
            return;
        }
        subject.report(DataIssue.of(
                "dose-level-unknown",
                treated
                        ? "The arm '" + arm + "' is none of the plan's dose levels."
                        : "The subject has a dose or a DLT, but is not in the safety analysis set.",
                "The subject is left out of the dose recommendation, which says so.",
                subject.records("DM")));
    }
}
