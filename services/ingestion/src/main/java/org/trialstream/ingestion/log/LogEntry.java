package org.trialstream.ingestion.log;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;

/** A revision: who made it, when and why. */
public record LogEntry(long revision, Instant recorded, Kind kind, String actor, String reason) {
    static final String COLUMNS = "revision, recorded, kind, actor, reason";

    public enum Kind {
        PLAN,
        TRANSFER,
        CHANGES,
        CUT
    }

    static LogEntry of(ResultSet row) throws SQLException {
        return new LogEntry(
                row.getLong("revision"),
                row.getObject("recorded", OffsetDateTime.class).toInstant(),
                Kind.valueOf(row.getString("kind")),
                row.getString("actor"),
                row.getString("reason"));
    }
}
