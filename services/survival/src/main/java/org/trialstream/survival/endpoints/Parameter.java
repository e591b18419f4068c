package org.trialstream.survival.endpoints;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.response.ModifiedIntentToTreat;
import org.trialstream.clinical.response.Reading;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.plan.survival.Endpoint;

/** An endpoint under one reading of the scans: one PARAMCD of ADTTE. It derives nothing for a subject with no origin. */
public final class Parameter implements Derivation<Optional<Fact<Outcome>>> {
    private final Endpoint endpoint;
    private final Reading reading;
    private final Plan plan;
    private final Derivation<Optional<Milestone>> origin;
    private final Population population;

    private Parameter(Plan plan, Endpoint endpoint, Reading reading) {
        this.plan = plan;
        this.endpoint = endpoint;
        this.reading = reading;
        this.origin = new Origins(endpoint, reading);
        Population set = switch (endpoint.set()) {
            case FULL -> AnalysisSets.FULL;
            case MODIFIED_ITT -> ModifiedIntentToTreat.SET;
            case SAFETY -> AnalysisSets.SAFETY;
        };
        this.population = set.where(
                set.title() + Origins.whoHasOne(endpoint),
                subject -> subject.get(origin).isPresent());
    }

    /** An endpoint that rests on scans comes once for each evaluator and set of criteria, the primary one first. */
    public static List<Parameter> all(Plan plan) {
        return plan.survival().resolvedEndpoints().stream()
                .flatMap(endpoint -> Reading.all(plan).stream()
                        .limit(endpoint.kind().endsAtProgression() ? Long.MAX_VALUE : 1)
                        .map(reading -> new Parameter(plan, endpoint, reading)))
                .toList();
    }

    public Endpoint endpoint() {
        return endpoint;
    }

    public Reading reading() {
        return reading;
    }

    public Population population() {
        return population;
    }

    public String id() {
        return endpoint.id() + reading.suffix(plan);
    }

    public String title() {
        return endpoint.title() + (endpoint.kind().endsAtProgression() ? ": " + reading.title() : "");
    }

    public String paramcd() {
        Reading primary = Reading.primary(plan);
        String criteria = switch (reading.criteria()) {
            case RECIST -> "R";
            case IRRECIST -> "IR";
            case IRECIST -> "I";
        };
        String evaluator = reading.evaluator() == Evaluator.CENTRAL ? "CEN" : "INV";
        return (reading.criteria() == primary.criteria() ? "" : criteria)
                + endpoint.paramcd()
                + (reading.evaluator() == primary.evaluator() ? "" : evaluator);
    }

    /** The ways in which the plan lets this time end, events first. */
    public List<Reason> reasons() {
        Endpoint.Kind kind = endpoint.kind();
        var reasons = new LinkedHashSet<Reason>();
        reasons.add(
                kind.endsAtProgression()
                        ? Reason.PROGRESSION
                        : kind.endsAtDeath() ? Reason.DEATH : Reason.DISCONTINUATION);
        if (kind.endsAtDeath()) {
            reasons.add(Reason.DEATH);
        }
        endpoint.censoring().forEach(rule -> reasons.add(Reason.of(rule.rule())));
        // Between them, these two rules leave nobody over.
        if (!reasons.containsAll(List.of(Reason.ON_TREATMENT, Reason.IN_FOLLOW_UP))) {
            reasons.add(Reason.ONGOING);
        }
        return reasons.stream()
                .sorted(Comparator.comparing(reason -> !reason.isEvent()))
                .toList();
    }

    /** The subject's one fact, as an output wants it. */
    public <F> Derivation<List<Fact<F>>> facts(BiFunction<Subject, Outcome, F> value) {
        return subject -> subject.get(this).stream()
                .map(fact -> fact.map(outcome -> value.apply(subject, outcome)))
                .toList();
    }

    public Derivation<List<Fact<Outcome>>> facts() {
        return facts((subject, outcome) -> outcome);
    }

    /** Whether a censored subject is still followed for the event. */
    public static boolean isFollowed(Subject subject, Outcome outcome) {
        return outcome.reason().isProvisional() && !new Disposition(subject).isOffStudy();
    }

    @Override
    public Optional<Fact<Outcome>> derive(Subject subject) {
        return subject.get(origin).map(start -> {
            Ending ending = new CensoringTable(new Course(subject, endpoint, reading, start)).decide();
            if (ending.date().isBefore(start.date())) {
                subject.report(DataIssue.of(
                        "event-before-origin",
                        "The event for " + paramcd() + " is dated before the day from which it is timed.",
                        "It is placed on that day.",
                        ending.at().sources()));
            }
            Reason reason = ending.reason();
            return new Fact<>(
                    new Outcome(
                            start.date(),
                            Days.later(start.date(), ending.date()),
                            reason,
                            start.flag(),
                            ending.at().flag()),
                    new Rule(
                            id() + "." + reason.id(),
                            (reason.isEvent() ? "Event. " : "Censored. ") + reason.label() + "."),
                    Stream.of(ending.at().sources(), ending.causes(), start.sources())
                            .flatMap(List::stream)
                            .distinct()
                            .toList());
        });
    }
}
