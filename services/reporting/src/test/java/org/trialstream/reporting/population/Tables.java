package org.trialstream.reporting.population;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.events.Result;
import org.trialstream.plan.Plan;
import org.trialstream.reporting.report.StudyOutput;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Short ways to read the population tables. */
final class Tables {
    private Tables() {}

    /** A section's counts in one group, in the order shown, as "row=n". */
    static List<String> counts(TrialResults results, String output, String section, String group) {
        return results.cells(output).stream()
                .filter(cell -> cell.section().equals(section)
                        && cell.group().equals(group)
                        && cell.statistic().equals("n"))
                .map(cell -> cell.row() + "=" + cell.value().text())
                .toList();
    }

    static List<String> counts(TrialResults results, String output, String section) {
        return counts(results, output, section, Plan.TOTAL);
    }

    static Double total(TrialResults results, String output, String section, String row, String statistic) {
        return results.value(output, section, row, "", Plan.TOTAL, statistic);
    }

    /** In the order shown. */
    static List<String> sections(TrialResults results, String output) {
        return StudyOutput.of(results.all()).stream()
                .filter(table -> table.id().equals(output))
                .flatMap(table -> table.sections().stream())
                .map(Result.TableSection::section)
                .toList();
    }

    /** Each row's values in the named columns, joined by commas. */
    static List<String> rows(TrialResults results, String dataset, String... columns) {
        return results.dataset(dataset).stream()
                .map(row -> Stream.of(columns).map(row::get).collect(Collectors.joining(",")))
                .toList();
    }

    static void lesion(Trial trial, String subject, String evaluator, String id, String location, String size) {
        boolean target = id.startsWith("T");
        String test = location.contains("NODE") ? "LPERP" : "LDIAM";
        trial.add(
                        "TU",
                        subject,
                        "TUTESTCD=TUMIDENT; TUSTRESC=%s; TULNKID=%s; TULOC=%s; TUEVAL=%s; TUDTC=@-5"
                                .formatted(target ? "TARGET" : "NON-TARGET", id, location, evaluator))
                .add(
                        "TR",
                        subject,
                        "TRLNKID=%s; TREVAL=%s; TRDTC=@-5; VISITNUM=1; ".formatted(id, evaluator)
                                + (target
                                        ? "TRTESTCD=%s; TRSTRESN=%s; TRSTRESU=mm".formatted(test, size)
                                        : "TRTESTCD=TUMSTATE; TRSTRESC=PRESENT"));
    }
}
