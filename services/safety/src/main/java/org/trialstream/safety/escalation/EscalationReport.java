package org.trialstream.safety.escalation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.clinical.Days;
import org.trialstream.plan.Plan;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.sdtm.Numbers;
import org.trialstream.statistics.Estimate;
import org.trialstream.statistics.Proportion;
import org.trialstream.statistics.Rounding;
import org.trialstream.statistics.StandardNormal;

/** An escalation's design as lines of text, for the {@code design} command. */
public record EscalationReport(String id, Escalation plan, int windowDays) {
    private static final double LOG_ODDS_PER_LEVEL = 0.8;

    public static List<EscalationReport> of(Plan plan) {
        return plan.doseFinding().stream()
                .flatMap(settings -> settings.escalations().entrySet().stream()
                        .map(entry -> new EscalationReport(
                                entry.getKey(), entry.getValue(), settings.dlt().windowDays())))
                .toList();
    }

    public List<String> calculated() {
        var lines = new ArrayList<>(List.of(
                "",
                "Dose escalation " + plan.title().orElse(id) + ": " + new Decisions(plan).method() + "; DLT window "
                        + windowDays + " days"));
        lines.addAll(plan.design() == Escalation.Design.TITE_CRM ? prior() : tables());
        plan.stop().subjects().ifPresent(subjects -> lines.addAll(precision(subjects)));
        return lines;
    }

    /** How many times {@link #simulated} runs its trials. */
    public int runs() {
        return scenarios().size() * designs().size();
    }

    public List<String> simulated(int trials, long seed, Runnable afterEach) {
        var lines = new ArrayList<>(List.of(
                "",
                "Operating characteristics of " + plan.title().orElse(id) + ": " + trials + " trials each, seed " + seed
                        + ", a subject every " + Numbers.text(plan.simulation().daysBetweenSubjects())
                        + " days on average"));
        for (List<Double> truth : scenarios()) {
            lines.addAll(List.of(
                    "",
                    row("Level", plan.levels().stream().map(Escalation.Level::name)),
                    numbers("True DLT rate", truth, 1, 3)));
            for (Escalation design : designs()) {
                var found = OperatingCharacteristics.simulate(design, windowDays, truth, trials, seed, afterEach);
                lines.add((design.design() == Escalation.Design.THREE_PLUS_THREE ? "3+3" : "The plan's design")
                        + ": no level selected in " + Rounding.text(100 * found.noneSelected(), 1) + "%, "
                        + Rounding.text(
                                found.subjects().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum(),
                                1) + " subjects, " + Rounding.text(found.days() / Days.PER_MONTH, 1) + " months");
                lines.addAll(List.of(
                        numbers("  selected, %", found.selected(), 100, 1),
                        numbers("  subjects", found.subjects(), 1, 1),
                        numbers("  DLTs", found.dlts(), 1, 1)));
            }
        }
        return lines;
    }

    /** The plan's, else curves that meet the target at the lowest, the middle and the highest level. */
    private List<List<Double>> scenarios() {
        int levels = plan.levels().size();
        return !plan.simulation().scenarios().isEmpty()
                ? plan.simulation().scenarios()
                : Stream.of(0, levels / 2, levels - 1)
                        .distinct()
                        .map(mtd -> IntStream.range(0, levels)
                                .mapToObj(level -> 1
                                        / (1 + (1 / plan.target() - 1) * Math.exp(LOG_ODDS_PER_LEVEL * (mtd - level))))
                                .toList())
                        .toList();
    }

    private List<Escalation> designs() {
        if (plan.design() == Escalation.Design.THREE_PLUS_THREE) {
            return List.of(plan);
        }
        Optional<Integer> none = Optional.empty();
        return List.of(
                plan,
                new Escalation(
                        plan.title(),
                        Escalation.Design.THREE_PLUS_THREE,
                        plan.levels(),
                        plan.start(),
                        0.25,
                        List.of(),
                        plan.counts(),
                        plan.crm(),
                        plan.prior(),
                        plan.exclusion(),
                        Optional.empty(),
                        3,
                        new Escalation.Gate(1, 0, none, Optional.empty(), true),
                        Optional.empty(),
                        new Escalation.Stopping(
                                none, none, none, none, plan.stop().tooToxic()),
                        plan.mtd(),
                        new Escalation.Simulation(
                                List.of(), 3, plan.simulation().daysBetweenSubjects(), List.of())));
    }

    private List<String> prior() {
        List<Estimate> rates = Conduct.of(plan, windowDays).estimates(List.of()).stream()
                .map(LevelEstimate::rate)
                .toList();
        double limit = Math.exp(
                StandardNormal.twoSided(LevelEstimate.CREDIBILITY) * plan.crm().priorSd());
        return List.of(
                FollowUpWeights.note(plan),
                "Prior 90% interval of exp(beta): " + Rounding.text(1 / limit, 3) + " to " + Rounding.text(limit, 3),
                row("Level", plan.levels().stream().map(Escalation.Level::name)),
                numbers("Prior DLT rate", rates.stream().map(Estimate::value).toList(), 1, 3),
                numbers("  5% bound", rates.stream().map(Estimate::lower).toList(), 1, 3),
                numbers("  95% bound", rates.stream().map(Estimate::upper).toList(), 1, 3));
    }

    private List<String> tables() {
        var decisions = new Decisions(plan);
        var lines = new ArrayList<>(List.of(Decision.LEGEND));
        if (plan.table().isPresent()) {
            lines.addAll(grid("The protocol's table, which governs", decisions.cells(), decisions::governing));
        }
        lines.addAll(grid("The computed table", decisions.cells(), decisions::computed));
        if (plan.table().isPresent()) {
            lines.addAll(
                    List.of("", "Cells that differ: " + decisions.differences().size()));
            decisions
                    .differences()
                    .forEach(cell -> lines.add("  " + cell.words() + ": printed "
                            + decisions.governing(cell).letter() + ", computed "
                            + decisions.computed(cell).letter()));
        }
        return lines;
    }

    private static List<String> grid(String title, List<Tally> cells, Function<Tally, Decision> decision) {
        List<Integer> columns = cells.stream().map(Tally::subjects).distinct().toList();
        var lines = new ArrayList<>(
                List.of("", title, aligned("DLTs \\ subjects", columns.stream().map(String::valueOf), 7)));
        cells.stream()
                .map(Tally::dlts)
                .distinct()
                .forEach(dlts -> lines.add(aligned(
                        String.valueOf(dlts),
                        columns.stream()
                                .map(subjects -> subjects < dlts
                                        ? ""
                                        : decision.apply(new Tally(subjects, dlts))
                                                .letter()),
                        7)));
        return lines;
    }

    private List<String> precision(int subjects) {
        var lines = new ArrayList<>(List.of("", "With " + subjects + " subjects:"));
        plan.simulation()
                .rareToxicities()
                .forEach(rate -> lines.add("  chance of seeing a toxicity of rate " + Numbers.text(rate) + ": "
                        + Rounding.text(1 - Math.pow(1 - rate, subjects), 4)));
        lines.add("  largest width of a 95% CI for a proportion: Wald "
                + Rounding.text(StandardNormal.twoSided(0.95) / Math.sqrt(subjects), 4) + ", Wilson "
                + widest(subjects, found -> found.wilson(0.95)) + ", Clopper-Pearson "
                + widest(subjects, found -> found.clopperPearson(0.95)));
        return lines;
    }

    private static String widest(int subjects, Function<Proportion, Estimate> method) {
        Estimate interval = method.apply(new Proportion(subjects / 2, subjects));
        return Rounding.text(interval.upper() - interval.lower(), 4);
    }

    private String numbers(String label, List<Double> values, int scale, int decimals) {
        return row(label, values.stream().map(value -> Rounding.text(scale * value, decimals)));
    }

    private String row(String label, Stream<String> cells) {
        return aligned(
                label,
                cells,
                2
                        + plan.levels().stream()
                                .mapToInt(level -> Math.max(5, level.name().length()))
                                .max()
                                .orElseThrow());
    }

    private static String aligned(String label, Stream<String> cells, int width) {
        return String.format(Locale.ROOT, "%-16s", label)
                + cells.map(cell -> " ".repeat(Math.max(1, width - cell.length())) + cell)
                        .collect(Collectors.joining());
    }
}
