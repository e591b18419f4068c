package org.trialstream.standalone;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.trialstream.cli.Cli;

/** The command line with the servers behind it. */
@QuarkusMain
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        // Not halt, which would leave the native code that LZ4 unpacks in the temporary folder.
        System.exit(Cli.create(new AllInOne()).execute(arguments));
    }
}
