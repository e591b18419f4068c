package org.trialstream.analysis.engine;

import java.util.List;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.StudyValue;
import org.trialstream.analysis.Table;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;

/** A small analysis with one of everything that the engine tracks. It fails on the term BAD and the section WORSE. */
final class Tallies implements Analysis {
    private static final Rule RULE = new Rule("tally", "As recorded.");
    private static final Derivation<List<Fact<String>>> TERMS = subject -> subject.records("AE").stream()
            .map(record -> {
                if (record.is("AEDECOD", "BAD")) {
                    throw new IllegalArgumentException("bad term");
                } else if (!record.has("AEDECOD")) {
                    subject.report(DataIssue.of("no-term", "No term.", "Counted.", record));
                }
                return Fact.of(record.text("AEDECOD"), RULE, record);
            })
            .toList();
    private static final Derivation<List<Fact<Integer>>> PULSES = subject -> subject.records("VS").stream()
            .map(record -> Fact.of(Integer.parseInt(record.text("VSSTRESN")), RULE, record))
            .toList();

    @Override
    public Service service() {
        return Service.SAFETY;
    }

    @Override
    public List<Output<?>> outputs(Plan plan) {
        var lowest = new StudyValue<>(
                AnalysisSets.SAFETY,
                PULSES,
                section ->
                        section.total().values().stream().min(Integer::compare).orElse(0));
        Derivation<List<Fact<Integer>>> above = subject -> subject.get(PULSES).stream()
                .map(fact -> fact.map(pulse -> pulse - subject.input(lowest)))
                .toList();
        return List.of(
                Table.of("terms", "Terms", AnalysisSets.SAFETY, TERMS, (section, cells) -> {
                            if (section.name().equals("WORSE")) {
                                throw new IllegalStateException("worse section");
                            }
                            section.groups()
                                    .forEach(group -> cells.at("any", group).countAndPercent());
                        })
                        .sectionedBy(term -> term),
                Table.of(
                                "above",
                                "Above the lowest",
                                AnalysisSets.SAFETY,
                                above,
                                (section, cells) -> cells.at("pulse", section.total())
                                        .put(
                                                "sum",
                                                section.total().values().stream()
                                                        .mapToInt(pulse -> pulse)
                                                        .sum())
                                        .put("lowest", section.input(lowest)))
                        .needs(lowest),
                Dataset.of("rows", "Rows", AnalysisSets.ENROLLED, TERMS)
                        .arm("ARM", "Arm")
                        .text("TERM", "Term", term -> term)
                        .sources("FROM", "Records"));
    }
}
