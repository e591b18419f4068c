package org.trialstream.tumorresponse.bestresponse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.analysis.Dataset;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AnalysisSets;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.BestResponse;
import org.trialstream.clinical.response.NotEvaluable;
import org.trialstream.clinical.response.Progression;
import org.trialstream.clinical.response.Reading;
import org.trialstream.clinical.response.TumorCourse;
import org.trialstream.plan.Plan;
import org.trialstream.plan.response.Criteria;

/** ADRS: each time point's response, then the subject's best response and the flags and dates that go with it. */
final class ResponseDataset {
    private static final Rule REPORTED =
            new Rule("response.reported", "The overall response as the accepted reader reported it.");
    private static final Rule FROM_LESIONS =
            new Rule("response.lesions", "The overall response that follows from the accepted reader's lesions.");
    private static final Rule PROGRESSION =
            new Rule("response.progression", "The first documented progression, whatever new therapy came before it.");
    private static final Rule LAST = new Rule("response.last", "The last tumor assessment.");

    private record Row(
            String code,
            String parameter,
            String value,
            Optional<LocalDate> date,
            String dateFlag,
            String visit,
            boolean counted,
            Optional<NotEvaluable> reason) {
        static Row of(String code, String parameter, String value, Optional<Assessment> at) {
            return new Row(
                    code, parameter, value, at.map(Assessment::date), imputation(at), "", false, Optional.empty());
        }

        static Row flag(String code, String parameter, Optional<Assessment> at) {
            return of(code, parameter, at.isPresent() ? "Y" : "N", at);
        }
    }

    private ResponseDataset() {}

    static Dataset<?> of(Plan plan, Reading reading) {
        return Dataset.<Row>of(
                        "adrs" + reading.suffix(plan),
                        "Tumor response dataset (" + reading.title() + ")",
                        AnalysisSets.FULL,
                        subject -> rows(subject, reading))
                .arm("TRTP", "Treatment")
                .text("PARAMCD", "Parameter Code", Row::code)
                .text("PARAM", "Parameter", Row::parameter)
                .text("AVISIT", "Analysis Visit", Row::visit)
                .date("ADT", "Analysis Date", Row::date)
                .text("ADTF", "Analysis Date Imputation Flag", Row::dateFlag)
                .text("AVALC", "Analysis Value (C)", Row::value)
                .flag("ANL01FL", "Counted for Best Response", Row::counted)
                .text("NEREASN", "Reason Not Evaluable", row -> row.reason().map(NotEvaluable::title))
                .sources("SRCRECS", "Source Records");
    }

    static <T> Fact<T> timePoint(T value, Assessment assessment) {
        return new Fact<>(value, assessment.lesions().isPresent() ? FROM_LESIONS : REPORTED, assessment.sources());
    }

    private static List<Fact<Row>> rows(Subject subject, Reading reading) {
        TumorCourse course = subject.get(reading);
        BestResponse planned = subject.get(reading.best());
        Criteria criteria = reading.criteria();
        var rows = new ArrayList<Fact<Row>>();
        for (Assessment scan : course.assessments()) {
            rows.add(timePoint(
                    new Row(
                            "OVR",
                            "Overall Response",
                            scan.response().term(criteria),
                            Optional.of(scan.date()),
                            scan.dates().flag(),
                            scan.visit().label(),
                            planned.counted().contains(scan),
                            Optional.empty()),
                    scan));
        }
        rows.addAll(best("", "", planned, criteria));
        rows.addAll(best("C", "Confirmed ", subject.get(reading.best(true)), criteria));
        rows.addAll(best("U", "Unconfirmed ", subject.get(reading.best(false)), criteria));
        rows.add(new Fact<>(
                Row.flag("PD", "Disease Progression", course.progression().map(Progression::assessment)),
                PROGRESSION,
                course.progression().map(Progression::sources).orElse(List.of())));
        course.assessments().stream()
                .reduce((earlier, later) -> later)
                .ifPresent(last -> rows.add(new Fact<>(
                        Row.of("LSTA", "Last Assessment", last.response().term(criteria), Optional.of(last)),
                        LAST,
                        last.sources())));
        return rows;
    }

    private static String imputation(Optional<Assessment> at) {
        return at.map(scan -> scan.dates().flag()).orElse("");
    }

    private static List<Fact<Row>> best(String prefix, String kind, BestResponse best, Criteria criteria) {
        return Stream.of(
                        new Row(
                                prefix + "BOR",
                                kind + "Best Overall Response",
                                best.response().term(criteria),
                                best.date(),
                                imputation(best.counted().stream()
                                        .filter(scan -> best.date().equals(Optional.of(scan.date())))
                                        .findFirst()),
                                "",
                                false,
                                best.reason()),
                        Row.flag(prefix + "RSP", kind + "Objective Response", best.firstResponse()),
                        Row.flag(prefix + "CB", kind + "Disease Control", best.diseaseControl()))
                .map(best::fact)
                .toList();
    }
}
