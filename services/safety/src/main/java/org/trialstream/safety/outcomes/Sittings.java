package org.trialstream.safety.outcomes;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Fact;
import org.trialstream.analysis.Rule;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.Baseline;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Timeline;
import org.trialstream.clinical.Timing;
import org.trialstream.plan.outcomes.Questionnaire;
import org.trialstream.safety.findings.Series;
import org.trialstream.safety.findings.Visit;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Reads one questionnaire from QS. The records of one visit and day are one sitting. */
record Sittings(Questionnaire form) implements Derivation<List<Fact<Sitting>>> {
    private static final Rule SCORED = new Rule(
            "outcome.scored", "A scale is the mean of its answered items, where enough are answered, put on 0 to 100.");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,3}");

    private record Filled(Timing timing, Answers answers, List<SdtmRecord> records) {}

    @Override
    public List<Fact<Sitting>> derive(Subject subject) {
        var bySitting = new LinkedHashMap<List<Object>, List<SdtmRecord>>();
        subject.records("QS").stream()
                .filter(record -> record.occurred() && form.categories().occurIn(record.text("QSCAT")))
                .forEach(record -> bySitting
                        .computeIfAbsent(
                                List.of(
                                        record.term("VISIT"),
                                        record.text("VISITNUM"),
                                        record.date("QSDTC").map(PartialDate::earliest)),
                                any -> new ArrayList<>())
                        .add(record));
        List<Filled> filled = bySitting.values().stream()
                .map(records -> new Filled(timing(subject, records.get(0)), answers(subject, records), records))
                .filter(one -> !one.answers().given().isEmpty())
                .sorted(Comparator.comparing(Filled::timing, Timing.ORDER))
                .toList();
        Optional<Filled> baseline = Baseline.of(subject, filled, Filled::timing);
        var lastAtVisit = new HashMap<String, Filled>();
        filled.stream()
                .filter(one -> one.timing().phase() == Timing.Phase.POST_DOSE
                        && one.timing().kind() != Timing.Visit.UNSCHEDULED)
                .forEach(one -> lastAtVisit.put(one.timing().visit(), one));
        return filled.stream()
                .map(one -> {
                    Timing timing = one.timing();
                    Optional<Visit> visit = baseline.filter(one::equals)
                            .map(any -> Visit.BASELINE)
                            .or(() -> Optional.ofNullable(lastAtVisit.get(timing.visit()))
                                    .filter(one::equals)
                                    .map(any -> Visit.afterBaseline(
                                            timing.visit(),
                                            timing,
                                            subject.get(Timeline.START)
                                                    .flatMap(start ->
                                                            timing.day().map(day -> Days.between(start.date(), day)))
                                                    .orElse(0))));
                    return new Fact<>(
                            new Sitting(
                                    visit,
                                    timing,
                                    one.answers(),
                                    baseline.map(Filled::answers).orElse(Answers.NONE)),
                            SCORED,
                            Stream.concat(
                                            one.records().stream(),
                                            baseline.filter(other -> !other.equals(one)).stream()
                                                    .flatMap(other -> other.records().stream()))
                                    .toList());
                })
                .toList();
    }

    /** A subject who was randomized but never dosed is timed from the start date. */
    private static Timing timing(Subject subject, SdtmRecord record) {
        Timing timing = Series.timing(subject, record);
        Optional<LocalDate> start = subject.get(Timeline.START).map(Dated::date);
        if (subject.get(Dosing.FIRST_DOSE).isPresent()
                || start.isEmpty()
                || timing.day().isEmpty()) {
            return timing;
        }
        return timing.in(timing.day().get().isAfter(start.get()) ? Timing.Phase.POST_DOSE : Timing.Phase.PRE_DOSE);
    }

    private Answers answers(Subject subject, List<SdtmRecord> records) {
        var given = new HashMap<Integer, Integer>();
        var contradicted = new HashSet<Integer>();
        for (SdtmRecord record : records) {
            Optional<Integer> item = item(record.term("QSTESTCD"));
            if (item.isEmpty()) {
                subject.report(DataIssue.of(
                        "questionnaire-item-unknown",
                        "'" + record.text("QSTESTCD") + "' is no item of " + form.title() + ".",
                        "It is not scored.",
                        record));
                continue;
            }
            Optional<Integer> answer =
                    answer(subject, record, form.scaleOf(item.get()).range() + 1);
            if (answer.isPresent() && !answer.get().equals(given.computeIfAbsent(item.get(), any -> answer.get()))) {
                contradicted.add(item.get());
                subject.report(DataIssue.of(
                        "answer-repeated",
                        "Item " + item.get() + " has different answers on one day.",
                        "It counts as not answered.",
                        record));
            }
        }
        given.keySet().removeAll(contradicted);
        return new Answers(Map.copyOf(given));
    }

    private Optional<Integer> item(String code) {
        int items = form.items();
        return form.itemCodes().stream()
                .map(prefix -> prefix.toUpperCase(Locale.ROOT))
                .filter(code::startsWith)
                .map(prefix -> code.substring(prefix.length()))
                .filter(NUMBER.asMatchPredicate())
                .map(Integer::valueOf)
                .map(number -> form.alsoNumberedFrom()
                        .filter(first -> number >= first)
                        .map(first -> number - first + 1)
                        .orElse(number))
                .filter(number -> number >= 1 && number <= items)
                .findFirst();
    }

    private static Optional<Integer> answer(Subject subject, SdtmRecord record, int highest) {
        Optional<String> text = Stream.of("QSSTRESN", "QSSTRESC", "QSORRES")
                .filter(record::has)
                .map(record::text)
                .findFirst();
        Optional<Integer> answer = text.flatMap(Numbers::parse)
                .map(Numbers::text)
                .filter(NUMBER.asMatchPredicate())
                .map(Integer::valueOf)
                .filter(value -> value >= 1 && value <= highest);
        if (text.isPresent() && answer.isEmpty()) {
            subject.report(DataIssue.of(
                    "answer-out-of-range",
                    "The answer '" + text.get() + "' is no whole number from 1 to " + highest + ".",
                    "It counts as not answered.",
                    record));
        }
        return answer;
    }
}
