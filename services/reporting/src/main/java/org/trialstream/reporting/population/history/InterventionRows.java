package org.trialstream.reporting.population.history;

import java.util.List;
import java.util.function.Predicate;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Population;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Table;

/** The facts and columns that the outputs of medications, procedures and anti-cancer therapy share. */
final class InterventionRows {
    private static final String NO_CLASS = "Unavailable ATC classification";

    private InterventionRows() {}

    static Derivation<List<Fact<Intervention>>> facts(
            List<Derivation<List<Intervention>>> sources, Rule rule, Predicate<Intervention> condition) {
        return subject -> sources.stream()
                .flatMap(source -> subject.get(source).stream())
                .filter(condition)
                .map(one -> Fact.of(one, rule, one.record()))
                .toList();
    }

    static Table<CodedTerm> byClass(
            String id, String title, Population population, Derivation<List<Fact<Intervention>>> drugs) {
        return CodedTerm.table(
                        id,
                        title,
                        population,
                        subject -> subject.get(drugs).stream()
                                .flatMap(fact -> (fact.value().classes().isEmpty()
                                                ? List.of(NO_CLASS)
                                                : fact.value().classes())
                                        .stream()
                                                .map(group ->
                                                        fact.map(drug -> CodedTerm.of(group, drug.record(), "CMTRT"))))
                                .toList(),
                        CodedTerm.Order.FALLING_FREQUENCY)
                .footnote("A drug in several classes counts under each.");
    }

    static Dataset<Intervention> listing(
            String id, String title, Population population, Derivation<List<Fact<Intervention>>> facts) {
        return Interval.columns(
                Dataset.listing(id, title, population, facts)
                        .arm("ARM", "Treatment group")
                        .sources("RECORD", "Record")
                        .text("TRT", "Reported name", text("--TRT"))
                        .text("DECOD", "Preferred term", text("--DECOD"))
                        .text("SCAT", "Subcategory", text("--SCAT"))
                        .text("INDC", "Indication or reason", text("--INDC")),
                Intervention::when);
    }

    static Dataset<Intervention> drugColumns(Dataset<Intervention> listing) {
        return listing.text("CLASS", "Drug class", row -> String.join("; ", row.classes()))
                .text("DOSE", "Dose", InterventionRows::dose)
                .text("DOSFRQ", "Frequency", text("--DOSFRQ"))
                .text("ROUTE", "Route", text("--ROUTE"));
    }

    static Dataset<Intervention> procedureColumns(Dataset<Intervention> listing) {
        return listing.text("LOC", "Location", text("--LOC"))
                .text("DOSE", "Dose", InterventionRows::dose)
                .text("OUTCOME", "Outcome", text("--OUT"));
    }

    static Dataset.Getter<Intervention> text(String variable) {
        return row -> row.record().text(variable);
    }

    private static String dose(Intervention row) {
        return (row.record().text(row.record().has("--DOSE") ? "--DOSE" : "--DOSTXT") + " "
                        + row.record().text("--DOSU"))
                .strip();
    }
}
