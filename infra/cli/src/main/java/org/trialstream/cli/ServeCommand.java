package org.trialstream.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "serve",
        showDefaultValues = true,
        description = "Starts the six services, Kafka and PostgreSQL on loopback.")
final class ServeCommand implements Callable<Integer> {
    static final Path DEFAULT_HOME = Path.of(System.getProperty("user.home"), ".trialstream");

    @ParentCommand
    Cli cli;

    @Option(names = "--port", paramLabel = "N", description = "For pages and HTTP.")
    int port = 8080;

    @Option(names = "--kafka-port", paramLabel = "N", description = "For feeds and dashboards.")
    int kafkaPort = 9092;

    @Option(names = "--home", paramLabel = "DIR", description = "Where all data are kept.")
    Path home = DEFAULT_HOME;

    @Override
    public Integer call() throws Exception {
        return cli.server()
                .run(
                        new Server.Settings(port, Optional.of(kafkaPort), Optional.of(home.toAbsolutePath())),
                        address -> System.out.printf(
                                "Trialstream is ready at %s/reporting/%nKafka is on 127.0.0.1:%d, and the data are in %s. Ctrl-C stops it.%n",
                                address, kafkaPort, home));
    }
}
