package org.trialstream.reporting.population.history;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.OnTreatment;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.plan.population.MedicationSettings;
import org.trialstream.plan.population.TherapySettings;
import org.trialstream.reporting.population.history.Intervention.Kind;
import org.trialstream.sdtm.SdtmRecord;

/** Reads CM or PR. Records of something that did not take place are no interventions. */
record InterventionReader(String domain) implements Derivation<List<Intervention>> {
    @Override
    public List<Intervention> derive(Subject subject) {
        List<Intervention> all = subject.records(domain).stream()
                .filter(SdtmRecord::occurred)
                .map(record -> read(subject, record))
                .toList();
        List<SdtmRecord> uncoded = all.stream()
                .map(Intervention::record)
                .filter(record -> isDrug() && !CodedTerm.isCoded(record.text("CMDECOD")))
                .toList();
        if (!uncoded.isEmpty()) {
            subject.report(DataIssue.of(
                    "medication-uncoded",
                    "A medication has no preferred term.",
                    "It is counted under its reported name, marked as uncoded.",
                    uncoded));
        }
        return all;
    }

    private Intervention read(Subject subject, SdtmRecord record) {
        Interval when = Interval.of(subject, record);
        Kind kind = kind(subject, record);
        MedicationSettings settings = subject.plan().population().medications();
        List<String> classes = isDrug() ? classes(record, settings) : List.of();
        if (kind.isAntiCancer()) {
            return antiCancer(subject, when, kind, classes);
        }
        boolean counts = !settings.studyMedication().anyHolds(record);
        boolean prior = subject.get(Dosing.FIRST_DOSE)
                .map(when::startsBefore)
                .orElseGet(() -> subject.get(Dosing.GIVEN).isEmpty());
        boolean concomitant = counts && isOnTreatment(subject, when);
        if (concomitant && when.start().isEmpty() && !prior) {
            subject.report(DataIssue.of(
                    "intervention-undated",
                    "The medication or procedure has no start date.",
                    "It counts as concomitant, but not as prior.",
                    record));
        }
        return new Intervention(
                when,
                kind,
                classes,
                counts && prior && !settings.premedication().anyHolds(record),
                concomitant,
                false);
    }

    private Intervention antiCancer(Subject subject, Interval when, Kind kind, List<String> classes) {
        Optional<Dated> start = subject.get(Timeline.START);
        boolean prior = subject.plan().population().therapies().prior().anyHolds(when.record())
                || start.map(when::startsBefore)
                        .orElseGet(() -> subject.get(Dosing.GIVEN).isEmpty());
        Optional<Integer> days =
                start.flatMap(day -> when.start().map(first -> Days.between(day.date(), first.date())));
        if (!prior && days.equals(Optional.of(0))) {
            subject.report(DataIssue.of(
                    "therapy-on-start-date",
                    "An anti-cancer therapy starts on the study's start date.",
                    "It is listed with subsequent therapy, but counts neither as prior nor as subsequent.",
                    when.record()));
        }
        // The drugs of prior lines seldom have an end date, and must not be taken to go on.
        boolean open = !prior || when.end().isPresent() || when.isMarkedOngoing();
        return new Intervention(
                when,
                kind,
                classes,
                prior,
                when.start().isPresent() && open && isOnTreatment(subject, when),
                !prior && days.orElse(0) > 0);
    }

    /** A medication with no end goes on. A procedure with no end is over within the day, month or year of its start. */
    private boolean isOnTreatment(Subject subject, Interval when) {
        return subject.get(OnTreatment.PERIOD)
                .filter(period -> {
                    boolean over = when.endsBefore(period.firstDose())
                            || (!isDrug()
                                    && when.end().isEmpty()
                                    && !when.isMarkedOngoing()
                                    && when.startsBefore(period.firstDose()));
                    boolean later = period.lastDay()
                            .flatMap(last ->
                                    when.start().map(first -> first.date().isAfter(last)))
                            .orElse(false);
                    return !over && !later;
                })
                .isPresent();
    }

    private Kind kind(Subject subject, SdtmRecord record) {
        TimelineSettings timeline = subject.plan().timeline();
        TherapySettings settings = subject.plan().population().therapies();
        // What the timeline passes over, such as palliative radiation, is anti-cancer therapy all the same.
        boolean antiCancer = settings.prior().anyHolds(record)
                || Stream.concat(timeline.newDrugTherapy().stream(), timeline.newOtherTherapy().stream())
                        .anyMatch(source -> source.date().domain().equals(domain)
                                && source.where().allHold(record));
        if (isDrug()) {
            return antiCancer ? Kind.SYSTEMIC : Kind.MEDICATION;
        } else if (!antiCancer) {
            return Kind.PROCEDURE;
        } else if (settings.isRadiotherapy(record)) {
            return Kind.RADIOTHERAPY;
        } else if (settings.isSurgery(record)) {
            return Kind.SURGERY;
        }
        subject.report(DataIssue.of(
                "therapy-kind-unknown",
                "Nothing says whether the anti-cancer procedure is radiotherapy or surgery.",
                "It counts as anti-cancer therapy, but as neither of the two.",
                record));
        return Kind.OTHER_ANTI_CANCER;
    }

    private static List<String> classes(SdtmRecord record, MedicationSettings settings) {
        List<String> names = record.values().names();
        return settings.classVariables().stream()
                .map(stem -> names.stream()
                        .filter(name -> name.equals(stem)
                                || (name.startsWith(stem)
                                        && name.substring(stem.length()).matches("_?\\d+")))
                        .map(record::term)
                        .filter(term -> CodedTerm.isCoded(term) && !term.equals("MULTIPLE"))
                        .distinct()
                        .sorted()
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private boolean isDrug() {
        return domain.equals("CM");
    }
}
