package org.trialstream.runtime.access;

import io.quarkus.logging.LoggingFilter;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Objects;
import java.util.logging.Filter;
import java.util.logging.LogRecord;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Keeps subjects' data out of the log. An exception's message may quote whatever it was working on, so only its type and
 * stack are logged, and an address loses its query.
 */
@LoggingFilter(name = "discreet")
public final class DiscreetLog implements Filter {
    // These speak of connections and settings. The database's driver is set to leave values out.
    private static final Pattern TECHNICAL = Pattern.compile(
            "(java\\.net|javax\\.net|org\\.apache\\.kafka|io\\.smallrye\\.config|org\\.flywaydb)\\..*|java\\.lang\\.OutOfMemoryError");
    private static final Pattern QUERY = Pattern.compile("(/v1/studies[^\\s?]*)\\?\\S*");
    private static final int DEEPEST = 10;

    @Override
    public boolean isLoggable(LogRecord record) {
        if (isPollAfterClose(record)) {
            return false;
        }
        // Why a start failed must be readable, and no data have been touched by then.
        if (record.getThrown() != null && !"io.quarkus.runtime.Application".equals(record.getLoggerName())) {
            record.setThrown(withoutMessages(record.getThrown(), DEEPEST));
        }
        Object[] parameters = record.getParameters();
        if (parameters != null) {
            record.setParameters(
                    Arrays.stream(parameters).map(DiscreetLog::parameter).toArray());
        } else if (record.getMessage() != null
                && QUERY.matcher(record.getMessage()).find()) {
            record.setMessage(QUERY.matcher(record.getMessage()).replaceAll("$1"));
        }
        return true;
    }

    /** A poll that was queued while the process stops finds its consumer closed, which is no fault. */
    private static boolean isPollAfterClose(LogRecord record) {
        return String.valueOf(record.getMessage()).startsWith("SRMSG18285")
                && record.getThrown() instanceof IllegalStateException failure
                && "This consumer has already been closed.".equals(failure.getMessage());
    }

    /** One line for a failure and its causes. */
    public static String describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(DEEPEST)
                .map(DiscreetLog::name)
                .collect(Collectors.joining(", from "));
    }

    private static @Nullable Object parameter(@Nullable Object value) {
        return value instanceof Throwable failure
                ? describe(failure)
                : value instanceof String text ? QUERY.matcher(text).replaceAll("$1") : value;
    }

    private static String name(Throwable failure) {
        String type = failure.getClass().getName();
        if (failure instanceof Unworded) {
            return failure.toString();
        } else if (failure instanceof SQLException sql) {
            // Classes 08, 28, 53 and 57 are of the connection, the login and the server's own state.
            boolean ofServer = sql.getSQLState() == null || sql.getSQLState().matches("(08|28|53|57).*");
            return type + ": " + (ofServer ? firstLine(sql) : "SQLSTATE " + sql.getSQLState());
        }
        return TECHNICAL.matcher(type).matches() ? type + ": " + firstLine(failure) : type;
    }

    private static String firstLine(Throwable failure) {
        return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
    }

    private static Throwable withoutMessages(Throwable failure, int depth) {
        Throwable cause = failure.getCause();
        var copy = new Unworded(name(failure), cause == null || depth == 0 ? null : withoutMessages(cause, depth - 1));
        copy.setStackTrace(failure.getStackTrace());
        return copy;
    }

    @SuppressWarnings("OverrideThrowableToString") // the name of the real type takes the place of this one's
    private static final class Unworded extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unworded(String name, @Nullable Throwable cause) {
            super(name, cause);
        }

        @Override
        public String toString() {
            return String.valueOf(getMessage());
        }
    }
}
