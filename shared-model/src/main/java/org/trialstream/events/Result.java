package org.trialstream.events;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The unit that is derived, published and replaced as a whole. Every output has a section "" with its heading. */
public sealed interface Result {
    String output();

    String section();

    @Nullable
    Heading heading();

    default Key key() {
        return new Key(this instanceof SubjectRows, output(), section());
    }

    /** @param subjectLevel whether it belongs to a dataset, and so on the subjects topic */
    record Key(boolean subjectLevel, String output, String section) {}

    record TableSection(
            @Override String output,
            @Override String section,
            @Override @Nullable Heading heading,
            Layout layout,
            List<Cell> cells)
            implements Result {}

    /** One subject's rows of a dataset; the section is the subject. A missing value is empty. */
    record SubjectRows(
            @Override String output,
            @Override String section,
            @Override @Nullable Heading heading,
            List<String> columns,
            List<List<String>> rows)
            implements Result {}
}
