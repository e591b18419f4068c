package org.trialstream.safety.labs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.Engine;
import org.trialstream.analysis.engine.Refresh;
import org.trialstream.events.Lane;
import org.trialstream.events.Service;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.testkit.Pilot;
import org.trialstream.testkit.SharedFiles;
import org.trialstream.testkit.Trial;

class PilotLabsTest {
    private static Trial pilot() {
        return Trial.of(Pilot.plan()).load(SharedFiles.path("data/cdisc-pilot/sdtm"), "DM", "EX", "LB");
    }

    /** Where the reference's own notes say that a correct system may differ. */
    private static String exception(String column, Map<String, String> ours, Map<String, String> theirs) {
        if (ours.get("AVALC").startsWith("<")
                && theirs.get(column).isEmpty()
                && ours.get(column).equals("0")) {
            return "a bound decides the grade";
        }
        return switch (ours.get("LBTESTCD") + " " + column) {
            case "HGB ATOXGRL", "HGB ATOXGRH" ->
                theirs.get(column).isEmpty() ? "the reference cannot grade hemoglobin in mmol/L" : null;
            case "LYM ATOXGRL", "LYM ATOXGRH" -> "the reference grades lymphocytes as CD4 cells";
            case "K ATOXGRL" ->
                theirs.get(column).equals("2") && ours.get(column).equals("1")
                        ? "the reference takes any low potassium as symptomatic"
                        : null;
            default -> null;
        };
    }

    @Test
    void matchesTheReferenceRowByRow() {
        Map<String, Map<String, String>> ours = pilot().run(new LabOutputs()).dataset("adlb").stream()
                .filter(row -> !row.get("LBSEQ").isEmpty())
                .collect(Collectors.toMap(row -> row.get("USUBJID") + " " + row.get("LBSEQ"), row -> row));
        var exceptions = new HashSet<String>();
        var differences = new ArrayList<String>();
        for (Map<String, String> theirs : SharedFiles.csv("data/cdisc-pilot/expected/adlb.csv")) {
            Map<String, String> row = ours.get(theirs.get("USUBJID") + " " + theirs.get("LBSEQ"));
            for (String column : List.of("LBTESTCD", "ABLFL", "BASE", "CHG", "ATOXGRL", "ATOXGRH")) {
                String got = row.get(column);
                String wanted = theirs.get(column);
                boolean close = !got.isEmpty()
                        && !wanted.isEmpty()
                        && column.matches("BASE|CHG")
                        && Math.abs(Double.parseDouble(got) - Double.parseDouble(wanted))
                                <= 1e-8 * Math.abs(Double.parseDouble(wanted)) + 1e-12;
                if (!got.equals(wanted) && !close) {
                    Optional.ofNullable(exception(column, row, theirs))
                            .ifPresentOrElse(
                                    exceptions::add, () -> differences.add(column + " is " + got + " for " + theirs));
                }
            }
        }
        assertThat(ours).hasSize(59580);
        assertThat(differences).isEmpty();
        assertThat(exceptions).hasSize(4);
    }

    @Test
    void correctingOneValueSummarisesOnlyThatTestsSections() {
        Trial trial = pilot();
        List<Engine> engines = Stream.of(Lane.values())
                .map(lane -> new Engine(Catalog.of(trial.plan(), Service.SAFETY, lane, Catalog.registered())))
                .toList();
        assertThat(engines.stream().flatMap(engine -> engine.refresh(trial.records()).summarised().stream()))
                .hasSizeGreaterThan(200);
        SdtmRecord record = trial.records().get("01-701-1015").domain("LB").stream()
                .filter(one -> one.is("LBTESTCD", "ALT") && one.is("VISIT", "WEEK 2"))
                .findFirst()
                .orElseThrow();
        trial.replace(
                record.id(),
                "LB",
                record.subject(),
                record.values().names().stream()
                                .map(name -> name + "=" + record.text(name))
                                .collect(Collectors.joining(";"))
                        + "; LBSTRESN=150; LBSTRESC=150");
        List<Refresh> refreshes =
                engines.stream().map(engine -> engine.refresh(trial.records())).toList();
        assertThat(refreshes)
                .allSatisfy(refresh -> assertThat(refresh.subjects()).containsExactly("01-701-1015"));
        assertThat(refreshes.stream()
                        .flatMap(refresh -> refresh.summarised().stream())
                        .map(key -> key.output() + "/" + key.section()))
                .contains("lab-worst-grade/ALT high", "lab-by-visit/ALT", "liver/ALT")
                .allMatch(section -> section.contains("/ALT"))
                .hasSizeLessThanOrEqualTo(6);
    }
}
