package org.trialstream.ingestion.log;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.changes.ChangeRequest.Edit;
import org.trialstream.ingestion.readers.Domains;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.records.Difference;
import org.trialstream.ingestion.records.StoredRecord;
import org.trialstream.sdtm.Values;

/** The records that edits address. Those of many requests can be read at once, and hold until a write touches them. */
final class AddressedRecords {
    private sealed interface Lookup {}

    private record ByAddress(String domain, String subject, String address) implements Lookup {}

    private record ByKey(String domain, String key) implements Lookup {}

    private final RecordStore store;
    private final Map<Lookup, List<StoredRecord>> known = new HashMap<>();

    AddressedRecords(RecordStore store) {
        this.store = store;
    }

    void readAhead(List<Edit> edits) {
        known.clear();
        lookups(edits).forEach(lookup -> known.put(lookup, new ArrayList<>()));
        for (StoredRecord record : store.addressedBy(edits)) {
            lookups(record).forEach(lookup -> {
                List<StoredRecord> found = known.get(lookup);
                if (found != null) {
                    found.add(record);
                }
            });
        }
    }

    /** In order of id. */
    Collection<StoredRecord> of(List<Edit> edits) {
        var records = new TreeMap<Long, StoredRecord>();
        for (Lookup lookup : lookups(edits).toList()) {
            List<StoredRecord> found = known.get(lookup);
            if (found == null) {
                return store.addressedBy(edits);
            }
            found.forEach(record -> records.put(record.id(), record));
        }
        return records.values();
    }

    void forget(List<Difference> written) {
        if (!known.isEmpty()) {
            written.stream().flatMap(AddressedRecords::lookups).forEach(known::remove);
        }
    }

    private static Stream<Lookup> lookups(Difference difference) {
        if (difference instanceof Difference.Added added) {
            return lookups(added.record(), added.key());
        } else if (difference instanceof Difference.Edited edited) {
            return Stream.concat(lookups(edited.before()), lookups(edited.record(), edited.key()));
        } else if (difference instanceof Difference.Renumbered moved) {
            return Stream.concat(lookups(moved.before()), lookups(moved.before().domain(), moved.values(), null));
        }
        return lookups(((Difference.Removed) difference).before());
    }

    private static Stream<Lookup> lookups(List<Edit> edits) {
        return edits.stream().flatMap(edit -> lookups(edit.record(), edit.key().orElse(null)));
    }

    private static Stream<Lookup> lookups(StoredRecord record) {
        return lookups(record.domain(), record.values(), record.key());
    }

    private static Stream<Lookup> lookups(IncomingRecord record, @Nullable String key) {
        return lookups(record.domain(), record.values(), key);
    }

    private static Stream<Lookup> lookups(String domain, Values values, @Nullable String key) {
        return Stream.concat(
                Domains.address(domain, values).stream()
                        .map(address -> new ByAddress(domain, values.get("USUBJID"), address)),
                Stream.ofNullable(key).map(text -> new ByKey(domain, text)));
    }
}
