package org.trialstream.reporting.population.baseline;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.Plan;
import org.trialstream.plan.population.Level;
import org.trialstream.plan.population.Stratification;
import org.trialstream.sdtm.SdtmRecord;

/** Each stratification factor as randomized (rows) against as recorded (columns). */
final class StrataTable {
    private static final Rule COMPARED =
            new Rule("strata.compared", "The stratum at randomization, beside the value on the case report form.");

    private record Pair(String factor, String randomized, String recorded) {
        boolean differs() {
            return !randomized.equals(recorded) && !randomized.equals(Level.MISSING) && !recorded.equals(Level.MISSING);
        }
    }

    private StrataTable() {}

    static Table<?> of(Plan plan) {
        List<String> factors = List.copyOf(plan.population().stratification().keySet());
        return Table.<Pair>of(
                        "strata",
                        "Stratification factors as randomized and as recorded",
                        AnalysisSets.RANDOMIZED,
                        subject -> factors.stream()
                                .map(factor -> pair(subject, factor))
                                .toList(),
                        StrataTable::summarise)
                .sectionedBy(Pair::factor)
                .alwaysShowing(factors)
                .footnote("Rows are the randomization system's values, columns those of the case report form.");
    }

    private static Fact<Pair> pair(Subject subject, String id) {
        Stratification factor = factor(subject.plan(), id);
        Observed randomized = Trait.recorded(subject, factor.randomized(), Conditions.NONE);
        Observed recorded = Trait.recorded(subject, factor.recorded(), Conditions.NONE);
        var pair = new Pair(id, level(factor, randomized), level(factor, recorded));
        List<SdtmRecord> sources = Stream.concat(randomized.sources().stream(), recorded.sources().stream())
                .distinct()
                .toList();
        if (pair.differs()) {
            subject.report(DataIssue.of(
                    "stratum-differs",
                    factor.label().orElse(id) + " is " + pair.randomized() + " at randomization, but " + pair.recorded()
                            + " on the form.",
                    "Stratified analyses use the variables under the plan's strata.",
                    sources));
        }
        return new Fact<>(pair, COMPARED, sources);
    }

    private static String level(Stratification factor, Observed observed) {
        return observed.values().isEmpty() ? Level.MISSING : Level.classify(factor.levels(), observed.text());
    }

    private static void summarise(Section<Pair> section, Cells cells) {
        Stratification factor = factor(section.plan(), section.name());
        cells.title(factor.label().orElse(section.name()));
        Set<String> columns = levels(factor, section, Pair::recorded);
        for (String row : levels(factor, section, Pair::randomized)) {
            for (String column : columns) {
                section.groups()
                        .forEach(group -> cells.at(
                                        row,
                                        column,
                                        group.where(pair -> pair.randomized().equals(row)
                                                && pair.recorded().equals(column)))
                                .countAndPercent());
            }
        }
        cells.labelRow("discrepant", "Subjects whose two values differ");
        section.groups()
                .forEach(group ->
                        cells.at("discrepant", group.where(Pair::differs)).countAndPercent());
    }

    private static Set<String> levels(Stratification factor, Section<Pair> section, Function<Pair, String> side) {
        var levels =
                new LinkedHashSet<>(factor.levels().stream().map(Level::label).toList());
        levels.addAll(new TreeSet<>(section.total().by(side).keySet()));
        return levels;
    }

    private static Stratification factor(Plan plan, String id) {
        return Objects.requireNonNull(plan.population().stratification().get(id));
    }
}
