package org.trialstream.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Works out the hash chain of a study's log again. Exits with 1 where it is broken.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--study", required = true, paramLabel = "NAME", description = "The study.")
    String study;

    @Mixin
    UrlOption url;

    @Override
    public Integer call() {
        JsonNode verdict = url.client().get("/ingestion/v1/studies/" + URLEncoder.encode(study, UTF_8) + "/chain");
        if (!verdict.path("intact").asBoolean()) {
            throw Failure.other("The log of " + study + " is broken. "
                    + verdict.path("fault").asText());
        }
        spec.commandLine()
                .getOut()
                .printf(
                        "All %s revisions of %s are as they were written. The last hash is %s%n",
                        verdict.path("revisions").asText(),
                        study,
                        verdict.path("hash").asText());
        return 0;
    }
}
