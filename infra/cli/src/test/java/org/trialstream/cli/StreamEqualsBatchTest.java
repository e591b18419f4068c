package org.trialstream.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.Engine;
import org.trialstream.analysis.engine.Refresh;
import org.trialstream.events.Lane;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.sdtm.SubjectRecords;
import org.trialstream.simulator.SimulatedRecord;
import org.trialstream.simulator.Simulator;
import org.trialstream.testkit.TrialResults;

/** Whatever the history, the engine's results equal a batch run's. Every registered analysis takes part. */
class StreamEqualsBatchTest {
    private static final List<String> DIRT =
            List.of("", "2024", "2024-02", "2023-02-30", "1900-01-01", "-1", "0", "1e9", "UNKNOWN", "Y", "PD");

    @Provide
    Arbitrary<String> presets() {
        return Arbitraries.of(Plans.PRESETS);
    }

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.of(LongStream.rangeClosed(1, Long.getLong("trialstream.seeds", 2))
                .boxed()
                .toList());
    }

    @Property(generation = GenerationMode.EXHAUSTIVE, shrinking = ShrinkingMode.OFF)
    void afterInsertsEditsDeletesRepeatsPlanChangesAndRestarts(
            @ForAll("presets") String preset, @ForAll("seeds") long seed) {
        var history = new History(preset, new Random(seed));
        for (int step = 1; step <= 60; step++) {
            history.next();
            if (step % 10 == 0) {
                history.compare();
            }
        }
    }

    private static final class History {
        private final String preset;
        private final Random random;
        private final List<Analysis> analyses = Catalog.registered();
        private final Iterator<SimulatedRecord> entries;
        private final int atOnce;
        private final List<SdtmRecord> current = new ArrayList<>();
        private final StudyRecords records = new StudyRecords();
        private final Map<Engine, Map<Result.Key, Result>> published = new LinkedHashMap<>();
        private Plan plan;
        private long lastId;

        History(String preset, Random random) {
            this.preset = preset;
            this.random = random;
            plan = Plans.preset(preset);
            List<SimulatedRecord> trial = Simulator.simulate(plan, 10, random.nextLong());
            entries = trial.iterator();
            atOnce = trial.size() / 12;
            restart();
        }

        void next() {
            int kind = current.isEmpty() ? 0 : random.nextInt(20);
            if (kind < 7) {
                for (int i = random.nextInt(2 * atOnce); i >= 0 && entries.hasNext(); i--) {
                    SimulatedRecord entry = entries.next();
                    put(new SdtmRecord(++lastId, entry.domain(), entry.values()));
                }
            } else if (kind < 14) {
                IntStream.rangeClosed(0, random.nextInt(4)).forEach(i -> edit());
            } else if (kind < 16) {
                SdtmRecord record = any();
                boolean wholeSubject = random.nextInt(6) == 0;
                current.stream()
                        .filter(other -> wholeSubject ? other.subject().equals(record.subject()) : other == record)
                        .toList()
                        .forEach(this::remove);
            } else if (kind < 18) {
                SdtmRecord record = any();
                put(kind == 16 ? record : new SdtmRecord(++lastId, record.domain(), record.values()));
            } else {
                plan = kind == 18
                        ? plan
                        : Plans.read(
                                "plan",
                                "extends: " + preset + "\n"
                                        + List.of(
                                                        "cutoff: 2024-03-15",
                                                        "response: {source: lesions}",
                                                        "response: {source: reported}",
                                                        "strata: [DM.SEX]")
                                                .get(random.nextInt(4)));
                restart();
            }
            SortedMap<String, SubjectRecords> snapshot = records.snapshot();
            published.forEach((engine, results) -> {
                Refresh refresh = engine.refresh(snapshot);
                refresh.removed().forEach(results::remove);
                refresh.changed().forEach(result -> results.put(result.key(), result));
            });
        }

        /** The batch run gets the records in another order and under other ids, as it would from files. */
        void compare() {
            var shuffled = new ArrayList<>(current);
            Collections.shuffle(shuffled, random);
            var fresh = new StudyRecords();
            IntStream.range(0, shuffled.size())
                    .forEach(i -> fresh.put(new SdtmRecord(
                            i, shuffled.get(i).domain(), shuffled.get(i).values())));
            List<Result> batch = Batch.run(plan, analyses, fresh.snapshot());
            var streamed = new HashMap<Result.Key, Result>();
            published.values().forEach(streamed::putAll);

            batch.forEach(result -> assertThat(streamed.get(result.key())).isEqualTo(result));
            assertThat(streamed).hasSameSizeAs(batch);
            assertThat(batch.stream()
                            .map(result -> result.heading() == null
                                    ? ""
                                    : result.heading().service().id()))
                    .contains("survival", "safety", "exposure", "tumor-response", "reporting");
            new TrialResults(batch).sound();
        }

        private void edit() {
            SdtmRecord record = any();
            String variable = record.values()
                    .names()
                    .get(random.nextInt(record.values().names().size()));
            List<String> others = current.stream()
                    .map(other -> other.text(variable))
                    .filter(text -> !text.isEmpty())
                    .toList();
            if (!variable.equals("USUBJID")) {
                List<String> choice = random.nextInt(3) == 0 ? DIRT : others;
                put(record.with(variable, choice.get(random.nextInt(choice.size()))));
            }
        }

        /** Each domain is as likely as another, though most records are lab results. */
        private SdtmRecord any() {
            List<String> domains =
                    current.stream().map(SdtmRecord::domain).distinct().toList();
            String domain = domains.get(random.nextInt(domains.size()));
            List<SdtmRecord> own = current.stream()
                    .filter(record -> record.domain().equals(domain))
                    .toList();
            return own.get(random.nextInt(own.size()));
        }

        private void put(SdtmRecord record) {
            current.removeIf(other -> other.id() == record.id());
            current.add(record);
            records.put(record);
        }

        private void remove(SdtmRecord record) {
            current.remove(record);
            records.remove(record.subject(), record.domain(), record.id());
        }

        private void restart() {
            published.clear();
            for (Service service : Service.values()) {
                Arrays.stream(Lane.values())
                        .forEach(lane ->
                                published.put(new Engine(Catalog.of(plan, service, lane, analyses)), new HashMap<>()));
            }
        }
    }
}
