package org.trialstream.ingestion.log;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trialstream.runtime.database.Packing;
import org.trialstream.runtime.database.Sql;

/** Works the hash chain out again from the stored payloads. */
public final class ChainCheck {
    /**
     * @param revisions how many were found sound, from the first on
     * @param hash of the last sound entry; kept elsewhere, it also shows a log that was rewritten as a whole
     */
    public record Verdict(
            boolean intact,
            long revisions,
            String hash,
            @Nullable String fault) {}

    private record Hashed(LogEntry entry, String hash) {}

    private ChainCheck() {}

    public static Verdict verify(Sql sql, String study) {
        var digests = new HashMap<Long, List<String>>();
        sql.each(
                "select revision, salt, digest, payload from log_part where study = ? order by revision, part",
                200,
                row -> digests.computeIfAbsent(row.getLong(1), any -> new ArrayList<>())
                        .add(soundDigest(row)),
                study);
        String hash = "";
        long revision = 0;
        for (Hashed next : sql.list(
                "select " + LogEntry.COLUMNS + ", hash from log_entry where study = ? order by revision",
                row -> new Hashed(LogEntry.of(row), row.getString("hash")),
                study)) {
            if (next.entry().revision() != revision + 1) {
                return new Verdict(false, revision, hash, "Revision " + (revision + 1) + " is missing.");
            } else if (!HashChain.hash(hash, study, next.entry(), digests.getOrDefault(revision + 1, List.of()))
                    .equals(next.hash())) {
                return new Verdict(false, revision, hash, "Revision " + (revision + 1) + " is not as it was written.");
            }
            hash = next.hash();
            revision++;
        }
        boolean whole = sql.first("select hash from study where name = ?", row -> row.getString(1), study)
                .orElse("")
                .equals(hash);
        return new Verdict(
                whole, revision, hash, whole ? null : "The entries after revision " + revision + " are missing.");
    }

    private static String soundDigest(ResultSet row) throws SQLException {
        try {
            String digest = HashChain.digest(row.getBytes(2), Packing.unpack(row.getBytes(4)));
            return digest.equals(row.getString(3)) ? digest : "altered";
        } catch (IllegalStateException damaged) {
            return "unreadable";
        }
    }
}
