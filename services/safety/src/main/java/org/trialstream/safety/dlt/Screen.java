package org.trialstream.safety.dlt;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.dlt.DltWindow;
import org.trialstream.plan.dosefinding.DltCriterion;
import org.trialstream.plan.dosefinding.DltSettings;
import org.trialstream.plan.safety.GradingRule.Direction;
import org.trialstream.safety.adverseevents.AdverseEvent;
import org.trialstream.safety.findings.Finding;
import org.trialstream.safety.findings.Series;
import org.trialstream.safety.labs.LabResults;
import org.trialstream.safety.vitals.Assessment;
import org.trialstream.sdtm.PartialDate;
import org.trialstream.sdtm.SdtmRecord;

/** Holds one subject's adverse events and laboratory results against the plan's DLT criteria. */
final class Screen {
    private static final int OPEN = 1_000_000;

    private final Subject subject;
    private final DltSettings settings;
    private final DltWindow window;

    /** Study days: it lasted from {@code first} at least to {@code surely}, and at most to {@code possibly}. */
    private record Spell(int first, int surely, int possibly) {}

    private record Graded(int day, int grade, Finding finding, String term) {}

    Screen(Subject subject) {
        this.subject = subject;
        settings = DltWindow.settings(subject);
        window = subject.get(DltWindow.OF);
    }

    Stream<Toxicity> toxicities() {
        Stream<Toxicity> events = subject.get(AdverseEvent.ALL).stream().map(this::judge);
        return settings.criteria().isEmpty()
                ? events
                : Stream.concat(
                        events,
                        subject.get(LabResults.SI).stream()
                                .flatMap(series ->
                                        Stream.of(Direction.values()).flatMap(direction -> judge(series, direction))));
    }

    private Toxicity judge(AdverseEvent event) {
        SdtmRecord record = event.record();
        String term = record.text(record.has("AEDECOD") ? "AEDECOD" : "AETERM");
        Optional<DltWindow.Flagged> flagged = window.flagged().stream()
                .filter(one -> one.record().equals(record))
                .findFirst();
        Verdict best = Verdict.NOT_MET;
        String why = settings.criteria().isEmpty() ? "" : "No criterion is met";
        if (!event.emergence().counts() || !event.related()) {
            why = event.related() ? "Not treatment-emergent" : "Not attributed to study treatment";
        } else {
            for (DltCriterion criterion :
                    criteria(term, settings.laboratoryTerms().occurIn(term))) {
                int least = criterion.grade().orElseThrow();
                Verdict graded = event.grade() == AdverseEvent.NO_GRADE && least > 1
                        ? Verdict.POSSIBLE
                        : Verdict.of(Math.max(1, event.grade()) >= least);
                boolean confirmed = criterion.confirmedBy().anyHolds(record);
                Verdict verdict = graded == Verdict.NOT_MET
                        ? graded
                        : graded.and(rest(criterion, spell(event, least), confirmed));
                if (verdict.compareTo(best) > 0) {
                    best = verdict;
                    why = words(criterion, confirmed);
                }
            }
        }
        return new Toxicity(
                Toxicity.Origin.ADVERSE_EVENT,
                term,
                Optional.of(event.grade()).filter(grade -> grade != AdverseEvent.NO_GRADE),
                flagged.map(DltWindow.Flagged::day).orElse(firstDay(event)),
                flagged.isPresent(),
                best,
                why,
                List.of(record));
    }

    private Stream<Toxicity> judge(Series series, Direction direction) {
        int baseline =
                series.baseline().flatMap(finding -> finding.grade(direction)).orElse(0);
        List<Graded> results = series.where(Finding::isPostDose).stream()
                .flatMap(finding -> finding
                        .timing()
                        .day()
                        .flatMap(window::day)
                        .flatMap(day -> finding.grade(direction)
                                .map(grade -> new Graded(
                                        day,
                                        grade,
                                        finding,
                                        Objects.requireNonNull(
                                                        finding.toxicity().get(direction))
                                                .term())))
                        .stream())
                .toList();
        if (results.stream().allMatch(result -> result.grade() <= baseline)) {
            return Stream.empty();
        }
        var found = new TreeMap<Integer, Toxicity>();
        for (DltCriterion criterion : criteria(results.get(0).term(), true)) {
            int least = Math.max(baseline + 1, criterion.grade().orElseThrow());
            int from = 0;
            while (from < results.size()) {
                List<Graded> run = results.subList(from, results.size()).stream()
                        .takeWhile(result -> result.grade() >= least)
                        .toList();
                from += run.size();
                if (!run.isEmpty()) {
                    Toxicity one = judge(
                            criterion,
                            run,
                            from < results.size() ? results.get(from).day() - 1 : OPEN);
                    found.merge(one.day(), one, BinaryOperator.maxBy(Comparator.comparing(Toxicity::verdict)));
                }
                from++;
            }
        }
        return found.values().stream();
    }

    private Toxicity judge(DltCriterion criterion, List<Graded> run, int possibly) {
        int last = run.get(run.size() - 1).day();
        var spell = new Spell(run.get(0).day(), last, Math.max(last, possibly));
        return new Toxicity(
                Toxicity.Origin.LABORATORY,
                run.get(0).term(),
                run.stream().map(Graded::grade).max(Comparator.naturalOrder()),
                spell.first(),
                false,
                rest(criterion, spell, false),
                words(criterion, false),
                run.stream()
                        .flatMap(result -> result.finding().sources().stream())
                        .toList());
    }

    private List<DltCriterion> criteria(String term, boolean laboratory) {
        List<DltCriterion> named = settings.criteria().stream()
                .filter(criterion -> criterion.terms().occurIn(term))
                .toList();
        DltCriterion.Others kind = laboratory ? DltCriterion.Others.LABORATORY : DltCriterion.Others.CLINICAL;
        Stream<DltCriterion> applying = named.isEmpty()
                ? settings.criteria().stream()
                        .filter(criterion -> criterion
                                .others()
                                .filter(others -> others == kind || others == DltCriterion.Others.ALL)
                                .isPresent())
                : named.stream();
        return applying.filter(criterion -> criterion.grade().isPresent()).toList();
    }

    /** All that a criterion asks beyond the grade. */
    private Verdict rest(DltCriterion criterion, Spell spell, boolean confirmed) {
        int limit = criterion.longerThanDays().orElse(0);
        Verdict mayLast = spell.possibly() - spell.first() >= limit ? Verdict.POSSIBLE : Verdict.NOT_MET;
        return (spell.surely() - spell.first() >= limit ? Verdict.MET : mayLast)
                .and(Verdict.of(criterion
                        .withEvent()
                        .map(companion -> overlaps(companion, spell))
                        .orElse(true)))
                .and(Verdict.of(criterion
                        .withTemperatureAbove()
                        .map(celsius -> hadFever(celsius, spell))
                        .orElse(true)))
                .and(criterion.judgement().isEmpty() || confirmed ? Verdict.MET : Verdict.POSSIBLE);
    }

    private boolean overlaps(DltCriterion.Companion companion, Spell spell) {
        return subject.get(AdverseEvent.ALL).stream()
                .anyMatch(other -> companion
                                .terms()
                                .occurIn(other.record().text("AEDECOD") + " "
                                        + other.record().text("AETERM"))
                        && (other.grade() >= companion.grade() || other.grade() == AdverseEvent.NO_GRADE)
                        && firstDay(other) <= spell.possibly()
                        && lastDay(other).orElse(OPEN) >= spell.first());
    }

    private boolean hadFever(BigDecimal celsius, Spell spell) {
        return Series.ofTest(subject.get(Assessment.VITALS), "TEMP").stream()
                .filter(finding -> finding.result().unit().equals("C")
                        && finding.result()
                                .value()
                                .filter(value -> value.compareTo(celsius) > 0)
                                .isPresent())
                .flatMap(finding -> finding.timing().day().flatMap(window::day).stream())
                .anyMatch(day -> day >= spell.first() - 1 && day <= spell.surely() + 1);
    }

    /** The event, with the records of its term that continue it at the grade or above. */
    private Spell spell(AdverseEvent event, int least) {
        int first = firstDay(event);
        Optional<Integer> last = lastDay(event);
        List<AdverseEvent> same = subject.get(AdverseEvent.ALL).stream()
                .filter(other -> other.term().equalsIgnoreCase(event.term()) && other.grade() >= least)
                .sorted(Comparator.comparingInt(this::firstDay))
                .toList();
        for (AdverseEvent other : same) {
            if (firstDay(other) >= first && last.isPresent() && firstDay(other) <= last.get() + 1) {
                int reached = last.get();
                last = lastDay(other).map(day -> Math.max(day, reached));
            }
        }
        boolean vague = event.record().completeDate("AESTDTC").isEmpty()
                || (event.record().has("AEENDTC")
                        && event.record().completeDate("AEENDTC").isEmpty());
        return vague
                ? new Spell(first, first, OPEN)
                : new Spell(
                        first, Math.max(first, last.orElse(window.followedDays())), Math.max(first, last.orElse(OPEN)));
    }

    private int firstDay(AdverseEvent event) {
        return event.onset().flatMap(window::day).orElse(1);
    }

    private Optional<Integer> lastDay(AdverseEvent event) {
        return event.record().date("AEENDTC").map(PartialDate::latest).flatMap(window::day);
    }

    private static String words(DltCriterion criterion, boolean confirmed) {
        return criterion.label()
                + criterion
                        .judgement()
                        .filter(any -> !confirmed)
                        .map(question -> "; to judge: " + question)
                        .orElse("");
    }
}
