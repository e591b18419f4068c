package org.trialstream.runtime.database;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;

/** Statements on one connection, for the bulk and set-based work that entities would slow down. */
public final class Sql {
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    @FunctionalInterface
    public interface RowAction {
        void take(ResultSet row) throws SQLException;
    }

    private final Connection connection;
    private final List<String> waiting = new ArrayList<>();
    private final List<@Nullable Object> waitingArguments = new ArrayList<>();
    private final Map<String, List<List<?>>> gathered = new LinkedHashMap<>();

    public Sql(Connection connection) {
        this.connection = connection;
    }

    /** Goes with the next statement, or at the end of the work, and so costs no round trip of its own. */
    public void later(String sql, @Nullable Object... arguments) {
        placeGathered();
        waiting.add(sql);
        waitingArguments.addAll(Arrays.asList(arguments));
    }

    /**
     * As {@link #later}, but repeats of a statement go together as one batch. So it must not matter in which order
     * different statements run that were gathered in a row.
     */
    public void gather(String sql, @Nullable Object... arguments) {
        gathered.computeIfAbsent(sql, any -> new ArrayList<>()).add(Arrays.asList(arguments));
    }

    public int update(String sql, @Nullable Object... arguments) {
        later(sql, arguments);
        try (PreparedStatement statement = sendWaiting(0)) {
            return statement.getUpdateCount();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    public <T> void batch(String sql, Collection<T> items, Function<T, List<?>> arguments) {
        if (items.isEmpty()) {
            return;
        }
        flush();
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (T item : items) {
                bind(statement, arguments.apply(item));
                statement.addBatch();
            }
            statement.executeBatch();
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    public <T> List<T> list(String sql, Row<T> reader, @Nullable Object... arguments) {
        var rows = new ArrayList<T>();
        each(sql, 0, row -> rows.add(reader.read(row)), arguments);
        return rows;
    }

    public <T> Optional<T> first(String sql, Row<T> reader, @Nullable Object... arguments) {
        return list(sql, reader, arguments).stream().findFirst();
    }

    /** @param atOnce how many rows to hold in memory, within a transaction; 0 for all */
    public void each(String sql, int atOnce, RowAction action, @Nullable Object... arguments) {
        if (atOnce > 0) {
            flush();
        }
        later(sql, arguments);
        try (PreparedStatement statement = sendWaiting(atOnce);
                ResultSet rows = statement.getResultSet()) {
            while (rows.next()) {
                action.take(rows);
            }
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /**
     * Adds many rows at once, in COPY's binary form, which needs no quoting.
     *
     * @param rows of text, bigint and null values
     */
    public void copy(String table, List<List<?>> rows) {
        flush();
        try (var out = new DataOutputStream(new PGCopyOutputStream(
                connection.unwrap(PGConnection.class), "copy " + table + " from stdin (format binary)", 1 << 16))) {
            out.write("PGCOPY\n\377\r\n\0\0\0\0\0\0\0\0\0".getBytes(ISO_8859_1));
            for (List<?> row : rows) {
                out.writeShort(row.size());
                for (Object value : row) {
                    writeCopied(out, value);
                }
            }
            out.writeShort(-1);
        } catch (SQLException | IOException e) {
            throw new DatabaseException(e);
        }
    }

    /** Returns how many rows it read. */
    public long copyIn(String sql, InputStream rows) throws IOException {
        flush();
        try {
            return connection.unwrap(PGConnection.class).getCopyAPI().copyIn(sql, rows);
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Returns how many rows it wrote. */
    public long copyOut(String sql, OutputStream rows) throws IOException {
        flush();
        try {
            return connection.unwrap(PGConnection.class).getCopyAPI().copyOut(sql, rows);
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Several statements, with no parameters. */
    public void script(String sql) {
        flush();
        try (Statement statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new DatabaseException(e);
        }
    }

    /** Sends what waits, which takes its locks and shows its errors. */
    public void flush() {
        placeGathered();
        if (!waiting.isEmpty()) {
            try {
                sendWaiting(0).close();
            } catch (SQLException e) {
                throw new DatabaseException(e);
            }
        }
    }

    private void placeGathered() {
        if (!gathered.isEmpty()) {
            var due = new LinkedHashMap<>(gathered);
            gathered.clear();
            due.forEach((sql, repeats) -> {
                if (repeats.size() == 1) {
                    later(sql, repeats.get(0).toArray());
                } else {
                    batch(sql, repeats, Function.identity());
                }
            });
        }
    }

    /** The statement stands at the result of the last one. */
    private PreparedStatement sendWaiting(int atOnce) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(String.join(";\n", waiting));
        try {
            bind(statement, waitingArguments);
            statement.setFetchSize(atOnce);
            statement.execute();
            for (int earlier = 1; earlier < waiting.size(); earlier++) {
                statement.getMoreResults();
            }
            return statement;
        } catch (SQLException e) {
            statement.close();
            throw e;
        } finally {
            waiting.clear();
            waitingArguments.clear();
        }
    }

    private static void writeCopied(DataOutputStream out, @Nullable Object value) throws IOException {
        if (value == null) {
            out.writeInt(-1);
        } else if (value instanceof Long number) {
            out.writeInt(Long.BYTES);
            out.writeLong(number);
        } else {
            byte[] text = ((String) value).getBytes(UTF_8);
            out.writeInt(text.length);
            out.write(text);
        }
    }

    private static void bind(PreparedStatement statement, List<?> arguments) throws SQLException {
        for (int i = 0; i < arguments.size(); i++) {
            Object argument = arguments.get(i);
            if (argument == null) {
                statement.setNull(i + 1, Types.NULL);
            } else {
                statement.setObject(
                        i + 1, argument instanceof Instant instant ? instant.atOffset(ZoneOffset.UTC) : argument);
            }
        }
    }
}
