package org.trialstream.safety.course;

import java.util.List;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Table;

/** Adds footnotes to an output of either kind. */
public final class Footnotes {
    private Footnotes() {}

    public static <F> Output<F> add(Output<F> output, List<String> footnotes) {
        Output<F> noted = output;
        for (String footnote : footnotes) {
            noted = noted instanceof Table<F> table
                    ? table.footnote(footnote)
                    : ((Dataset<F>) noted).footnote(footnote);
        }
        return noted;
    }
}
