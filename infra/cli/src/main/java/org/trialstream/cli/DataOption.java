package org.trialstream.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Names the folder of datasets that a command needs. */
@Command
final class DataOption {
    @Option(
            names = "--data",
            required = true,
            paramLabel = "DIR",
            description = "The datasets, each named for its domain.")
    Path folder;
}
