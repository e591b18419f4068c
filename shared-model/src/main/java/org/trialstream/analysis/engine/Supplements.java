package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/** Merges supplemental qualifiers into their parent records. */
final class Supplements {
    private Supplements() {}

    static List<SdtmRecord> merge(List<SdtmRecord> parents, List<SdtmRecord> qualifiers, Consumer<DataIssue> issues) {
        if (qualifiers.isEmpty()) {
            return parents;
        }
        var merged = new ArrayList<>(parents);
        var indexes = new HashMap<String, Map<String, List<Integer>>>();
        for (SdtmRecord qualifier : qualifiers) {
            String link = qualifier.term("IDVAR");
            Map<String, List<Integer>> index = indexes.computeIfAbsent(
                    link,
                    variable -> IntStream.range(0, parents.size())
                            .boxed()
                            .collect(Collectors.groupingBy(
                                    i -> Numbers.canonical(parents.get(i).text(variable)))));
            List<Integer> found =
                    index.getOrDefault(link.isEmpty() ? "" : Numbers.canonical(qualifier.text("IDVARVAL")), List.of());
            if (found.isEmpty() || !qualifier.has("QNAM")) {
                issues.accept(DataIssue.of(
                        "qualifier-without-parent",
                        "The supplemental qualifier has no QNAM or matches no record.",
                        "It is not used.",
                        qualifier));
                continue;
            }
            for (int i : found) {
                merged.set(i, qualified(merged.get(i), qualifier, issues));
            }
        }
        return List.copyOf(merged);
    }

    private static SdtmRecord qualified(SdtmRecord parent, SdtmRecord qualifier, Consumer<DataIssue> issues) {
        String name = qualifier.term("QNAM");
        if (!parent.has(name)) {
            return parent.with(name, qualifier.text("QVAL"));
        }
        if (qualifier.has("QVAL") && !parent.is(name, qualifier.text("QVAL"))) {
            issues.accept(DataIssue.of(
                    "qualifier-conflict",
                    name + " is given twice, with different values.",
                    "'" + parent.text(name) + "' is used.",
                    parent,
                    qualifier));
        }
        return parent;
    }
}
