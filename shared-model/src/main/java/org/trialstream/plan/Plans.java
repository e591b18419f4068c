package org.trialstream.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.binding.CsvText;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.plan.binding.Setting;
import org.trialstream.plan.binding.YamlSettings;
import org.trialstream.sdtm.InputException;

/** Reads plan files, and holds the presets. */
public final class Plans {
    public static final List<String> PRESETS = List.of("B1641003", "B1641004", "B0601002", "A9421018", "CA209743");

    private Plans() {}

    /** @throws InputException naming the file, line and cause */
    public static Plan read(String file, String yaml) {
        return Binder.bind(resolve(file, yaml), Plan.class);
    }

    /** As a study's log holds it. */
    public static Plan stored(String yaml) {
        return read("the study's plan", yaml);
    }

    /**
     * Reads a plan that a user hands in, and also refuses names of arms, drugs and outputs that it does not have. A stored
     * plan is only {@link #read}, so that it opens whatever later releases refuse.
     *
     * @param outputs the ids that a plan gives; none where they are not known
     */
    public static Plan accept(String file, String yaml, Function<Plan, Set<String>> outputs) {
        Plan plan = read(file, yaml);
        new References(plan, mentions(file, yaml), outputs).require(file);
        return plan;
    }

    /** The names in a plan that {@link #read} takes, with those that it has from its preset. */
    public static List<Mention> mentions(String file, String yaml) {
        return Mention.all(resolve(file, yaml));
    }

    public static Plan preset(String name) {
        return read("preset " + name, presetText(name));
    }

    public static String presetText(String name) {
        return CsvText.resource(Plans.class, "/presets/" + name + ".yaml");
    }

    private static Setting.Mapping resolve(String file, String yaml) {
        if (!(YamlSettings.parse(file, yaml) instanceof Setting.Mapping written)) {
            throw new InputException(file, 1, "a plan is a YAML map that starts like 'study: MY-STUDY'");
        }
        var entries = new LinkedHashMap<>(written.entries());
        Setting.Entry base = entries.remove("extends");
        var own = new Setting.Mapping(written.place(), entries);
        entries.forEach((key, entry) -> {
            if (key.toLowerCase(Locale.ROOT).matches("ex[a-z]?te?n[a-z]{0,3}")) {
                throw entry.place().error("unknown key '" + key + "'. Did you mean 'extends'?");
            }
        });
        if (base == null || base.value() instanceof Setting.Unset) {
            return own;
        }
        String name = base.value() instanceof Setting.Scalar scalar ? scalar.text() : "";
        String preset = name.toUpperCase(Locale.ROOT);
        if (!PRESETS.contains(preset)) {
            throw base.place().error("extends: unknown preset '" + name + "'. " + Nearest.hint(name, PRESETS));
        }
        return own.over(resolve("preset " + preset, presetText(preset)));
    }
}
