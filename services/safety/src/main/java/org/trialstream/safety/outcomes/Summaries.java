package org.trialstream.safety.outcomes;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.Section;
import org.trialstream.analysis.shapes.Statistic;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.plan.outcomes.Questionnaire.Scale;
import org.trialstream.statistics.Correlation;
import org.trialstream.statistics.Cronbach;

/** Describes one questionnaire at one visit. */
record Summaries(Questionnaire form) {
    void items(Section<Sitting> section, Cells cells) {
        for (int item : IntStream.rangeClosed(1, form.items()).toArray()) {
            String row = String.valueOf(item);
            Scale scale = form.scaleOf(item);
            cells.labelRow(row, "Item " + item + " (" + scale.title() + ")");
            for (Group<Sitting> group : section.groups()) {
                Map<Integer, Group<Sitting>> byAnswer =
                        group.by(one -> one.answers().given().getOrDefault(item, 0));
                Group<Sitting> missing = byAnswer.getOrDefault(0, group.none());
                for (int answer = 1; answer <= scale.range() + 1; answer++) {
                    cells.at(
                                    row,
                                    String.valueOf(answer),
                                    byAnswer.getOrDefault(answer, group.none())
                                            .outOf(group.facts().size()
                                                    - missing.facts().size()))
                            .countAndPercent();
                }
                cells.at(row, "missing", missing).count();
            }
        }
    }

    void scores(Section<Sitting> section, Cells cells) {
        cells.labelColumn("raw", "Raw score");
        cells.labelColumn("score", "Score, 0 to 100");
        form.scales().forEach((id, scale) -> {
            cells.labelRow(id, scale.title());
            describe(section, cells, id, "raw", answers -> answers.raw(form, scale));
            describe(section, cells, id, "score", answers -> answers.score(form, scale));
        });
        if (!form.summaryOf().isEmpty()) {
            cells.labelRow("summary-score", "Summary score");
            describe(section, cells, "summary-score", "score", answers -> answers.summary(form));
        }
    }

    void alpha(Section<Sitting> section, Cells cells) {
        form.scales().forEach((id, scale) -> {
            cells.labelRow(id, scale.title());
            String reason = scale.items().size() < 2
                    ? "The scale has one item."
                    : "Too few subjects, or their answers do not vary.";
            for (Group<Sitting> group : section.groups()) {
                Group<Sitting> complete =
                        group.where(one -> one.answers().given().keySet().containsAll(scale.items()));
                var alpha = Cronbach.of(complete.values().stream()
                        .map(one -> scale.items().stream()
                                .mapToDouble(one.answers()::item)
                                .toArray())
                        .toList());
                cells.at(id, complete)
                        .count()
                        .put("alpha", alpha.raw(), reason)
                        .put("standardized", alpha.standardized(), reason);
            }
        });
    }

    void correlations(Section<Sitting> section, Cells cells) {
        List<String> ids = List.copyOf(form.scales().keySet());
        List<Scale> scales = List.copyOf(form.scales().values());
        List<Sitting> all = section.total().values();
        List<double[]> scores = scales.stream()
                .map(scale -> all.stream()
                        .mapToDouble(one -> one.answers().score(form, scale))
                        .toArray())
                .toList();
        for (int row = 1; row < ids.size(); row++) {
            cells.labelRow(ids.get(row), scales.get(row).title());
            for (int column = 0; column < row; column++) {
                cells.labelColumn(ids.get(column), scales.get(column).title());
                var found = Correlation.of(scores.get(row), scores.get(column));
                cells.at(ids.get(row), ids.get(column), section.total())
                        .put("n", found.pairs())
                        .put("r", found.r())
                        .put("p", found.p());
            }
        }
    }

    private static void describe(
            Section<Sitting> section, Cells cells, String row, String column, ToDoubleFunction<Answers> measure) {
        cells.rawDecimals(row, 1);
        section.groups()
                .forEach(group -> Statistic.describe(
                        cells,
                        row,
                        column,
                        group,
                        one -> {
                            double value = measure.applyAsDouble(one.answers());
                            return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
                        },
                        Statistic.USUAL));
    }
}
