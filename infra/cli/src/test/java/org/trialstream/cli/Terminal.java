package org.trialstream.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** Runs commands in this process, and keeps what they print. */
record Terminal(StringWriter out, StringWriter err) {
    int execute(Object... arguments) {
        return Cli.create(Server.ABSENT)
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
