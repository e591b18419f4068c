package org.trialstream.events;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialstream.plan.DisplaySettings;

/**
 * What a reader needs to show an output. It travels in the output's section "".
 *
 * @param order the output's place among those of its service
 * @param groups a table's columns, with the size of the analysis set in each
 * @param columns a dataset's variables
 */
public record Heading(
        String title,
        Kind kind,
        Service service,
        int order,
        String analysisSet,
        List<String> arms,
        List<GroupSize> groups,
        List<Column> columns,
        List<String> footnotes,
        DisplaySettings display,
        @Nullable Figure figure) {
    public enum Kind {
        TABLE,
        LISTING,
        DATASET,
        FIGURE,
        ISSUES
    }

    public record GroupSize(String name, int subjects) {}

    public record Column(String name, String label, Type type) {}

    public enum Type {
        TEXT,
        NUMBER,
        DATE
    }
}
