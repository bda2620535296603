package io.harqline.cli;

import io.harqline.replay.InputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point. */
@Command(
        name = "harqline",
        description = "The HARQ-ACK stage of an LTE UE (TS 36.213, Release 11).",
        synopsisSubcommandLabel = "COMMAND",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        sortOptions = false,
        usageHelpWidth = 100,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            ReplayCommand.class,
            ExportCommand.class,
            ImportCommand.class,
            ExplainCommand.class,
            ReportCommand.class,
            SimulateCommand.class,
            StatCommand.class,
            BenchCommand.class
        },
        footer = {
            "%nExample:",
            "  harqline run example",
            "  harqline check ue.log",
            "  harqline help check",
            "%nExit status: 0 fine, 1 differences found, 2 bad input or usage, 3 an I/O failure or damage."
        })
public final class Main {
    static final int FINE = 0;
    static final int DIFFERENCES = 1;
    static final int BAD_INPUT = 2;
    static final int IO_FAILURE = 3;

    final Console console;

    private Main() {
        this(Console.system());
    }

    private Main(Console console) {
        this.console = console;
    }

    /** Runs one command, and exits with its status. */
    public static void main(String[] args) {
        // The journal watches its disk itself, and this process has no other queue.
        System.getProperties().putIfAbsent("chronicle.disk.monitor.disable", "true");
        System.exit(run(Console.system(), args));
    }

    static int run(Console console, String... args) {
        StringWriter help = new StringWriter();
        try {
            int status = new CommandLine(new Main(console))
                    .setOut(new PrintWriter(help))
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((e, unused) -> misused(console, e))
                    .setExecutionExceptionHandler((e, command, parsed) -> failed(console, e))
                    .execute(withHelp(args));
            console.print(help.toString());
            return args.length == 0 ? BAD_INPUT : status;
        } catch (UncheckedIOException | Error e) {
            return failed(console, e);
        }
    }

    /** Turns {@code help import srsue} into {@code import srsue --help}. */
    private static String[] withHelp(String[] args) {
        return args.length > 0 && !args[0].equals("help")
                ? args
                : Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new);
    }

    private static int misused(Console console, ParameterException e) {
        CommandLine command = e.getCommandLine();
        String message = e.getMessage();
        if (e instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String word = unmatched.getUnmatched().get(0);
            if (unmatched.isUnknownOption()) {
                List<String> options = command.getCommandSpec().options().stream()
                        .map(option -> option.longestName())
                        .toList();
                message = InputException.unknownWord("unknown option", word, options)
                        .getMessage();
            } else if (!command.getSubcommands().isEmpty()) {
                message = InputException.unknownWord(
                                "unknown command",
                                word,
                                command.getSubcommands().keySet())
                        .getMessage();
            }
        }
        console.error(message + "\nSee " + command.getCommandSpec().qualifiedName() + " --help");
        return BAD_INPUT;
    }

    private static int failed(Console console, Throwable e) {
        if (e instanceof InputException || e instanceof InvalidPathException) {
            console.error(String.valueOf(e.getMessage()));
            return BAD_INPUT;
        }
        if (console.isOutputClosed()) {
            return FINE;
        }
        if (e instanceof UncheckedIOException || e instanceof IOException) {
            console.error(String.valueOf(e.getMessage()));
        } else if (e instanceof OutOfMemoryError) {
            console.error("out of memory; allow more with JAVA_OPTS=-Xmx1g");
        } else {
            StringWriter trace = new StringWriter();
            e.printStackTrace(new PrintWriter(trace));
            console.error("this is a bug in harqline: " + trace);
        }
        return IO_FAILURE;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "harqline "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }
}
