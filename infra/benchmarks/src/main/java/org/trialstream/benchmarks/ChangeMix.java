package org.trialstream.benchmarks;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;
import org.trialstream.simulator.SimulatedRecord;

/** Changes to a simulated trial that alter its tables. */
final class ChangeMix {
    enum Kind {
        LAB("lab-grade-shift"),
        EVENT("ae-overview"),
        SCAN("bor"),
        DOSE("exposure"),
        DEATH("pfs"),
        SUBJECT("analysis-sets");

        private final String table;

        Kind(String table) {
            this.table = table;
        }

        String table() {
            return table;
        }
    }

    private final List<SimulatedRecord> trial;
    private final Map<Kind, Iterator<SimulatedRecord>> targets = new EnumMap<>(Kind.class);
    private final Random subjects = new Random(1);
    private int count;

    ChangeMix(List<SimulatedRecord> trial) {
        this.trial = trial;
    }

    /** Of a domain that no output reads. Its value is new, or the study would not move and nothing be timed. */
    List<SimulatedRecord> unread() {
        String subject = trial.get(subjects.nextInt(trial.size())).values().get("USUBJID");
        return List.of(new SimulatedRecord(
                LocalDate.EPOCH,
                "XX",
                Values.of(Map.of(
                        "USUBJID",
                        subject,
                        "XXSEQ",
                        String.valueOf(++count),
                        "XXORRES",
                        UUID.randomUUID().toString()))));
    }

    List<SimulatedRecord> next(Kind kind) {
        if (!targets.containsKey(kind) || !targets.get(kind).hasNext()) {
            targets.put(kind, candidates(kind));
        }
        SimulatedRecord target = Objects.requireNonNull(targets.get(kind)).next();
        Values values = target.values();
        String subject = values.get("USUBJID");
        return switch (kind) {
            case LAB ->
                as(
                        target,
                        values.with("LBSTRESN", "2500").with("LBSTRESC", "2500").with("LBORRES", "2500"));
            case EVENT ->
                as(
                        target,
                        values.with("AESEQ", String.valueOf(1000 + ++count))
                                .with("AETOXGR", "4")
                                .with("AESER", "Y"));
            case SCAN -> as(target, values.with("RSSTRESC", "PD").with("RSORRES", "PD"));
            case DOSE -> as(target, values.with("EXDOSE", Numbers.text(Double.parseDouble(values.get("EXDOSE")) / 2)));
            case DEATH -> {
                SimulatedRecord dm = of(subject, "DM").findFirst().orElseThrow();
                yield as(
                        dm,
                        dm.values()
                                .with("DTHFL", "Y")
                                .with("DTHDTC", target.entered().plusDays(20).toString()));
            }
            case SUBJECT ->
                Stream.of(
                                of(subject, "DM"),
                                of(subject, "DS")
                                        .filter(record ->
                                                record.values().get("DSDECOD").equals("RANDOMIZED")),
                                of(subject, "EX").limit(1))
                        .flatMap(records -> records)
                        .flatMap(record -> as(
                                record,
                                record.values()
                                        .with("USUBJID", subject + "-" + count)
                                        .with("DTHDTC", "")
                                        .with("DTHFL", "")
                                        .with("DTHCAUS", ""))
                                .stream())
                        .toList();
        };
    }

    /** One record of each subject, in a seeded order. */
    private Iterator<SimulatedRecord> candidates(Kind kind) {
        var bySubject = new LinkedHashMap<String, SimulatedRecord>();
        var dosed = new HashSet<String>();
        for (SimulatedRecord record : trial) {
            Values values = record.values();
            boolean treated = dosed.contains(values.get("USUBJID"));
            boolean fits = switch (kind) {
                case LAB ->
                    treated
                            && values.get("LBTESTCD").equals("ALT")
                            && !values.get("VISIT").matches("(?i).*(CYCLE 1 DAY 1|SCREENING)");
                case EVENT -> treated && record.domain().equals("AE");
                case SCAN, DEATH ->
                    values.get("RSTESTCD").equals("OVRLRESP")
                            && values.get("RSSTRESC").matches("SD|PR")
                            && !values.get("RSCAT").matches("i.*");
                case DOSE, SUBJECT ->
                    record.domain().equals("EX") && values.get("EXDOSE").matches("[1-9].*|0\\..*");
            };
            if (record.domain().equals("EX")) {
                dosed.add(values.get("USUBJID"));
            }
            // Where there is central review, its reading of the same scan is the one that counts.
            if (fits) {
                bySubject.merge(
                        values.get("USUBJID"),
                        record,
                        (first, later) -> kind == Kind.SCAN
                                        && later.values()
                                                .get("RSDTC")
                                                .equals(first.values().get("RSDTC"))
                                        && later.values().get("RSACPTFL").equals("Y")
                                ? later
                                : first);
            }
        }
        var shuffled = new ArrayList<>(bySubject.values());
        Collections.shuffle(shuffled, new Random(kind.ordinal()));
        return shuffled.iterator();
    }

    private Stream<SimulatedRecord> of(String subject, String domain) {
        return trial.stream()
                .filter(record -> record.domain().equals(domain)
                        && record.values().get("USUBJID").equals(subject));
    }

    private static List<SimulatedRecord> as(SimulatedRecord record, Values values) {
        return List.of(new SimulatedRecord(record.entered(), record.domain(), values));
    }
}
