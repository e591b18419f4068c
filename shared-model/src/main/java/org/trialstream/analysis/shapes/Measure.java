package org.trialstream.analysis.shapes;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.trialstream.analysis.Table;

/** A row of descriptive statistics. */
public record Measure<F>(String id, String label, int rawDecimals, Function<F, OptionalDouble> value) {
    public static <F> Table.Summary<F> describe(List<Measure<F>> measures, List<Statistic> statistics) {
        return (section, cells) -> {
            for (Measure<F> measure : measures) {
                cells.labelRow(measure.id(), measure.label());
                cells.rawDecimals(measure.id(), measure.rawDecimals());
                section.groups()
                        .forEach(group ->
                                Statistic.describe(cells, measure.id(), "", group, measure.value(), statistics));
            }
        };
    }
}
