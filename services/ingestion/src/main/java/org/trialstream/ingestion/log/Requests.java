package org.trialstream.ingestion.log;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;

/** The ids of what a study has taken, by which a repeat is recognised. */
final class Requests {
    private record Seen(long revision, UUID content) {}

    private final Sql sql;
    private final String study;
    private final Set<String> unseen = new HashSet<>();

    Requests(Sql sql, String study) {
        this.sql = sql;
        this.study = study;
    }

    /** Most ids are new, which one query can tell of many. */
    void readAhead(List<String> ids) {
        unseen.addAll(sql.list(
                "select w from unnest(?) w where (select 1 from request where study = ? and id = w) is null",
                row -> row.getString(1),
                ids.toArray(String[]::new),
                study));
    }

    /** Does the work unless its id was seen before, in which case it answers as it did then. */
    Receipt once(Optional<String> id, String content, Supplier<Receipt> work) {
        Optional<Seen> seen = id.flatMap(this::find);
        if (seen.isEmpty()) {
            Receipt receipt = work.get();
            id.ifPresent(text -> remember(text, receipt.revision(), content));
            return receipt;
        } else if (!seen.get().content().equals(Packing.digest(content))) {
            return new Receipt(seen.get().revision(), false, Map.of(), null, List.of(Receipt.ID_REUSED));
        }
        return Receipt.of(seen.get().revision(), false);
    }

    boolean has(String id) {
        return find(id).isPresent();
    }

    void remember(String id, long revision, String content) {
        unseen.remove(id);
        sql.gather(
                "insert into request values (?, ?, ?, ?) on conflict do nothing",
                study,
                id,
                revision,
                Packing.digest(content));
    }

    private Optional<Seen> find(String id) {
        if (unseen.contains(id)) {
            return Optional.empty();
        }
        return sql.first(
                "select revision, content from request where study = ? and id = ?",
                row -> new Seen(row.getLong(1), row.getObject(2, UUID.class)),
                study,
                id);
    }
}
