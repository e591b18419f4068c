package org.trialstream.standalone;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.trialstream.cli.Cli;

/** The command line with the servers behind it. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Not System.exit, which blocks for ever once a signal has begun the shutdown.
        int status = Cli.create(new AllInOne()).execute(arguments);
        System.out.flush();
        Runtime.getRuntime().halt(status);
    }
}
