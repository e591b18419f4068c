package org.trialstream.clinical.response.lesions;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Baseline;
import org.trialstream.clinical.response.ScanDates;
import org.trialstream.plan.response.BaselineSettings;
import org.trialstream.plan.response.LesionSettings;
import org.trialstream.sdtm.SdtmRecord;

/** Whether a reader's baseline is adequate, and the disease measurable. */
public final class BaselineLesions {
    private BaselineLesions() {}

    public static Baseline judge(Subject subject, Read read) {
        BaselineSettings settings = subject.plan().response().baseline();
        List<Lesion> unassessed = read.lesions().stream()
                .filter(lesion -> lacksBaseline(lesion, read.atBaseline(lesion)))
                .toList();
        unassessed.forEach(lesion -> subject.report(DataIssue.of(
                "lesion-without-baseline",
                "Lesion " + lesion.id() + " was not assessed at baseline.",
                lesion.role() == Lesion.Role.TARGET
                        ? "It is left out of every sum, and the target lesions can show PD but no other response."
                        : "It is followed as a non-target lesion all the same.",
                lesion.record())));
        List<SdtmRecord> sources = Stream.concat(
                        read.baselineRecords().stream(), unassessed.stream().map(Lesion::record))
                .toList();
        Optional<String> shortcoming =
                settings.required() ? shortcoming(subject, read, settings, unassessed) : Optional.empty();
        shortcoming.ifPresent(text ->
                subject.report(inadequate(text, sources.stream().limit(1).toList())));
        return new Baseline(
                shortcoming,
                hasMeasurableDisease(subject, read) ? Baseline.Disease.MEASURABLE : Baseline.Disease.NON_MEASURABLE,
                read.baseline().map(evaluation -> evaluation.dates().first()),
                sources);
    }

    public static DataIssue inadequate(String shortcoming, List<SdtmRecord> records) {
        return DataIssue.of(
                "baseline-inadequate",
                shortcoming,
                "The baseline is not adequate, with what follows from that under the plan for best response and censoring.",
                records);
    }

    /** The last day on which a scan can be a baseline: the start date, or the first dose if that is later. */
    static LocalDate lastDay(Subject subject, LocalDate start) {
        return subject.get(Dosing.FIRST_DOSE)
                .map(dose -> Days.later(start, dose.date()))
                .orElse(start);
    }

    private static boolean lacksBaseline(Lesion lesion, Finding finding) {
        return switch (lesion.role()) {
            case TARGET -> finding.size().isEmpty();
            case NON_TARGET -> finding.state() == Finding.State.NOT_ASSESSED;
            case NEW -> false;
        };
    }

    private static Optional<String> shortcoming(
            Subject subject, Read read, BaselineSettings settings, List<Lesion> unassessed) {
        LocalDate start = subject.get(Timeline.START).orElseThrow().date();
        LocalDate end = lastDay(subject, start);
        if (read.baseline().isEmpty()) {
            boolean identified = read.lesions().stream()
                    .filter(lesion -> lesion.role() != Lesion.Role.NEW)
                    .anyMatch(lesion -> lesion.record()
                            .completeDate("TUDTC")
                            .filter(day -> !day.isAfter(end))
                            .isPresent());
            return identified
                            && !settings.everyLesion()
                            && settings.windowDays().isEmpty()
                    ? Optional.empty()
                    : Optional.of("No lesion was assessed at baseline.");
        }
        ScanDates dates = read.baseline().get().dates();
        List<String> methods = read.baseline().get().findings().values().stream()
                .map(Finding::method)
                .toList();
        if (settings.everyLesion() && !unassessed.isEmpty()) {
            return Optional.of("Not every lesion was assessed at baseline.");
        } else if (settings.windowDays()
                .filter(days -> Days.between(dates.first(), start) > days
                        || dates.last().isAfter(end))
                .isPresent()) {
            return Optional.of("A baseline scan lies outside the "
                    + settings.windowDays().orElseThrow() + " days up to the start date.");
        } else if (settings.needsCtOrMri()
                && methods.stream()
                        .noneMatch(method -> method.isEmpty()
                                || method.matches(".*(\\b(CT|MRI?)\\b|COMPUTED TOMO|MAGNETIC RES).*"))) {
            return Optional.of("No baseline scan is CT or MRI.");
        }
        return Optional.empty();
    }

    private static boolean hasMeasurableDisease(Subject subject, Read read) {
        LesionSettings settings = subject.plan().response().lesions();
        List<Lesion> targets = read.lesions(Lesion.Role.TARGET);
        checkNumbers(subject, targets, settings);
        List<Lesion> measured = targets.stream()
                .filter(lesion -> read.atBaseline(lesion).size().isPresent())
                .toList();
        List<Lesion> unfit = measured.stream()
                .filter(lesion -> !lesion.isMeasurable(read.atBaseline(lesion), settings))
                .toList();
        unfit.forEach(lesion -> subject.report(DataIssue.of(
                "target-not-measurable",
                "Target lesion " + lesion.id() + " does not qualify as measurable at baseline.",
                "It is summed as the reader chose it"
                        + (settings.checkMeasurability() ? ", but does not make the disease measurable." : "."),
                lesion.record())));
        return settings.checkMeasurability() ? unfit.size() < measured.size() : !targets.isEmpty();
    }

    /** The pleural thicknesses together are one target lesion. */
    private static void checkNumbers(Subject subject, List<Lesion> targets, LesionSettings settings) {
        List<Lesion> others = targets.stream()
                .filter(lesion -> lesion.kind() != Lesion.Kind.PLEURAL_THICKNESS)
                .toList();
        int thicknesses = targets.size() - others.size();
        var excess = new ArrayList<String>();
        if (others.size() + Math.min(thicknesses, 1) > settings.maxTargets()) {
            excess.add(settings.maxTargets() + " target lesions");
        }
        if (others.stream().collect(Collectors.groupingBy(Lesion::organ)).values().stream()
                .anyMatch(inOrgan -> inOrgan.size() > settings.maxPerOrgan())) {
            excess.add(settings.maxPerOrgan() + " target lesions in one organ");
        }
        settings.pleura()
                .filter(pleura -> thicknesses > pleura.maxThicknesses())
                .ifPresent(pleura -> excess.add(pleura.maxThicknesses() + " pleural thicknesses"));
        excess.forEach(limit -> subject.report(DataIssue.of(
                "too-many-targets",
                "There are more than " + limit + ".",
                "All are summed, as the reader chose them.",
                targets.stream().map(Lesion::record).toList())));
    }
}
