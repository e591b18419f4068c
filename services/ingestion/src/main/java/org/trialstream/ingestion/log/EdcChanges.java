package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.trialstream.ingestion.edc.EdcBatch;
import org.trialstream.ingestion.edc.EdcPath;
import org.trialstream.ingestion.edc.EdcRows;
import org.trialstream.ingestion.edc.Mapper;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.sdtm.Values;

/** Works out what EDC batches do to the stored rows, and to the records that are mapped from them. It writes nothing. */
final class EdcChanges {
    private final RecordStore store;
    private final Mapper mapper;
    private final Map<String, List<StoredRecord>> stored = new HashMap<>();
    private final EdcRows rows = new EdcRows(this::load);

    EdcChanges(RecordStore store, InputSettings settings) {
        this.store = store;
        mapper = new Mapper(settings);
    }

    void apply(EdcBatch batch) {
        rows.apply(batch);
    }

    /** Takes in the stored subjects whose keys start so, to be mapped again or cleared. */
    List<SortedMap<EdcPath, Values>> touch(String subjectStart) {
        String key = EdcPath.ofSubject(subjectStart).key();
        return store.withKeyStarting(key.substring(0, key.length() - 1)).stream()
                .filter(record -> record.domain().equals(EdcRows.DOMAIN))
                .map(record ->
                        EdcPath.parse(Objects.requireNonNull(record.key())).subject())
                .distinct()
                .map(rows::of)
                .toList();
    }

    List<Difference> differences() {
        var differences = new ArrayList<Difference>();
        rows.subjects().forEach((subject, own) -> {
            var wanted = new LinkedHashMap<String, IncomingRecord>();
            own.forEach((path, values) -> wanted.put(path.key(), new IncomingRecord(EdcRows.DOMAIN, values, null)));
            wanted.putAll(mapper.map(subject, own));
            for (StoredRecord before : stored.getOrDefault(subject, List.of())) {
                IncomingRecord after = wanted.get(before.key());
                if (after == null || !after.subject().equals(before.subject())) {
                    differences.add(new Difference.Removed(before));
                } else {
                    wanted.remove(before.key());
                    Difference.between(before, before.values(), after).ifPresent(differences::add);
                }
            }
            wanted.forEach((key, record) -> differences.add(new Difference.Added(record, key)));
        });
        return differences;
    }

    List<String> notes() {
        return mapper.notes();
    }

    private SortedMap<EdcPath, Values> load(String subject) {
        List<StoredRecord> records =
                store.withKeyStarting(EdcPath.ofSubject(subject).key());
        stored.put(subject, records);
        var own = new TreeMap<EdcPath, Values>();
        records.stream()
                .filter(record -> record.domain().equals(EdcRows.DOMAIN))
                .forEach(record -> own.put(EdcPath.parse(Objects.requireNonNull(record.key())), record.values()));
        return own;
    }
}
