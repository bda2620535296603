package io.harqline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.bench.JmhSuite;
import io.harqline.bench.LatencyBenchmark;
import io.harqline.bench.LatencyResult;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(
        name = "bench",
        description = "Run the benchmarks.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {BenchCommand.Latency.class, BenchCommand.Jmh.class},
        footer = {"%nExample:", "  harqline bench latency --scenario tdd-f3 --seconds 10"})
final class BenchCommand {
    @Command(
            name = "latency",
            description = "Drive the whole pipeline at 1 kHz with the journal on, beside a bare Disruptor.",
            footer = {"%nExample:", "  harqline bench latency --scenario tdd-cs --ues 1000 --seconds 10 --json"})
    static final class Latency extends Subcommand {
        @Option(
                names = "--scenario",
                paramLabel = "S",
                completionCandidates = ScenarioNames.class,
                description = ScenarioNames.HELP + " Default: ${DEFAULT-VALUE}.")
        String scenario = "tdd-f3";

        @Option(
                names = "--seconds",
                paramLabel = "N",
                description = "How long each side is measured (default: ${DEFAULT-VALUE}).")
        int seconds = 10;

        @Option(names = "--ues", paramLabel = "N", description = "How many UEs (default: ${DEFAULT-VALUE}).")
        int ues = 1;

        @Option(names = "--single-calls", description = "Make a call for each event, not a batch for each subframe.")
        boolean singleCalls;

        @Option(names = "--json", description = "Print the figures as JSON, in nanoseconds.")
        boolean json;

        @Option(
                names = "--hdr-log",
                paramLabel = "FILE",
                description = "Also write both histograms in HdrHistogram's log format.")
        @Nullable
        Path log;

        @Override
        public Integer call() {
            requireRange("--seconds", seconds, 1, 86_400);
            requireRange("--ues", ues, 1, 20_000);
            LatencyBenchmark benchmark = new LatencyBenchmark(ScenarioNames.resolve(scenario, console()), ues, seconds)
                    .singleCalls(singleCalls);
            interruptibly(
                    () -> report(console()
                            .withProgress(benchmark, () -> log == null ? benchmark.run() : benchmark.run(log))),
                    benchmark::stop);
            return Main.FINE;
        }

        private void report(LatencyResult result) {
            console().println(json ? result.json() : result.table());
            console().say(result.mishaps());
        }
    }

    @Command(
            name = "jmh",
            description =
                    "Run the JMH suite with its gc profiler. Any other arguments go to JMH, such as a pattern or -l.",
            footer = {"%nExample:", "  harqline bench jmh DecisionBenchmark -p scenario=fdd,tdd-f3"})
    static final class Jmh extends Subcommand {
        @Option(names = "--json", description = "Print the results in JMH's JSON format.")
        boolean json;

        @Unmatched
        List<String> arguments = new ArrayList<>();

        @Override
        public Integer call() throws IOException {
            PrintStream results = new PrintStream(console().out(), true, UTF_8);
            JmhSuite.run(arguments, json, results, console().err());
            return Main.FINE;
        }
    }
}
