package org.trialstream.safety.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.plan.safety.FindingTable;
import org.trialstream.plan.safety.GradingRule.Direction;
import org.trialstream.plan.safety.Period;
import org.trialstream.plan.safety.Words;
import org.trialstream.safety.course.SafetySets;
import org.trialstream.safety.course.Span;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;

/** One row for each result: the ADaM datasets, and the listings. */
public final class FindingRows {
    /** @param criteria those that the result meets, in words */
    public record Row(
            Finding finding,
            Optional<Integer> studyDay,
            boolean onTreatment,
            boolean hasChange,
            boolean single,
            String criteria) {
        /** A variable of the record behind a result that was not derived. */
        public String recorded(String variable) {
            return finding.origin() == Finding.Origin.RECORDED
                    ? finding.sources().get(0).text(variable)
                    : "";
        }
    }

    private FindingRows() {}

    /** @param domain whose --SEQ and --TESTCD the dataset carries */
    public static Dataset<Row> dataset(
            String id, String title, String domain, Derivation<List<Series>> source, Words noChangeAt) {
        Dataset<Row> dataset = Dataset.<Row>of(id, title, SafetySets.ENROLLED, subject -> {
                    Predicate<Finding> onTreatment = View.during(Span.ON_TREATMENT, subject);
                    return subject.get(source).stream()
                            .flatMap(series -> series.findings().stream())
                            .flatMap(finding -> {
                                boolean hasChange = noChangeAt.words().isEmpty()
                                        ? finding.isPostDose()
                                        : !noChangeAt.occurIn(finding.timing().visit());
                                return withReplicates(subject, finding, onTreatment, hasChange, "");
                            })
                            .toList();
                })
                .number(domain + "SEQ", "Sequence Number", row -> Numbers.parse(row.recorded("--SEQ")))
                .text(
                        domain + "TESTCD",
                        "Test Short Name",
                        row -> row.recorded("--TESTCD").isEmpty()
                                ? row.finding().parameter().code()
                                : row.recorded("--TESTCD"));
        return columns(dataset)
                .flag("ONTRTFL", "On Treatment Record Flag", Row::onTreatment)
                .flag("ANL01FL", "Analysis Flag 01", row -> !row.single());
    }

    public static Dataset<Row> withGrades(Dataset<Row> dataset) {
        return dataset.text(
                        "ATOXGRL",
                        "Analysis Toxicity Grade Low",
                        row -> row.finding().grade(Direction.LOW))
                .text(
                        "ATOXGRH",
                        "Analysis Toxicity Grade High",
                        row -> row.finding().grade(Direction.HIGH))
                .text("ATOXDSCL", "Analysis Toxicity Description Low", row -> term(row, Direction.LOW))
                .text("ATOXDSCH", "Analysis Toxicity Description High", row -> term(row, Direction.HIGH));
    }

    public static Dataset<Row> listing(View view) {
        List<Check> checks = Check.of(view.criteria());
        Dataset<Row> listing = columns(Dataset.<Row>listing(
                        view.id(), view.title(), view.population(), subject -> listed(view, checks, subject)))
                .flag("OUTTRTFL", "Outside On-Treatment Period Flag", row -> !row.onTreatment());
        return checks.isEmpty() ? listing : listing.text("CRIT", "Criteria Met", Row::criteria);
    }

    private static List<Fact<Row>> listed(View view, List<Check> checks, Subject subject) {
        List<Series> all = subject.get(view.source());
        Predicate<Finding> during = view.during(subject);
        Predicate<Finding> onTreatment = View.during(view.span().in(Period.ON_TREATMENT), subject);
        var met = new HashMap<Finding, String>();
        checks.forEach(check -> check.candidates(all, during).stream()
                .filter(finding -> check.test(finding, all, during) == Truth.YES)
                .forEach(finding -> met.merge(finding, check.row(), (some, more) -> some + "; " + more)));
        Function<Finding, String> criteria = finding -> met.isEmpty() ? "" : met.getOrDefault(finding, "");
        var rows = new ArrayList<Fact<Row>>();
        for (Series series : view.series(subject)) {
            boolean everAbnormal = view.table().show() == FindingTable.Show.ABNORMAL_TESTS
                    && series.findings().stream().anyMatch(Finding::isAbnormal);
            for (Finding finding :
                    view.table().atBaseline() ? series.where(Abnormalities.atBaseline(series)) : series.findings()) {
                String words = criteria.apply(finding);
                Predicate<Row> shown = switch (view.table().show()) {
                    case ALL -> row -> true;
                    case MEETING_CRITERIA -> row -> !row.single() && !words.isEmpty();
                    case SUBJECTS_MEETING_CRITERIA -> row -> !met.isEmpty();
                    case ABNORMAL -> row -> !row.single() && finding.isAbnormal();
                    case ABNORMAL_OR_MEETING_CRITERIA ->
                        row -> !row.single() && (finding.isAbnormal() || !words.isEmpty());
                    case ABNORMAL_TESTS -> row -> everAbnormal;
                    case HIDDEN_REPLICATES ->
                        row -> row.single()
                                && checks.stream()
                                        .anyMatch(check -> check.tests()
                                                        .contains(series.parameter()
                                                                .code())
                                                && check.test(row.finding(), all, during) == Truth.YES
                                                && check.test(finding, all, during) == Truth.NO);
                };
                withReplicates(subject, finding, onTreatment, finding.isPostDose(), words)
                        .filter(fact -> shown.test(fact.value()))
                        .forEach(rows::add);
            }
        }
        return rows;
    }

    private static Stream<Fact<Row>> withReplicates(
            Subject subject, Finding finding, Predicate<Finding> onTreatment, boolean hasChange, String criteria) {
        Optional<Integer> day = Span.studyDay(subject, finding.timing().day());
        boolean inside = onTreatment.test(finding);
        return Stream.concat(
                finding.replicates().stream().map(single -> single.fact(new Row(single, day, inside, false, true, ""))),
                Stream.of(finding.fact(new Row(finding, day, inside, hasChange, false, criteria))));
    }

    private static Dataset<Row> columns(Dataset<Row> dataset) {
        return dataset.arm("TRTA", "Actual Treatment")
                .text(
                        "PARCAT1",
                        "Parameter Category 1",
                        row -> row.finding().parameter().category())
                .text(
                        "PARAMCD",
                        "Parameter Code",
                        row -> row.finding().parameter().code())
                .text("PARAM", "Parameter", row -> row.finding().parameter().name())
                .text("AVISIT", "Analysis Visit", row -> row.finding().timing().visit())
                .text(
                        "ATPT",
                        "Analysis Timepoint",
                        row -> row.finding().timing().timePoint())
                .date("ADT", "Analysis Date", row -> row.finding().timing().day())
                .text(
                        "ADTF",
                        "Analysis Date Imputation Flag",
                        row -> row.finding().timing().date().map(PartialDate::imputationFlag))
                .text(
                        "ATM",
                        "Analysis Time",
                        row -> row.finding().timing().date().flatMap(PartialDate::time))
                .number("ADY", "Analysis Relative Day", Row::studyDay)
                .number("AVAL", "Analysis Value", row -> row.finding().result().value())
                .text(
                        "AVALC",
                        "Analysis Value (C)",
                        row -> row.finding().wasDone() ? row.finding().result().text() : "NOT DONE")
                .text(
                        "AVALU",
                        "Analysis Value Unit",
                        row -> row.finding().result().unit())
                .number(
                        "ANRLO",
                        "Analysis Normal Range Lower Limit",
                        row -> row.finding().result().low())
                .number(
                        "ANRHI",
                        "Analysis Normal Range Upper Limit",
                        row -> row.finding().result().high())
                .text(
                        "ANRIND",
                        "Analysis Reference Range Indicator",
                        row -> row.finding().rangeClass())
                .text(
                        "DTYPE",
                        "Derivation Type",
                        row -> row.finding().origin() == Finding.Origin.RECORDED
                                ? ""
                                : row.finding().origin())
                .flag("ABLFL", "Baseline Record Flag", row -> row.finding().isBaseline())
                .number("BASE", "Baseline Value", row -> row.finding().base())
                .number(
                        "CHG",
                        "Change from Baseline",
                        row -> row.finding().change().filter(any -> row.hasChange()));
    }

    private static Optional<String> term(Row row, Direction direction) {
        return Optional.ofNullable(row.finding().toxicity().get(direction)).map(Finding.Toxicity::term);
    }
}
