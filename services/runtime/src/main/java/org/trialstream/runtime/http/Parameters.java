package org.trialstream.runtime.http;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Query parameters are taken as text, since the framework answers 404 where it cannot convert one. */
public final class Parameters {
    private Parameters() {}

    public static Optional<Long> whole(String name, @Nullable String text) {
        if (text != null && !text.matches("\\d{1,18}")) {
            throw Problem.badRequest(name + " must be a whole number, not '" + text + "'.");
        }
        return Optional.ofNullable(text).map(Long::valueOf);
    }

    public static boolean flag(String name, @Nullable String text) {
        if (text != null && !text.matches("(?i)true|false")) {
            throw Problem.badRequest(name + " must be true or false, not '" + text + "'.");
        }
        return Boolean.parseBoolean(text);
    }

    public static boolean wantsCsv(@Nullable String accept) {
        return accept != null && accept.toLowerCase(Locale.ROOT).contains("text/csv");
    }
}
