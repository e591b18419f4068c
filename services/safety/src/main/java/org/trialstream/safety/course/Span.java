package org.trialstream.safety.course;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.Predicate;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.FirstCycle;
import org.trialstream.clinical.OnTreatment;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.Plan;
import org.trialstream.plan.TimelineSettings;
import org.trialstream.plan.safety.Period;

/** A period of the subject's course, under the plan's window or an output's own. */
public record Span(Period period, Optional<Integer> windowDays) {
    public static final Span ON_TREATMENT = new Span(Period.ON_TREATMENT, Optional.empty());

    /** The last day known alive, which for the dead is the day of death. */
    public static final Derivation<Optional<Dated>> LAST_ALIVE =
            subject -> subject.get(Timeline.DEATH).or(() -> subject.get(Timeline.LAST_CONTACT));

    /** The days from the first to the last, both included. There are none where the last comes before the first. */
    public record Bounds(LocalDate first, LocalDate last) {
        private static final Bounds ALWAYS = new Bounds(LocalDate.MIN, LocalDate.MAX);
        private static final Bounds NEVER = new Bounds(LocalDate.MAX, LocalDate.MIN);

        public Bounds from(LocalDate day) {
            return new Bounds(Days.later(first, day), last);
        }

        public Bounds until(LocalDate day) {
            return new Bounds(first, Days.earlier(last, day));
        }

        public boolean isEmpty() {
            return last.isBefore(first);
        }

        boolean contains(LocalDate day) {
            return !day.isBefore(first) && !day.isAfter(last);
        }
    }

    public Span in(Period other) {
        return new Span(other, windowDays);
    }

    public Optional<Integer> days(Plan plan) {
        return windowDays.or(() -> plan.timeline().onTreatment().daysAfterLastDose());
    }

    public Optional<OnTreatment> onTreatment(Subject subject) {
        Plan plan = subject.plan();
        return subject.get(new OnTreatment.Window(new TimelineSettings.OnTreatment(
                days(plan), plan.timeline().onTreatment().endsAtNewDrugTherapy())));
    }

    /** Tests dates that are already known not to precede the first dose. */
    public Predicate<LocalDate> dates(Subject subject) {
        return bounds(subject)::contains;
    }

    /** With no dated dose, every day is on treatment. */
    public Bounds bounds(Subject subject) {
        Bounds window = onTreatment(subject)
                .map(open -> new Bounds(open.firstDose().date(), open.lastDay().orElse(LocalDate.MAX)))
                .orElse(Bounds.ALWAYS);
        return switch (period) {
            case ON_TREATMENT -> window;
            case CYCLE_1 ->
                subject.get(FirstCycle.NEXT_BEGINS)
                        .map(next -> window.until(next.minusDays(1)))
                        .orElse(window);
            case LATER_CYCLES ->
                subject.get(FirstCycle.NEXT_BEGINS).map(window::from).orElse(Bounds.NEVER);
            case LATE ->
                days(subject.plan())
                        .flatMap(days -> subject.get(Dosing.LAST_DOSE)
                                .map(last -> Bounds.ALWAYS.from(last.date().plusDays(days + 1L))))
                        .orElse(Bounds.NEVER);
            case ANY_TIME -> Bounds.ALWAYS;
        };
    }

    /** A footnote that says what the period is. */
    public String describe(Plan plan) {
        String window = "On treatment: from the first dose"
                + days(plan).map(days -> " to " + days + " days after the last").orElse(" on")
                + (plan.timeline().onTreatment().endsAtNewDrugTherapy()
                        ? ", but not once a new anti-cancer drug has begun."
                        : ".");
        return window
                + switch (period) {
                    case ON_TREATMENT -> "";
                    case CYCLE_1 -> " Cycle 1 only, which lasts until the first dose of the next cycle.";
                    case LATER_CYCLES -> " From the first dose of Cycle 2 only.";
                    case LATE -> " This output covers what began after those days.";
                    case ANY_TIME -> " This output is not limited to that period.";
                };
    }

    public static Optional<Integer> studyDay(Subject subject, Optional<LocalDate> date) {
        return date.flatMap(day -> subject.get(Dosing.FIRST_DOSE).map(first -> Days.studyDay(first.date(), day)));
    }
}
