package org.trialstream.simulator;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.trialstream.clinical.Days;
import org.trialstream.clinical.dlt.DoseLevel;
import org.trialstream.plan.dosefinding.DoseFindingSettings;
import org.trialstream.plan.dosefinding.Escalation;
import org.trialstream.safety.escalation.Advice;
import org.trialstream.safety.escalation.Committee;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;

/**
 * Runs a plan's dose escalations: each subject gets the level that the design advises on the data up to the day before,
 * and nobody enters while it says to wait. Once it stops, the others form an expansion on the levels that it tolerated.
 *
 * <p>An escalation whose levels are not arms takes some of the first subjects, or if it is a later one, of the last.
 */
final class DoseLevels {
    private static final int MOST_APART_FROM_ARMS = 24;
    private static final int MOST_SUBJECTS = 100;
    /** For those who fail screening or leave before they can be evaluated. */
    private static final int SPARE = 2;

    private static final int LEAST_EXPANSION_DAYS = 180;
    private static final LocalDate LAST_ENTRY = Protocol.CLOSES.minusMonths(12);

    private final Protocol unplaced;
    private final DoseFindingSettings settings;
    private final Map<Integer, Protocol.Place> placed = new HashMap<>();
    private final Protocol protocol;
    private final StudyRecords records = new StudyRecords();
    private final Set<Integer> taken = new HashSet<>();

    private DoseLevels(Protocol unplaced, DoseFindingSettings settings) {
        this.unplaced = unplaced;
        this.settings = settings;
        protocol = new Protocol(
                unplaced.plan(), unplaced.subjects(), unplaced.seed(), Collections.unmodifiableMap(placed));
    }

    static Protocol escalated(Protocol protocol) {
        return protocol.plan()
                .doseFinding()
                .map(settings -> new DoseLevels(protocol, settings).run())
                .orElse(protocol);
    }

    private Protocol run() {
        List<String> ids = List.copyOf(settings.escalations().keySet());
        int all = protocol.subjects();
        int size = Math.min(MOST_APART_FROM_ARMS, all / 4);
        var queues = new HashMap<String, List<Integer>>();
        for (int i = 0; i < ids.size(); i++) {
            if (protocol.plan().arms().stream().noneMatch(isLevelOf(ids.get(i)))) {
                int from = i == 0 ? 0 : Math.max(0, all - i * size);
                queues.put(
                        ids.get(i),
                        take(
                                IntStream.range(from, from + size),
                                arm -> settings.otherArms().contains(arm)
                                        || DoseLevel.named(settings, arm).isPresent()));
            }
        }
        ids.forEach(id -> queues.computeIfAbsent(id, any -> take(IntStream.range(0, all), isLevelOf(id))));
        ids.forEach(id -> escalate(id, queues.getOrDefault(id, List.of())));
        return protocol;
    }

    private List<Integer> take(IntStream numbers, Predicate<String> arms) {
        List<Integer> free = numbers.filter(number -> !taken.contains(number) && arms.test(unplaced.arm(number)))
                .boxed()
                .toList();
        taken.addAll(free);
        return free;
    }

    private Escalation escalation(String id) {
        return Objects.requireNonNull(settings.escalations().get(id));
    }

    private Predicate<String> isLevelOf(String id) {
        return arm -> escalation(id).levelOf(arm).isPresent();
    }

    private void escalate(String id, List<Integer> queue) {
        Escalation escalation = escalation(id);
        LocalDate day = Protocol.OPENS;
        int at = 0;
        for (; at < Math.min(queue.size(), MOST_SUBJECTS); at++) {
            int number = queue.get(at);
            day = Days.later(day, unplaced.dayOne(number));
            Advice advice = advice(id, day);
            while (advice.action() == Advice.Action.WAIT && !day.isAfter(LAST_ENTRY)) {
                day = day.plusDays(14);
                advice = advice(id, day);
            }
            if (advice.next().isEmpty() || day.isAfter(LAST_ENTRY)) {
                break;
            }
            int level = backfilled(escalation, advice.next().get());
            List<String> arms = arms(number, escalation, own -> own == level);
            String arm = arms.isEmpty() ? active(toleratedArm(number, mtdsOn(day))) : protocol.randomized(number, arms);
            placed.put(number, new Protocol.Place(arm, day, Optional.of(escalation.name(level))));
            Simulator.casebook(Patient.draw(protocol, number))
                    .records()
                    .forEach(record -> records.put(new SdtmRecord(records.size(), record.domain(), record.values())));
            day = day.plusDays((long) Math.ceil(escalation.simulation().daysBetweenSubjects()));
        }
        expand(queue.subList(at, queue.size()), Days.earlier(day, LAST_ENTRY));
    }

    /** Nobody in an escalation is a control. */
    private String active(String arm) {
        return Stream.concat(Stream.of(arm), unplaced.plan().arms().stream())
                .filter(one -> unplaced.activity(one) > 0)
                .findFirst()
                .orElse(arm);
    }

    /** A lower level is filled first where another escalation opens only after so many subjects on it. */
    private int backfilled(Escalation escalation, int advised) {
        return settings.escalations().values().stream()
                .flatMap(other -> other.opensAfter().stream())
                .flatMap(gate -> escalation
                        .levelOf(gate.level())
                        .filter(level -> level < advised
                                && placed.values().stream()
                                                .filter(place ->
                                                        place.level().equals(Optional.of(escalation.name(level))))
                                                .count()
                                        < gate.subjects() + SPARE)
                        .stream())
                .findFirst()
                .orElse(advised);
    }

    private void expand(List<Integer> queue, LocalDate from) {
        long days = Math.max(LEAST_EXPANSION_DAYS, Days.between(from, Protocol.OPENS.plusDays(Protocol.ACCRUAL_DAYS)));
        ToIntFunction<String> mtds = mtdsOn(from);
        for (int i = 0; i < queue.size(); i++) {
            int number = queue.get(i);
            if (DoseLevel.named(settings, unplaced.arm(number)).isPresent()) {
                placed.put(
                        number,
                        new Protocol.Place(
                                toleratedArm(number, mtds), from.plusDays(days * i / queue.size()), Optional.empty()));
            }
        }
    }

    /** Where the subject's arm is a dose level, one that is no higher than the MTD. */
    private String toleratedArm(int number, ToIntFunction<String> mtds) {
        return DoseLevel.named(settings, unplaced.arm(number))
                .map(level -> {
                    int mtd = mtds.applyAsInt(level.escalation());
                    return arms(number, escalation(level.escalation()), own -> own <= mtd);
                })
                .filter(arms -> !arms.isEmpty())
                .map(arms -> protocol.randomized(number, arms))
                .orElse(unplaced.arm(number));
    }

    /** By escalation, each worked out when it is first asked for. It is the lowest level where there is none. */
    private ToIntFunction<String> mtdsOn(LocalDate day) {
        var known = new HashMap<String, Integer>();
        return id ->
                known.computeIfAbsent(id, any -> advice(id, day).mtd().level().orElse(0));
    }

    private List<String> arms(int number, Escalation escalation, Predicate<Integer> levels) {
        return protocol.armsOpenTo(number).stream()
                .filter(arm -> escalation.levelOf(arm).filter(levels).isPresent())
                .toList();
    }

    private Advice advice(String id, LocalDate day) {
        return Committee.advice(protocol.plan().withCutoff(day.minusDays(1)), id, records.snapshot());
    }
}
