package org.trialstream.plan.population;

import java.util.Map;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.binding.CsvText;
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
        String yaml = CsvText.resource(StandardCharacteristics.class, name);
        return Binder.bind(YamlSettings.parse(name, yaml), Definitions.class).byId();
    }
}
