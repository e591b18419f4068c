package org.trialstream.plan.population;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Objects;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.binding.Inline;
import org.trialstream.plan.binding.YamlSettings;

/** The characteristics that a plan can name without defining them. */
final class StandardCharacteristics {
    static final Map<String, Characteristic> ALL = read();

    @Inline
    private record Definitions(Map<String, Characteristic> byId) {}

    private StandardCharacteristics() {}

    private static Map<String, Characteristic> read() {
        String name = "/population/characteristics.yaml";
        try (InputStream in = Objects.requireNonNull(StandardCharacteristics.class.getResourceAsStream(name), name)) {
            return Binder.bind(YamlSettings.parse(name, new String(in.readAllBytes(), UTF_8)), Definitions.class)
                    .byId();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
