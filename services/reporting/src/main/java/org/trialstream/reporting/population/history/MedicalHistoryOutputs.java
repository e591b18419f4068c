package org.trialstream.reporting.population.history;

import java.util.List;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Output;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.plan.Plan;
import org.trialstream.reporting.population.PopulationAnalysis;
import org.trialstream.reporting.population.baseline.DiseaseHistory;
import org.trialstream.sdtm.SdtmRecord;

/** Medical history: the table, the listing and ADMH. */
public final class MedicalHistoryOutputs extends PopulationAnalysis {
    private static final Rule GENERAL =
            new Rule("history.general", "A condition in MH other than the disease under study.");
    private static final Rule RECORDED =
            new Rule("history.recorded", "A condition in MH; a partial start is its first day.");

    private record Condition(Interval when, boolean general) {
        String text(String variable) {
            return when.record().text(variable);
        }
    }

    private static final Derivation<List<Fact<Condition>>> ALL = subject -> subject.records("MH").stream()
            .map(record ->
                    Fact.of(new Condition(Interval.of(subject, record), isGeneral(subject, record)), RECORDED, record))
            .toList();

    @Override
    protected List<Output<?>> all(Plan plan) {
        Population subjects = set(plan.population().baselineSet());
        return List.of(
                CodedTerm.table(
                        "medical-history",
                        "Medical history by system organ class and preferred term",
                        subjects,
                        MedicalHistoryOutputs::terms,
                        CodedTerm.Order.ALPHABETICAL),
                columns(Dataset.<Condition>listing(
                                "medical-history-listing",
                                "Medical history",
                                subjects,
                                subject -> subject.get(ALL).stream()
                                        .filter(fact -> fact.value().general())
                                        .toList())
                        .arm("ARM", "Treatment group")),
                columns(Dataset.of("admh", "Medical history analysis dataset", AnalysisSets.ENROLLED, ALL)
                                .arm("TRTP", "Planned Treatment"))
                        .text("MHOCCUR", "Medical History Occurrence", row -> row.text("MHOCCUR"))
                        .flag("ANL01FL", "Counted as General Medical History", Condition::general));
    }

    private static Dataset<Condition> columns(Dataset<Condition> dataset) {
        return Interval.columns(
                dataset.number(
                                "MHSEQ",
                                "Sequence Number",
                                row -> row.when().record().number("MHSEQ"))
                        .text("MHTERM", "Reported Term", row -> row.text("MHTERM"))
                        .text("MHDECOD", "Dictionary-Derived Term", row -> row.text("MHDECOD"))
                        .text("MHBODSYS", "Body System or Organ Class", row -> row.text("MHBODSYS"))
                        .text("MHCAT", "Category", row -> row.text("MHCAT")),
                Condition::when);
    }

    private static boolean isGeneral(Subject subject, SdtmRecord record) {
        return record.occurred() && !DiseaseHistory.covers(subject.plan(), record);
    }

    private static List<Fact<CodedTerm>> terms(Subject subject) {
        List<SdtmRecord> general = subject.records("MH").stream()
                .filter(record -> isGeneral(subject, record))
                .toList();
        List<SdtmRecord> uncoded = general.stream()
                .filter(record -> !CodedTerm.isCoded(record.text("MHDECOD")) || !CodedTerm.isCoded(organClass(record)))
                .toList();
        if (!uncoded.isEmpty()) {
            subject.report(DataIssue.of(
                    "history-uncoded",
                    "A condition has no preferred term or no organ class.",
                    "It is counted, marked as uncoded.",
                    uncoded));
        }
        return general.stream()
                .map(record -> Fact.of(CodedTerm.of(organClass(record), record, "MHTERM"), GENERAL, record))
                .toList();
    }

    private static String organClass(SdtmRecord record) {
        return Stream.of("MHBODSYS", "MHSOC")
                .filter(record::has)
                .map(record::term)
                .findFirst()
                .orElse("UNCODED");
    }
}
