package io.harqline.cli;

import io.harqline.bench.LatencyResult;
import io.harqline.harq.Cause;
import io.harqline.replay.Journal;
import io.harqline.replay.Recording;
import io.harqline.replay.TraceRun;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import java.io.IOException;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        description = "Send a trace through the ring and the stage, and print its uci lines.",
        footer = {"%nExample:", "  harqline run trace.jsonl.gz --journal run1 > uci.jsonl"})
final class RunCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|LOG", description = InputOptions.HELP)
    String trace = "";

    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(names = "--coded", description = "Add the channel-coded bits of formats 2, 2a, 2b and 3.")
    boolean coded;

    @Option(
            names = "--realtime",
            description = "Pace the trace at one subframe a millisecond, and end with the latencies.")
    boolean realtime;

    @Mixin
    JournalOptions journalOptions = new JournalOptions();

    @Override
    public Integer call() {
        try (Recording input = inputs.openTrace(trace, console())) {
            TraceRun.Builder settings =
                    TraceRun.builder(input).uciLines(console().out(), coded).realtime(realtime);
            Journal journal = journalOptions.open(realtime);
            if (journal != null) {
                settings.journal(journal);
            }
            AtomicReference<TraceRun> started = new AtomicReference<>();
            interruptibly(
                    () -> {
                        TraceRun run = settings.start(new Messages(console()));
                        started.set(run);
                        console().streaming(input, run::run);
                        summarize(run, journal);
                    },
                    () -> stop(started.get(), journal));
        }
        return Main.FINE;
    }

    /** During the warm-up there is a journal to close, but no run yet. */
    private static void stop(@Nullable TraceRun run, @Nullable Journal journal) {
        if (run != null) {
            run.stop();
        } else if (journal != null) {
            journal.close();
        }
    }

    private void summarize(TraceRun run, @Nullable Journal journal) {
        HarqRuntime runtime = run.runtime();
        if (runtime.count(Counter.EVENTS) == 0) {
            console().warn("the trace is empty");
        }
        if (journal != null && (journal.failure().isPresent() || runtime.count(Counter.JOURNAL_DROPS) > 0)) {
            console()
                    .warn("the journal has a gap of " + runtime.count(Counter.JOURNAL_DROPS) + " records: "
                            + journal.failure().map(IOException::getMessage).orElse("it could not keep up"));
        }
        console()
                .say(runtime.count(Counter.DECISIONS) + " uplink subframes decided, " + run.transmissions()
                        + " with control information; " + leftOut(runtime));
        if (realtime) {
            console().say(LatencyResult.table("stage", runtime.latency(), runtime.count(Counter.DEADLINE_MISSES)));
            console()
                    .say(runtime.count(Counter.DEADLINE_MISSES) + " misses of the 1 ms budget, "
                            + runtime.count(Counter.FORCED_CLOSES) + " forced closes");
        }
    }

    static String leftOut(HarqRuntime runtime) {
        long total = Arrays.stream(Cause.values()).mapToLong(runtime::leftOut).sum();
        String causes = Arrays.stream(Cause.values())
                .filter(cause -> runtime.leftOut(cause) > 0)
                .map(cause -> runtime.leftOut(cause) + " "
                        + cause.name().toLowerCase(Locale.ROOT).replace('_', ' '))
                .collect(Collectors.joining(", "));
        return total + " impossible events" + (total == 0 ? "" : " left out (" + causes + ")");
    }
}
