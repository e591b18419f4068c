package org.trialstream.testkit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;

/** The example plan for CDISC's pilot study. */
public final class Pilot {
    public static final Path FILE = SharedFiles.project().resolve("examples/cdisc-pilot.yaml");

    private Pilot() {}

    public static Plan plan() {
        return Plans.read("cdisc-pilot.yaml", yaml());
    }

    public static String yaml() {
        try {
            return Files.readString(FILE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
