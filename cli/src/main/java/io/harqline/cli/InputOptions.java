package io.harqline.cli;

import static java.util.Objects.requireNonNull;

import io.harqline.importers.LogImport;
import io.harqline.replay.ConfigFile;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Opens what a command reads: a trace, a log, or perhaps a journal. Suggests commands that read it again. */
final class InputOptions {
    static final String HELP =
            "A trace or a UE's log, plain or gzip; - for standard input; or example for the built-in trace.";

    private static final String EXAMPLE = "example";
    private static final String PROGRAM = System.getProperty("harqline.command", "harqline");

    @Option(
            names = "--config",
            paramLabel = "FILE",
            description = "For a log: the configuration, as a config line, in place of what the log shows.")
    @Nullable
    Path config;

    private static boolean isExample(String name) {
        return name.equals(EXAMPLE) && !Files.isRegularFile(Path.of(name));
    }

    LogImport configure(LogImport log) {
        return config == null ? log : log.config(ConfigFile.read(config));
    }

    Recording openTrace(String name, Console console) {
        try (LogImport input = isExample(name)
                ? LogImport.open(name, requireNonNull(InputOptions.class.getResourceAsStream("example.jsonl")))
                : console.open(name, LogImport::open, LogImport::open)) {
            if (config != null && !input.isLog()) {
                throw new InputException(
                        "--config is for a log, but " + name + " is none; a trace has its own config lines");
            }
            return console.withProgress(input, () -> configure(input).toRecording(new Messages(console)));
        }
    }

    /** A folder is a journal. */
    Recording openRecording(String name, Console console) {
        return !name.equals("-") && Files.isDirectory(Path.of(name))
                ? Recording.ofJournal(Path.of(name))
                : openTrace(name, console);
    }

    /** Returns the arguments that name the same input again; none if it was a pipe. */
    List<String> arguments(String name) {
        if (!isExample(name) && !canBeReadAgain(name)) {
            return List.of();
        }
        String input = name.startsWith("-") ? "./" + name : name;
        return config == null
                ? List.of(input)
                : canBeReadAgain(config.toString()) ? List.of(input, "--config=" + config) : List.of();
    }

    private static boolean canBeReadAgain(String name) {
        return !name.equals("-")
                && !name.matches("/dev/(stdin|fd/.*)|/proc/self/.*")
                && (Files.isRegularFile(Path.of(name)) || Files.isDirectory(Path.of(name)));
    }

    /** Returns how the user called this program. */
    static String program() {
        return PROGRAM;
    }

    /** Returns a command that can be pasted into a shell, or says in words what to do. */
    String suggest(String verb, String name, String options) {
        List<String> arguments = arguments(name);
        return arguments.isEmpty()
                ? "save the input to a file, and give " + verb + " that file and " + options
                : quoted(PROGRAM) + " " + verb + " "
                        + arguments.stream().map(InputOptions::quoted).collect(Collectors.joining(" ")) + " " + options;
    }

    private static String quoted(String word) {
        return word.matches("[\\w./@%+=:,-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
