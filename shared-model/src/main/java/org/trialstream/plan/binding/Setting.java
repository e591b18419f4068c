package org.trialstream.plan.binding;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.trialstream.sdtm.InputException;

/** A value in a plan file, with the place where it was written. */
public sealed interface Setting {
    Place place();

    record Place(String file, int line) {
        public InputException error(String cause) {
            return new InputException(file, line, cause);
        }
    }

    record Scalar(Place place, String text) implements Setting {}

    /** Written {@code ~}: takes back what a preset set. */
    record Unset(Place place) implements Setting {}

    record Sequence(Place place, List<Setting> items) implements Setting {}

    record Entry(Place place, Setting value) {}

    record Mapping(Place place, Map<String, Entry> entries) implements Setting {
        /** Maps merge; anything else replaces. */
        public Mapping over(Mapping base) {
            var merged = new LinkedHashMap<>(base.entries);
            entries.forEach((key, entry) -> {
                Entry below = merged.get(key);
                if (below != null && below.value() instanceof Mapping under && entry.value() instanceof Mapping above) {
                    merged.put(key, new Entry(entry.place(), above.over(under)));
                } else {
                    merged.put(key, entry);
                }
            });
            return new Mapping(place, merged);
        }
    }
}
