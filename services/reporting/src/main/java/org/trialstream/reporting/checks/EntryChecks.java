package org.trialstream.reporting.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.reporting.population.baseline.Age;
import org.trialstream.reporting.population.baseline.Observed;
import org.trialstream.sdtm.SdtmRecord;

/** Consent, eligibility, randomization and the first dose, against each other and against DM. */
final class EntryChecks {
    static final List<Analysis.Check> ALL =
            List.of(EntryChecks::demographics, EntryChecks::order, EntryChecks::treatment, EntryChecks::eligibility);

    private EntryChecks() {}

    private static void demographics(Subject subject) {
        subject.get(Timeline.DEMOGRAPHICS).ifPresent(dm -> {
            if (!dm.has("SEX") || !(dm.has("AGE") || dm.has("BRTHDTC"))) {
                subject.report(DataIssue.of(
                        "demographics-missing",
                        "DM lacks the sex, or both the age and the date of birth.",
                        "It is shown as missing.",
                        dm));
            }
            Observed recorded = Age.recorded(subject);
            Observed derived = Age.atConsent(subject);
            if (Math.abs(recorded.number().orElse(Double.NaN) - derived.number().orElse(Double.NaN)) > 1) {
                subject.report(DataIssue.of(
                        "age-differs",
                        "The age is recorded as " + recorded.text() + ", but the dates give " + derived.text() + ".",
                        "The one that the plan names is used.",
                        derived.sources()));
            }
        });
    }

    private static void order(Subject subject) {
        Optional<Dated> consent = subject.get(Age.CONSENT);
        Optional<Dated> randomization = subject.get(Timeline.RANDOMIZATION);
        Optional<Dated> dose = subject.get(Dosing.FIRST_DOSE);
        requireOrder(
                subject,
                consent,
                randomization,
                "randomized-before-consent",
                "The subject was randomized before consenting.");
        requireOrder(subject, consent, dose, "dosed-before-consent", "The first dose precedes consent.");
        requireOrder(
                subject, randomization, dose, "dosed-before-randomization", "The first dose precedes randomization.");
    }

    private static void requireOrder(
            Subject subject, Optional<Dated> first, Optional<Dated> then, String check, String problem) {
        if (first.isPresent()
                && then.isPresent()
                && then.get().date().isBefore(first.get().date())) {
            subject.report(DataIssue.of(
                    check,
                    problem,
                    RecordChecks.AS_RECORDED,
                    first.get().source(),
                    then.get().source()));
        }
    }

    private static void treatment(Subject subject) {
        Optional<SdtmRecord> demographics = subject.get(Timeline.DEMOGRAPHICS);
        List<SdtmRecord> doses = subject.get(Dosing.GIVEN);
        if (demographics.isEmpty() || doses.isEmpty()) {
            return;
        }
        SdtmRecord dm = demographics.get();
        if (subject.plan().timeline().start() == TimelineSettings.Start.RANDOMIZATION
                && subject.get(Timeline.RANDOMIZATION_RECORD).isEmpty()) {
            subject.report(DataIssue.of(
                    "dosed-not-randomized",
                    "The subject was dosed, but has no record of randomization.",
                    "The subject counts as treated, but not as randomized.",
                    doses.get(0)));
        }
        if (dm.has("ARM") && dm.has("ACTARM") && !dm.is("ACTARM", dm.text("ARM"))) {
            subject.report(DataIssue.of(
                    "arms-differ",
                    "The subject was assigned to '" + dm.text("ARM") + "', but treated as '" + dm.text("ACTARM") + "'.",
                    "Each analysis set uses the arm that the plan names for it.",
                    dm));
        }
        subject.get(Dosing.FIRST_DOSE)
                .filter(first -> dm.date("RFXSTDTC")
                        .filter(date -> !date.covers(first.date()))
                        .isPresent())
                .ifPresent(first -> subject.report(DataIssue.of(
                        "first-dose-differs",
                        "RFXSTDTC is " + dm.text("RFXSTDTC") + ", but the first dose in EX is on " + first.date() + ".",
                        "EX is used.",
                        dm,
                        first.source())));
    }

    private static void eligibility(Subject subject) {
        if (!AnalysisSets.SAFETY.contains(subject)) {
            return;
        }
        List<SdtmRecord> failed = Stream.concat(
                        subject.records("DM").stream()
                                .filter(dm -> dm.is("ARMNRS", "SCREEN FAILURE") || dm.is("ARM", "SCREEN FAILURE")),
                        subject.records("DS").stream().filter(page -> page.is("DSDECOD", "SCREEN FAILURE")))
                .toList();
        if (!failed.isEmpty()) {
            subject.report(DataIssue.of(
                    "screen-failure-dosed",
                    "The subject failed screening, but was dosed.",
                    "The subject counts as treated.",
                    failed));
        }
        if (!subject.records("IE").isEmpty() && subject.records("DV").isEmpty()) {
            subject.report(DataIssue.of(
                    "ineligible-without-deviation",
                    "The subject was dosed without meeting the entry criteria, and no deviation is recorded.",
                    "No deviation is counted.",
                    subject.records("IE")));
        }
    }
}
