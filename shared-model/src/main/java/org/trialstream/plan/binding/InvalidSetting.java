package org.trialstream.plan.binding;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;

/** Thrown by a settings record that refuses its values. The reader adds the file, the line and the key's path. */
public final class InvalidSetting extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String key;

    /** @param key the record's component at fault, or empty for the record as a whole */
    public InvalidSetting(String key, String cause) {
        super(cause);
        this.key = key;
    }

    public static void require(boolean condition, String key, String cause) {
        if (!condition) {
            throw new InvalidSetting(key, cause);
        }
    }

    /** Ids become parts of topic keys, URLs and file names. */
    public static void requireId(String id, String key) {
        require(
                id.matches("[a-z0-9][a-z0-9-]{0,63}"),
                key,
                "'" + id + "' must be up to 64 small letters, digits and hyphens");
    }

    public static void requireDistinct(List<String> names, String key) {
        var seen = new HashSet<String>();
        for (String name : names) {
            require(seen.add(name.toUpperCase(Locale.ROOT)), key, "'" + name + "' is given twice");
        }
    }

    String key() {
        return key;
    }
}
