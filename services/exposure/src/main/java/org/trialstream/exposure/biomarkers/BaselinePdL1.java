package org.trialstream.exposure.biomarkers;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.analysis.Table;
import org.trialstream.analysis.shapes.Category;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.exposure.biomarkers.MarkerSeries.Measured;
import org.trialstream.exposure.measures.Outcomes;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.exposure.measures.Summaries;
import org.trialstream.plan.exposure.BiomarkerSettings;
import org.trialstream.sdtm.Numbers;

/** PD-L1 expression at baseline. */
record BaselinePdL1(Status status, Quantity percent) {
    private static final Rule RULE = new Rule(
            "biomarker.pd-l1",
            "Of the results up to the first dose: a quantifiable one, else an indeterminate, a not evaluable or any other; then the latest; then the greatest specimen id.");

    /** In rising order of preference. */
    enum Status {
        NOT_REPORTED,
        NOT_EVALUABLE,
        INDETERMINATE,
        QUANTIFIABLE
    }

    static Table<BaselinePdL1> table(BiomarkerSettings rules) {
        var rows = new ArrayList<Category<BaselinePdL1>>();
        rows.add(new Category<>("quantifiable", "Quantifiable", one -> one.status() == Status.QUANTIFIABLE));
        for (BigDecimal cut : rules.pdL1Cuts()) {
            String limit = Numbers.text(cut);
            rows.add(new Category<>(
                    "<" + limit, "Below " + limit + "%", one -> one.percent().isBelow(cut.doubleValue())));
            rows.add(new Category<>(
                    ">=" + limit, limit + "% or more", one -> one.percent().isAtLeast(cut.doubleValue())));
        }
        rows.add(new Category<>("indeterminate", "Indeterminate", one -> one.status() == Status.INDETERMINATE));
        rows.add(new Category<>("not-evaluable", "Not evaluable", one -> one.status() == Status.NOT_EVALUABLE));
        rows.add(new Category<>("not-reported", "Not reported", one -> one.status() == Status.NOT_REPORTED));
        return Table.<BaselinePdL1>of(
                        "pd-l1",
                        "PD-L1 expression at baseline",
                        AnalysisSets.FULL,
                        BaselinePdL1::derive,
                        Category.counts(rows)
                                .and((section, cells) -> Summaries.describe(
                                        section, cells, "expression", "Expression (%)", 0, BaselinePdL1::percent)))
                .footnote(RULE.text());
    }

    private static List<Fact<BaselinePdL1>> derive(Subject subject) {
        BiomarkerSettings.Source source = subject.plan().exposure().biomarkers().pdL1();
        Optional<Dated> dose = subject.get(Dosing.FIRST_DOSE);
        return List.of(subject.records(source.domain()).stream()
                .filter(record -> source.where().allHold(record)
                        && (dose.isEmpty()
                                || record.date("--DTC")
                                        .filter(date -> Outcomes.isAtOrBefore(date, dose.get()))
                                        .isPresent()))
                .map(record -> Measured.of(subject, record))
                .max(Comparator.<Measured, Status>comparing(BaselinePdL1::statusOf)
                        .thenComparing(result -> result.timing().day().orElse(LocalDate.MIN))
                        .thenComparing(result -> Numbers.parse(specimen(result)).orElse(BigDecimal.ZERO))
                        .thenComparing(BaselinePdL1::specimen))
                .map(result -> Fact.of(new BaselinePdL1(statusOf(result), result.value()), RULE, result.record()))
                .orElse(Fact.of(new BaselinePdL1(Status.NOT_REPORTED, Quantity.missing("No sample.")), RULE)));
    }

    private static String specimen(Measured result) {
        return result.record().text(result.record().has("--REFID") ? "--REFID" : "--SPID");
    }

    private static Status statusOf(Measured result) {
        if (result.value().isKnown()) {
            return Status.QUANTIFIABLE;
        } else if (result.text().startsWith("INDETERMINA")) {
            return Status.INDETERMINATE;
        }
        return result.text().equals("NOT EVALUABLE") ? Status.NOT_EVALUABLE : Status.NOT_REPORTED;
    }
}
