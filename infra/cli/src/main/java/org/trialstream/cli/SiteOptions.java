package org.trialstream.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Names the system that a recovery command works on. */
@Command
final class SiteOptions {
    @Option(names = "--home", paramLabel = "DIR", description = "The home folder of serve. Default: ~/.trialstream")
    @Nullable
    Path home;

    @Option(
            names = "--db-url",
            paramLabel = "URL",
            description =
                    "The JDBC address of the separate services' database. The login is TRIALSTREAM_DB_USER and TRIALSTREAM_DB_PASSWORD.")
    @Nullable
    String databaseUrl;

    @Option(
            names = "--kafka-config",
            paramLabel = "FILE",
            description = "With --db-url, a Kafka client's properties. restore and rebuild --kafka need it.")
    @Nullable
    Path kafka;

    Recovery.Site site() {
        if (databaseUrl == null ? kafka != null : home != null) {
            throw Failure.usage("Give either --home, or --db-url with --kafka-config.");
        }
        if (databaseUrl != null && !databaseUrl.startsWith("jdbc:postgresql://")) {
            throw Failure.usage("--db-url must be such as jdbc:postgresql://127.0.0.1:5432/trialstream");
        }
        return databaseUrl != null
                ? new Recovery.Apart(databaseUrl, Optional.ofNullable(kafka))
                : new Recovery.InHome((home == null ? ServeCommand.DEFAULT_HOME : home).toAbsolutePath());
    }
}
