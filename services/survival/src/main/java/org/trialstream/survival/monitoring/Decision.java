package org.trialstream.survival.monitoring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.Plan;
import org.trialstream.plan.binding.Scalars;
import org.trialstream.plan.survival.Monitoring;
import org.trialstream.statistics.Cox;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.StandardNormal;
import org.trialstream.survival.comparisons.Comparison;
import org.trialstream.survival.comparisons.Intervals;
import org.trialstream.survival.comparisons.Stratified;
import org.trialstream.survival.endpoints.Parameter;

/** The result at a look beside its boundaries, and the tests that follow in fixed order. */
final class Decision {
    private static final String DECISION = "decision";
    private static final String VERDICT = "verdict";

    private record Tested(String parameter, String arm, Stratified timed) {}

    private final Plan plan;
    private final Monitoring monitoring;
    private final List<Parameter> evaluators;
    private final List<Parameter> later;

    /** @param evaluators the monitored endpoint by each evaluator who must agree, the primary one first */
    Decision(Plan plan, Monitoring monitoring, List<Parameter> evaluators, List<Parameter> later) {
        this.plan = plan;
        this.monitoring = monitoring;
        this.evaluators = evaluators;
        this.later = later;
    }

    Table<?> table() {
        Parameter primary = evaluators.get(0);
        return Table.of(
                        primary.id() + "-decision",
                        primary.title() + ", boundary decision",
                        AnalysisSets.FULL,
                        this::facts,
                        this::summarise)
                .slow();
    }

    private boolean isDue() {
        return Looks.named(plan, monitoring).isPresent()
                || monitoring.thenTest().stream().anyMatch(this::isDue);
    }

    private boolean isDue(Monitoring.LaterTest test) {
        return plan.cut()
                .equals(Optional.of(test.cut().orElse(monitoring.lastLook().cut())));
    }

    private List<Fact<Tested>> facts(Subject subject) {
        return Stream.concat(evaluators.stream(), later.stream())
                .filter(any -> isDue())
                .flatMap(parameter -> subject
                        .get(parameter.population().membership())
                        .flatMap(member -> subject.get(parameter)
                                .map(fact -> fact.map(outcome ->
                                        new Tested(parameter.id(), member.value(), Stratified.of(subject, outcome)))))
                        .stream())
                .toList();
    }

    private void summarise(Section<Tested> section, Cells cells) {
        cells.labelRow(DECISION, "Decision");
        Optional<String> obstacle = obstacle(section);
        if (obstacle.isPresent()) {
            cells.at(DECISION, section.total().none()).notEstimable(obstacle.get(), VERDICT);
            return;
        }
        for (Group<Tested> arm : section.comparedArms()) {
            var pair = new Pair(
                    section.total(), arm.name(), section.control().orElseThrow().name());
            boolean open = primary(pair, cells).filter(Verdict::isSignificant).isPresent();
            for (int i = 0; i < later.size(); i++) {
                open = laterTest(monitoring.thenTest().get(i), later.get(i), open, pair, cells);
            }
        }
        cells.footnote("The log-rank z is compared with the boundary; a negative z favours the test arm.");
        if (!monitoring.stopsForEfficacy()) {
            cells.footnote("The plan does not stop the trial for efficacy at an interim look.");
        }
        if (section.comparedArms().size() > 1) {
            cells.footnote("Each arm is tested at the full alpha, with no adjustment for the number of arms.");
        }
    }

    private Optional<String> obstacle(Section<Tested> section) {
        if (!isDue()) {
            return Optional.of("A decision is made only on a frozen cut that the plan names as a look: "
                    + monitoring.looks().stream().map(Monitoring.Look::cut).collect(Collectors.joining(", ")) + ".");
        } else if (!InterimMonitoring.isTested(section, monitoring)) {
            return Optional.of(InterimMonitoring.OTHER_PART);
        }
        return section.comparedArms().isEmpty()
                ? Optional.of("The plan has no arm to compare with a control.")
                : Optional.empty();
    }

    private Optional<Verdict> primary(Pair pair, Cells cells) {
        Parameter primary = evaluators.get(0);
        Group<Tested> group = pair.group(primary);
        Optional<Monitoring.Look> now = Looks.named(plan, monitoring);
        List<Monitoring.Look> earlier = monitoring
                .looks()
                .subList(
                        0,
                        now.map(monitoring.looks()::indexOf)
                                .orElse(monitoring.looks().size()));
        Optional<Monitoring.Look> claimed =
                earlier.stream().filter(look -> look.claimedP().isPresent()).findFirst();
        cells.labelRow("primary-p", "Primary p-value");
        if (claimed.isPresent()) {
            cells.at(DECISION, group).words(VERDICT, Verdict.CLAIMED_EARLIER.id());
            cells.at("primary-p", group)
                    .put("p", claimed.get().claimedP().orElseThrow())
                    .words("look", claimed.get().cut());
            cells.footnote(
                    "Efficacy was claimed at an earlier look. Its p-value, as the plan records it, stays the primary one, and these data are supportive.");
            return Optional.of(Verdict.CLAIMED_EARLIER);
        }
        if (!earlier.isEmpty()) {
            cells.footnote("The plan records no claim of efficacy (claimedP) at an earlier look.");
        }
        Comparison comparison = pair.comparison(primary);
        var looks = Looks.of(plan, monitoring, comparison.eventDates());
        Optional<Verdict> verdict = now.flatMap(look -> agreed(look, pair, cells));
        verdict.ifPresentOrElse(
                found -> cells.at(DECISION, group).words(VERDICT, found.id()),
                () -> cells.at(DECISION, group)
                        .notEstimable(
                                now.isEmpty()
                                        ? "This cut is no look at this endpoint."
                                        : looks.doubt().orElse(comparison.whyNoLogRank()),
                                VERDICT));
        if (verdict.filter(found -> found == Verdict.EFFICACY
                        || looks.isLast(looks.current().orElseThrow()))
                .isPresent()) {
            cells.at("primary-p", group)
                    .put("p", comparison.p(plan.survival().sides()))
                    .words("look", now.orElseThrow().cut());
        }
        return verdict;
    }

    /** At the last look the primary evaluator decides alone. */
    private Optional<Verdict> agreed(Monitoring.Look look, Pair pair, Cells cells) {
        List<Optional<Verdict>> verdicts = evaluators.stream()
                .limit(look.equals(monitoring.lastLook()) ? 1 : evaluators.size())
                .map(parameter -> evidence(parameter, pair, cells))
                .toList();
        return verdicts.get(0)
                .map(first -> verdicts.stream().allMatch(Optional.of(first)::equals) ? first : Verdict.INCONSISTENT);
    }

    /** One evaluator's result against the boundaries for that evaluator's own events. */
    private Optional<Verdict> evidence(Parameter parameter, Pair pair, Cells cells) {
        String column = parameter.equals(evaluators.get(0))
                ? ""
                : Scalars.spelling(parameter.reading().evaluator());
        Comparison comparison = pair.comparison(parameter);
        Group<Tested> group = pair.group(parameter);
        var looks = Looks.of(plan, monitoring, comparison.eventDates());
        Optional<Verdict> verdict = Verdict.of(comparison, looks, monitoring);
        cells.labelRow("events", "Events");
        cells.labelRow("log-rank", "Log-rank test");
        cells.labelRow("hazard-ratio", "Hazard ratio, with limits adjusted for the looks");
        cells.at("events", column, group.where(one -> one.timed().outcome().isEvent()))
                .count();
        Cells.Place test = logRank(cells.at("log-rank", column, group), comparison);
        verdict.ifPresent(found -> test.words(VERDICT, found.id()));
        looks.deciding().ifPresent(boundary -> {
            int look = looks.current().orElseThrow();
            Boundaries.efficacy(cells, column, group, boundary, looks, monitoring);
            if (monitoring.futilityHazardRatio().isPresent() && !looks.isLast(look)) {
                Boundaries.futility(cells, column, group, looks.futility(monitoring), look, looks, monitoring);
            }
            Cox.Fit fit = comparison.cox(plan.survival().ties());
            Cox.Term term = fit.terms().get(0);
            Intervals.put(
                    cells.at("hazard-ratio", column, group),
                    boundary.confidence() < 1
                            ? term.hazardRatio(boundary.confidence())
                            : new Estimate(Math.exp(term.coefficient()), Double.NaN, Double.NaN),
                    comparison.why(fit));
        });
        return verdict;
    }

    /** Tells whether the next in the order may be tested. */
    private boolean laterTest(Monitoring.LaterTest test, Parameter parameter, boolean open, Pair pair, Cells cells) {
        String row = "then-" + parameter.id();
        cells.labelRow(row, "Then: " + parameter.title());
        Comparison comparison = pair.comparison(parameter);
        Cells.Place place = cells.at(row, pair.group(parameter));
        if (open && !isDue(test) && test.claimedP().isPresent()) {
            place.words(VERDICT, Verdict.CLAIMED_EARLIER.id())
                    .put("p", test.claimedP().get());
            return true;
        }
        Optional<String> obstacle = whyNotTested(test, open, comparison);
        if (obstacle.isPresent()) {
            place.words(VERDICT, Verdict.NOT_TESTED.id());
            cells.footnote(parameter.title() + " is not tested: " + obstacle.get());
            return false;
        }
        int sides = plan.survival().sides();
        Verdict verdict = Verdict.against(
                -comparison.logRank().z(), StandardNormal.quantile(1 - monitoring.alpha() / sides), sides);
        logRank(place, comparison).words(VERDICT, verdict.id());
        return verdict.isSignificant();
    }

    private Optional<String> whyNotTested(Monitoring.LaterTest test, boolean open, Comparison comparison) {
        int events = comparison.eventDates().size();
        if (!isDue(test)) {
            return Optional.of("the plan tests it on the cut '"
                    + test.cut().orElse(monitoring.lastLook().cut()) + "'.");
        } else if (!open) {
            return Optional.of("an endpoint before it in the order has not been shown significant.");
        } else if (events < test.events().orElse(0)) {
            return Optional.of(
                    "it has " + events + " of the " + test.events().orElseThrow() + " events that it waits for.");
        }
        return Double.isFinite(comparison.logRank().z()) ? Optional.empty() : Optional.of(comparison.whyNoLogRank());
    }

    private Cells.Place logRank(Cells.Place place, Comparison comparison) {
        return place.put("z", comparison.logRank().z(), comparison.whyNoLogRank())
                .put("p", comparison.p(plan.survival().sides()), comparison.whyNoLogRank());
    }

    /** Each endpoint has its own analysis set, so the facts carry their own arms. */
    private record Pair(Group<Tested> all, String arm, String control) {
        Group<Tested> group(Parameter parameter) {
            Group<Tested> both = all.where(one -> one.parameter().equals(parameter.id())
                    && (one.arm().equals(arm) || one.arm().equals(control)));
            return new Group<>(arm, both.subjects(), both.facts());
        }

        Comparison comparison(Parameter parameter) {
            Map<Boolean, List<Stratified>> split = group(parameter).values().stream()
                    .collect(Collectors.partitioningBy(
                            one -> one.arm().equals(arm), Collectors.mapping(Tested::timed, Collectors.toList())));
            return new Comparison(split.getOrDefault(true, List.of()), split.getOrDefault(false, List.of()));
        }
    }
}
