package org.trialstream.safety.findings;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Table;

/** A subject's level at baseline and afterwards. */
public record Shift(Parameter.Block block, String from, String to) {
    public static final String MISSING = "missing";

    /**
     * A row for each level at baseline, and a column for each level afterwards.
     *
     * @param evaluableOnly whether percentages leave out the subjects who have no level afterwards
     */
    public static Table.Summary<Shift> summary(
            List<String> levels, UnaryOperator<String> label, String missingLabel, boolean evaluableOnly) {
        List<String> all = Stream.concat(levels.stream(), Stream.of(MISSING)).toList();
        return (section, cells) -> {
            for (String level : all) {
                String words = level.equals(MISSING) ? missingLabel : label.apply(level);
                cells.labelRow(level, "Baseline: " + words);
                cells.labelColumn(level, words);
            }
            cells.labelRow("total", "Any baseline");
            for (String from : Stream.concat(all.stream(), Stream.of("total")).toList()) {
                for (Group<Shift> group : section.groups()) {
                    Group<Shift> started = group.where(shift ->
                                    from.equals("total") || shift.from().equals(from))
                            .outOf(group.where(shift ->
                                            !evaluableOnly || !shift.to().equals(MISSING))
                                    .subjects());
                    levels.forEach(to -> cells.at(
                                    from, to, started.where(shift -> shift.to().equals(to)))
                            .countAndPercent());
                    Cells.Place missing = cells.at(
                            from, MISSING, started.where(shift -> shift.to().equals(MISSING)));
                    if (evaluableOnly) {
                        missing.count();
                    } else {
                        missing.countAndPercent();
                    }
                }
            }
        };
    }
}
