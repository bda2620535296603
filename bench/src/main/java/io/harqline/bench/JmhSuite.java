package io.harqline.bench;

import io.harqline.replay.InputException;
import java.io.IOException;
import java.io.PrintStream;
import java.util.Collection;
import java.util.List;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks, always with the profiler that shows allocation. */
public final class JmhSuite {
    private JmhSuite() {}

    /** {@code arguments} are JMH's own. Its log goes to {@code log}, and the results to {@code results}. */
    public static void run(List<String> arguments, boolean json, PrintStream results, PrintStream log)
            throws IOException {
        try {
            CommandLineOptions given = new CommandLineOptions(arguments.toArray(String[]::new));
            OptionsBuilder builder = new OptionsBuilder();
            builder.parent(given).shouldFailOnError(true);
            if (given.getProfilers().stream()
                    .noneMatch(profiler -> profiler.getKlass().equals("gc"))) {
                builder.addProfiler(GCProfiler.class);
            }
            Options options = builder.build();
            Runner runner = new Runner(
                    options,
                    OutputFormatFactory.createFormatInstance(
                            log, options.verbosity().orElse(VerboseMode.NORMAL)));
            if (given.shouldList()) {
                runner.list();
                return;
            }
            Collection<RunResult> figures = runner.run();
            ResultFormatFactory.getInstance(json ? ResultFormatType.JSON : ResultFormatType.TEXT, results)
                    .writeOut(figures);
        } catch (CommandLineOptionException e) {
            throw new InputException("JMH: " + e.getMessage());
        } catch (NoBenchmarksException e) {
            throw new InputException(
                    "no benchmark matches " + String.join(" ", arguments) + "; bench jmh -l lists them");
        } catch (RunnerException e) {
            throw new IOException("JMH: " + e.getMessage(), e);
        }
    }
}
