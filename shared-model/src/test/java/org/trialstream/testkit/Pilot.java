package org.trialstream.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;

/** The example plan for CDISC's pilot study. */
public final class Pilot {
    private Pilot() {}

    public static Plan plan() {
        return Plans.read("cdisc-pilot.yaml", yaml());
    }

    public static String yaml() {
        try {
            var yaml = new StringBuilder(Files.readString(SharedFiles.project().resolve("examples/cdisc-pilot.yaml")));
            for (String area : List.of("response", "survival", "safety", "exposure", "population")) {
                Path fragment = SharedFiles.project().resolve("examples/cdisc-pilot/" + area + ".yaml");
                yaml.append(Files.exists(fragment) ? Files.readString(fragment) : "");
            }
            return yaml.toString();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
