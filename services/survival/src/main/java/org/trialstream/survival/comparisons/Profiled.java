package org.trialstream.survival.comparisons;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.plan.survival.BaselineVariable;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.survival.endpoints.Outcome;
import org.trialstream.survival.endpoints.Parameter;

/** An outcome with the subject's baseline values, in the order of the plan's list; a missing one is empty text. */
record Profiled(Stratified timed, List<String> values) {
    static Derivation<List<Fact<Profiled>>> facts(Parameter parameter, List<BaselineVariable> variables) {
        return subject -> subject.get(parameter).stream()
                .map(fact -> {
                    var sources = new LinkedHashSet<>(fact.sources());
                    var values = new ArrayList<String>();
                    for (BaselineVariable variable : variables) {
                        Optional<SdtmRecord> record = atBaseline(subject, variable, fact.value());
                        record.ifPresent(sources::add);
                        values.add(record.map(found -> value(subject, variable, found))
                                .orElse(""));
                    }
                    return new Fact<>(
                            new Profiled(Stratified.of(subject, fact.value()), List.copyOf(values)),
                            fact.rule(),
                            List.copyOf(sources));
                })
                .toList();
    }

    /** The classes of a variable with cuts, lowest first. */
    static List<String> classes(BaselineVariable variable) {
        List<String> cuts = variable.cuts().stream().map(Numbers::text).toList();
        return IntStream.range(0, cuts.isEmpty() ? 0 : cuts.size() + 1)
                .mapToObj(i -> {
                    if (i == 0) {
                        return "<" + cuts.get(0);
                    }
                    return i == cuts.size() ? ">=" + cuts.get(i - 1) : cuts.get(i - 1) + " to <" + cuts.get(i);
                })
                .toList();
    }

    /** An undated record, such as DM, counts as earlier than any dated one. */
    private static Optional<SdtmRecord> atBaseline(Subject subject, BaselineVariable wanted, Outcome outcome) {
        LocalDate limit = subject.get(Dosing.FIRST_DOSE)
                .or(() -> subject.get(Timeline.START))
                .map(Dated::date)
                .orElse(outcome.origin());
        Function<SdtmRecord, LocalDate> date = record -> record.domain().equals("DM")
                ? LocalDate.MIN
                : record.date("--DTC").map(PartialDate::earliest).orElse(LocalDate.MIN);
        return subject.records(wanted.variable().domain()).stream()
                .filter(record -> record.occurred()
                        && record.has(wanted.variable().name())
                        && wanted.where().allHold(record)
                        && !date.apply(record).isAfter(limit))
                .reduce((earlier, later) -> date.apply(later).isBefore(date.apply(earlier)) ? earlier : later);
    }

    private static String value(Subject subject, BaselineVariable variable, SdtmRecord record) {
        Optional<BigDecimal> number = record.number(variable.variable().name());
        if (variable.cuts().isEmpty()) {
            return number.map(Numbers::text)
                    .orElse(record.term(variable.variable().name()));
        } else if (number.isEmpty()) {
            subject.report(DataIssue.of(
                    "baseline-value-no-number",
                    variable.variable() + " is no number, but the plan cuts it into classes.",
                    "It counts as missing.",
                    record));
            return "";
        }
        return classes(variable).get((int) variable.cuts().stream()
                .filter(cut -> number.get().doubleValue() >= cut)
                .count());
    }
}
