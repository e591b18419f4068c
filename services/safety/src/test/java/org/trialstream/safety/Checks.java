package org.trialstream.safety;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.trialstream.events.Cell;
import org.trialstream.events.Result;
import org.trialstream.plan.Plan;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.testkit.TrialResults;

/** Short ways to type records and to read results. */
public final class Checks {
    public static final String STEROID =
            "CMCAT=IMMUNE-MODULATING MEDICATION; CMDECOD=PREDNISONE; CMDOSU=mg; CMDOSFRQ=QD; CMDOSE=60; ";

    /** By a term that tells its kind, what makes an event one of that kind. */
    public static final Map<String, String> KINDS = Map.of(
            "Plain",
            "",
            "Severe",
            "AETOXGR=3",
            "Serious",
            "AESER=Y",
            "Stop",
            "AEACN=DRUG WITHDRAWN",
            "Fatal",
            "AEOUT=FATAL");

    private Checks() {}

    /** A grade 1 event of the class GI that is unrelated, unless the variables say otherwise. */
    public static String ae(String term, String variables) {
        return "AEBODSYS=GI; AEDECOD=" + term + "; AETOXGR=1; AEREL=NOT RELATED; AESTDTC=@2; " + variables;
    }

    public static String dose(String drug, int day) {
        return "EXTRT=" + drug + "; EXDOSE=1; EXDOSU=mg; EXSTDTC=@" + day + "; EXENDTC=@" + day;
    }

    public static int total(TrialResults results, String output, String section, String row, String column) {
        return results.value(output, section, row, column, "Total", "n").intValue();
    }

    /** The terms, or for a table by term the sections, that a table of events shows, in alphabetical order. */
    public static List<String> terms(TrialResults results, String output) {
        List<Cell> cells = results.cells(output).stream()
                .filter(cell -> !cell.section().isEmpty())
                .toList();
        results.heading(output);
        boolean byTerm = cells.stream().allMatch(cell -> cell.row().isEmpty());
        return cells.stream()
                .map(byTerm ? Cell::section : Cell::row)
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    /** One column's counts above zero in a table of events, as "class=n" and "class term=n". */
    public static List<String> incidence(TrialResults results, String output, String column) {
        results.heading(output);
        return results.cells(output).stream()
                .filter(cell -> !cell.section().isEmpty()
                        && cell.column().equals(column)
                        && cell.group().equals("Total")
                        && cell.statistic().equals("n")
                        && !cell.value().text().equals("0"))
                .map(cell -> (cell.section() + " " + cell.row()).strip() + "="
                        + cell.value().text())
                .sorted()
                .toList();
    }

    public static List<String> column(TrialResults results, String dataset, String name, String... conditions) {
        return results.dataset(dataset, conditions).stream()
                .map(row -> row.get(name))
                .toList();
    }

    /** A table's sections in the order in which they are shown, without the heading's. */
    public static List<String> sections(TrialResults results, String output) {
        return results.all().stream()
                .filter(result ->
                        result.output().equals(output) && !result.section().isEmpty())
                .map(Result.TableSection.class::cast)
                .sorted(Comparator.<Result.TableSection>comparingDouble(
                                section -> section.layout().rank())
                        .thenComparing(Result::section))
                .map(Result::section)
                .toList();
    }

    public static Escalation firstEscalation(Plan plan) {
        return plan.doseFinding()
                .orElseThrow()
                .escalations()
                .values()
                .iterator()
                .next();
    }

    /** A null is NaN. */
    public static double[] numbers(JsonNode list) {
        return IntStream.range(0, list.size())
                .mapToDouble(i -> list.get(i).asDouble(Double.NaN))
                .toArray();
    }
}
