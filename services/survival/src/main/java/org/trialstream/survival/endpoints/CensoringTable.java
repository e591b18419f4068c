package org.trialstream.survival.endpoints;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Baseline;
import org.trialstream.clinical.response.Progression;
import org.trialstream.plan.survival.CensoringRule;
import org.trialstream.sdtm.SdtmRecord;

/**
 * Applies an endpoint's rules in order: the first that applies decides. Where none does, the first event stands, or
 * the subject is censored as ongoing. Whatever the rule, no date from after a new therapy or after the treatment
 * window is used where the list has a rule for those.
 */
final class CensoringTable {
    private final Course course;
    private final List<CensoringRule> rules;
    private final Optional<Ending> event;
    private final LocalDate lastDayThatCounts;

    CensoringTable(Course course) {
        this.course = course;
        this.rules = course.endpoint().censoring();
        this.event = course.event();
        this.lastDayThatCounts = rules.stream()
                .flatMap(rule -> limit(rule).stream())
                .map(Milestone::date)
                .min(Comparator.naturalOrder())
                .orElse(LocalDate.MAX);
    }

    Ending decide() {
        for (CensoringRule rule : rules) {
            Optional<Ending> ending = apply(rule);
            if (ending.isPresent()) {
                return ending.get();
            }
        }
        return event.or(() -> withoutEvent(Reason.DIED, course.disposition().died()))
                .orElseGet(() -> censored(Reason.ONGOING, List.of()));
    }

    private Optional<Ending> apply(CensoringRule rule) {
        Reason reason = Reason.of(rule.rule());
        Disposition disposition = course.disposition();
        return switch (rule.rule()) {
            case NO_ADEQUATE_BASELINE -> noAdequateBaseline(rule);
            case NO_ASSESSMENT_AT_ORIGIN -> atOrigin(reason, !isAssessedAtOrigin());
            case EARLY_DEATH ->
                event.filter(first -> first.reason() == Reason.DEATH
                        && studyDays(first.date()) < course.scans().dayOf(1));
            case NO_ASSESSMENT -> atOrigin(reason, isUnassessed());
            case CLINICAL_PROGRESSION -> clinicalProgression();
            case NEW_THERAPY ->
                binding(rule)
                        .filter(limit -> event.isEmpty() || comesAfterTherapy(event.get(), rule))
                        .map(limit -> censored(reason, limit.sources()));
            case AFTER_TREATMENT ->
                binding(rule).filter(this::endsFollowUp).map(limit -> censored(reason, limit.sources()));
            case MISSED_ASSESSMENTS ->
                event.filter(first -> followsGap(first, rule))
                        .map(first -> censored(reason, first.at().sources()));
            case DIED -> withoutEvent(reason, disposition.died());
            case WITHDREW_CONSENT -> withoutEvent(reason, disposition.withdrewConsent());
            case LOST_TO_FOLLOW_UP -> withoutEvent(reason, disposition.lostToFollowUp());
            case NEVER_TREATED ->
                withoutEventIf(reason, course.subject().get(Dosing.GIVEN).isEmpty());
            case LEFT_UNASSESSED -> withoutEvent(reason, isUnassessed() ? disposition.endOfStudy() : List.of());
            case NOT_ASSESSED -> notAssessed();
            case OFF_STUDY -> withoutEvent(reason, disposition.endOfStudy());
            case ON_TREATMENT ->
                withoutEventIf(reason, disposition.offTreatment().isEmpty());
            case IN_FOLLOW_UP ->
                withoutEvent(reason, disposition.died().isEmpty() ? disposition.offTreatment() : List.of());
            case CURRENT -> withoutEventIf(reason, isCurrent().orElse(false));
            case NOT_CURRENT -> withoutEventIf(reason, !isCurrent().orElse(true));
        };
    }

    /** The last day whose assessments a rule lets count. */
    private Optional<Milestone> limit(CensoringRule rule) {
        if (rule.rule() == CensoringRule.Name.NEW_THERAPY) {
            return therapy()
                    .map(start ->
                            new Milestone(start.date().minusDays(rule.sameDayAssessment() ? 0 : 1), start.sources()));
        }
        return rule.days()
                .flatMap(days -> course.disposition()
                        .treatmentEnd()
                        .map(end -> new Milestone(end.date().plusDays(days), end.sources())));
    }

    /** The rule's limit, unless another rule has an earlier one. */
    private Optional<Milestone> binding(CensoringRule rule) {
        return limit(rule).filter(limit -> !limit.date().isAfter(lastDayThatCounts));
    }

    private Optional<Milestone> therapy() {
        return course.subject().get(Timeline.NEW_THERAPY).map(Milestone::of);
    }

    private boolean comesAfterTherapy(Ending first, CensoringRule rule) {
        LocalDate known = rule.untilConfirmed() && first.reason() == Reason.PROGRESSION
                ? course.progression().map(Progression::confirmedOn).orElse(first.date())
                : first.date();
        return therapy().filter(start -> start.date().isBefore(known)).isPresent();
    }

    /** Whether a day comes after a new therapy that this endpoint censors for. */
    private boolean isAfterTherapy(LocalDate date) {
        return rules.stream().anyMatch(rule -> rule.rule() == CensoringRule.Name.NEW_THERAPY)
                && therapy().filter(start -> start.date().isBefore(date)).isPresent();
    }

    /** While dosing goes on, the latest dose is only the last so far; that alone is no discontinuation. */
    private boolean endsFollowUp(Milestone limit) {
        Optional<LocalDate> end = event.map(Ending::date)
                .or(() -> course.subject().get(Timeline.DEATH).map(Dated::date));
        return end.map(date -> date.isAfter(limit.date()))
                .orElseGet(() -> !course.disposition().offTreatment().isEmpty()
                        || course.adequate()
                                .anyMatch(assessment -> assessment.date().isAfter(limit.date())));
    }

    private Optional<Ending> noAdequateBaseline(CensoringRule rule) {
        Baseline baseline = course.tumor().baseline();
        if (baseline.adequate()) {
            return Optional.empty();
        }
        return rule.unlessDeathWithinWeeks()
                .flatMap(weeks -> course.death()
                        .filter(death -> studyDays(death.date()) <= 7 * weeks && !isAfterTherapy(death.date())))
                .or(() -> Optional.of(new Ending(Reason.NO_ADEQUATE_BASELINE, course.origin(), baseline.sources())));
    }

    /** The disease was seen, and had not progressed, within one scan interval and its window before the origin. */
    private boolean isAssessedAtOrigin() {
        LocalDate origin = course.origin().date();
        if (course.progression().filter(found -> !found.date().isAfter(origin)).isPresent()) {
            return false;
        }
        return course.tumor().assessments().stream()
                .filter(assessment ->
                        assessment.isAdequate() && !assessment.date().isAfter(origin))
                .map(Assessment::date)
                .max(Comparator.naturalOrder())
                .or(() -> course.tumor().baseline().adequate() ? Optional.of(course.start()) : Optional.empty())
                .filter(seen -> isWithinScans(seen, origin, 1))
                .isPresent();
    }

    /** Scans and deaths after a new therapy that censors are not considered. */
    private Optional<Ending> notAssessed() {
        Optional<Milestone> censoring =
                therapy().filter(start -> isAfterTherapy(start.date().plusDays(1)));
        if (censoring.isEmpty()) {
            return withoutEventIf(Reason.NOT_ASSESSED, isUnassessed());
        }
        boolean nothingCounts = event.map(first -> isAfterTherapy(first.date())).orElse(true)
                && course.adequate().allMatch(assessment -> assessment.date().isAfter(lastDayThatCounts));
        return censoring
                .filter(any -> nothingCounts)
                .map(start -> censored(Reason.NOT_ASSESSED_BEFORE_THERAPY, start.sources()));
    }

    private boolean isUnassessed() {
        return course.adequate().findAny().isEmpty();
    }

    /** An event at the last adequate assessment, for a subject who stopped for progression that no scan documents. */
    private Optional<Ending> clinicalProgression() {
        if (course.progression().filter(found -> !isAfterTherapy(found.date())).isPresent()) {
            return Optional.empty();
        }
        return Timeline.dates(
                        course.subject(), course.subject().plan().response().clinicalProgression())
                .map(stop -> new Milestone(
                        stop.isImputed()
                                ? Days.later(stop.date(), course.origin().date())
                                : stop.date(),
                        List.of(stop.source())))
                .filter(stop -> !stop.date().isBefore(course.origin().date()) && !isAfterTherapy(stop.date()))
                .min(Milestone.BY_DATE)
                .map(stop -> new Ending(Reason.CLINICAL_PROGRESSION, lastAdequate(), stop.sources()));
    }

    /** Unlike a censoring date, this may be an immune-related progression that was never confirmed. */
    private Milestone lastAdequate() {
        return Stream.concat(Stream.of(course.origin()), course.adequate().map(Milestone::censoringAt))
                .filter(day -> day.equals(course.origin()) || !day.date().isAfter(lastDayThatCounts))
                .max(Milestone.BY_DATE)
                .orElse(course.origin());
    }

    private boolean followsGap(Ending first, CensoringRule rule) {
        if (rule.unlessWithinWeeks()
                .filter(weeks -> studyDays(first.date()) <= 7 * weeks)
                .isPresent()) {
            return false;
        }
        Optional<LocalDate> previous = course.adequate()
                .filter(assessment -> !assessment.date().isAfter(lastDayBefore(first)))
                .map(Assessment::censoringDate)
                .max(Comparator.naturalOrder());
        LocalDate from = previous.orElse(course.periodStart());
        if (rule.gapOverWeeks().isPresent()) {
            return Days.between(from, first.date()) > 7 * rule.gapOverWeeks().get();
        }
        return (from.equals(course.start()) && rule.unlessWithinWeeks().isPresent())
                || !isWithinScans(from, first.date(), 2);
    }

    /** Unknown without a cut-off to measure against. */
    private Optional<Boolean> isCurrent() {
        return course.subject()
                .plan()
                .cutoff()
                .map(cutoff -> isWithinScans(lastSeen().date(), cutoff, 1));
    }

    private boolean isWithinScans(LocalDate assessed, LocalDate date, int scansAhead) {
        return Days.between(assessed, date) <= course.scans().allowance(studyDays(assessed), scansAhead);
    }

    private Optional<Ending> atOrigin(Reason reason, boolean applies) {
        return applies ? Optional.of(new Ending(reason, course.origin(), List.of())) : Optional.empty();
    }

    private Optional<Ending> withoutEvent(Reason reason, List<SdtmRecord> causes) {
        return event.isEmpty() && !causes.isEmpty() ? Optional.of(censored(reason, causes)) : Optional.empty();
    }

    private Optional<Ending> withoutEventIf(Reason reason, boolean applies) {
        return event.isEmpty() && applies ? Optional.of(censored(reason, List.of())) : Optional.empty();
    }

    private Ending censored(Reason reason, List<SdtmRecord> causes) {
        return new Ending(reason, lastSeen(), causes);
    }

    private Milestone lastSeen() {
        return course.lastSeen(event.map(first -> Days.earlier(lastDayThatCounts, lastDayBefore(first)))
                .orElse(lastDayThatCounts));
    }

    /** A scan on the day of death came before it. */
    private static LocalDate lastDayBefore(Ending first) {
        return first.date().minusDays(first.reason() == Reason.PROGRESSION ? 1 : 0);
    }

    private int studyDays(LocalDate date) {
        return Days.between(course.start(), date);
    }
}
