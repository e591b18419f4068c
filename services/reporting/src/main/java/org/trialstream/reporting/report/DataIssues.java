package org.trialstream.reporting.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One list of the data issues of every service. Services that share a derivation report the same issue; it stands once. */
public final class DataIssues {
    public static final String ID = "data-issues";

    private DataIssues() {}

    public static Optional<StudyOutput> merged(List<StudyOutput> outputs) {
        List<StudyOutput> lists =
                outputs.stream().filter(StudyOutput::isIssueList).toList();
        List<List<String>> rows = lists.stream()
                .flatMap(list -> list.rows().stream())
                .distinct()
                .sorted(Comparator.<List<String>, String>comparing(row -> row.get(0))
                        .thenComparing(List::toString))
                .toList();
        return lists.stream().findFirst().map(first -> new StudyOutput(ID, first.heading(), List.of(), rows));
    }
}
