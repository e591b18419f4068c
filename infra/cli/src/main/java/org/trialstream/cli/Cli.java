package org.trialstream.cli;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.trialstream.events.Software;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.sdtm.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. Exit status: 0 done, 2 bad input or usage, 1 anything else. */
@Command(
        name = "trialstream",
        description = "Keeps the tables of a cancer trial's analysis plan current as the data are entered.",
        subcommands = {
            DemoCommand.class,
            ServeCommand.class,
            LoadCommand.class,
            RunCommand.class,
            InitCommand.class,
            CheckCommand.class,
            SchemaCommand.class,
            SimulateCommand.class,
            DesignCommand.class,
            VerifyCommand.class,
            CompareCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            RebuildCommand.class
        })
public final class Cli {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    private final Server server;

    private Cli(Server server) {
        this.server = server;
    }

    public static void main(String[] arguments) {
        System.exit(create(Server.ABSENT).execute(arguments));
    }

    public static CommandLine create(Server server) {
        var line = new CommandLine(new Cli(server))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false);
        line.getCommandSpec().version("Trialstream " + Software.VERSION);
        return line.setParameterExceptionHandler(Cli::misuse)
                .setExecutionExceptionHandler((e, command, parsed) -> report(e, command.getErr()));
    }

    Server server() {
        return server;
    }

    /** One line, where the library would print the whole usage. With no command at all, the usage is the help. */
    private static int misuse(CommandLine.ParameterException e, String[] arguments) {
        CommandLine command = e.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
            return 2;
        }
        String cause = e.getMessage() + ".";
        // The library reports a missing option before the mistyped one that was meant for it.
        List<String> unknown = e instanceof CommandLine.UnmatchedArgumentException unmatched
                ? unmatched.getUnmatched()
                : command.getUnmatchedArguments();
        if (!unknown.isEmpty()) {
            String word = unknown.get(0);
            if (word.startsWith("-")) {
                cause = "There is no option '" + word + "'. "
                        + Nearest.guess(
                                word, command.getCommandSpec().optionsMap().keySet());
            } else if (!command.getSubcommands().isEmpty()) {
                cause = "There is no command '" + word + "'. "
                        + Nearest.guess(word, command.getSubcommands().keySet());
            }
        }
        command.getErr().println(cause + " See " + command.getCommandSpec().qualifiedName() + " --help");
        return 2;
    }

    private static int report(Exception thrown, PrintWriter err) {
        Exception e = thrown instanceof UncheckedIOException unchecked ? unchecked.getCause() : thrown;
        if (e instanceof InputException || e instanceof InvalidPathException) {
            err.println(e.getMessage());
            return 2;
        } else if (e instanceof Failure failure) {
            err.println(failure.getMessage());
            return failure.status();
        } else if (e instanceof FileSystemException file) {
            err.println(file.getFile() + ": cannot be used ("
                    + Objects.requireNonNullElse(file.getReason(), words(file)) + ")");
            return 2;
        }
        thrown.printStackTrace(err);
        return 1;
    }

    /** "access denied" for an AccessDeniedException. */
    private static String words(Exception e) {
        return e.getClass()
                .getSimpleName()
                .replace("Exception", "")
                .replaceAll("(?<=.)(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
    }
}
