package io.harqline.cli;

import io.harqline.harq.Cause;
import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.TraceRun;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Compare the decisions for traces with their expect lines.",
        footer = {"%nExample:", "  harqline check captures/*.jsonl.gz"})
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE", arity = "1..*", description = TRACE_HELP)
    List<String> traces = new ArrayList<>();

    private long checked;

    @Override
    public Integer call() {
        Differences differences = new Differences(console());
        try {
            traces.forEach(trace -> check(trace, differences));
            return differences.finish(checked, "checked", "");
        } catch (UncheckedIOException e) {
            if (console().isOutputClosed()) {
                return differences.status();
            }
            throw e;
        }
    }

    private void check(String trace, Differences differences) {
        try (Recording input = console().openTrace(trace)) {
            TraceRun run = TraceRun.builder(input).start(new Messages(console()) {
                @Override
                public void onDifference(Difference difference) {
                    differences.add(trace, difference);
                }
            });
            long expectations = console().withProgress(input, run::run);
            checked += expectations;
            if (expectations == 0) {
                console().warn(input.name() + " has no expect lines, so nothing in it is checked");
            }
            if (Arrays.stream(Cause.values()).anyMatch(cause -> run.runtime().leftOut(cause) > 0)) {
                console().say(input.name() + ": " + RunCommand.leftOut(run.runtime()));
            }
        }
    }
}
