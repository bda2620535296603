package io.harqline.cli;

import io.harqline.explain.DifferenceSummary;
import io.harqline.harq.Cause;
import io.harqline.replay.Difference;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import io.harqline.replay.TraceRun;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        description = "Show where a UE's log departs from the standard, or a trace's expect lines from the decisions.",
        footer = {"%nExample:", "  harqline check ue.log", "  harqline check captures/*.jsonl.gz"})
final class CheckCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|LOG", arity = "1..*", description = InputOptions.HELP)
    List<String> traces = new ArrayList<>();

    @Mixin
    InputOptions inputs = new InputOptions();

    private long checked;

    @Override
    public Integer call() {
        Differences differences = new Differences(console(), inputs, false);
        try {
            traces.forEach(trace -> check(trace, differences));
            if (checked == 0) {
                console().println("Nothing was compared, so this is no pass.");
            }
            return differences.finish(checked, "checked", "");
        } catch (UncheckedIOException e) {
            if (console().isOutputClosed()) {
                return differences.status();
            }
            throw e;
        }
    }

    private void check(String trace, Differences differences) {
        try (Recording input = inputs.openTrace(trace, console())) {
            DifferenceSummary summary = new DifferenceSummary();
            TraceRun run = TraceRun.builder(input).start(new Messages(console()) {
                @Override
                public void onDifference(Difference difference) {
                    differences.add(trace, difference);
                    summary.onDifference(difference);
                }

                @Override
                public void onNotImported(long tti, int cell, String what) {
                    summary.onNotImported(tti, cell, what);
                }
            });
            long expectations = console().withProgress(input, run::run);
            checked += expectations;
            differences.addCauses(input.name(), summary);
            if (expectations == 0 && run.events() == 0) {
                throw new InputException(input.name() + " has no events, so there is nothing to check");
            }
            if (expectations == 0) {
                console().warn(input.name() + " has no expect lines, so nothing in it is checked");
            }
            if (Arrays.stream(Cause.values()).anyMatch(cause -> run.runtime().leftOut(cause) > 0)) {
                console().say(input.name() + ": " + RunCommand.leftOut(run.runtime()));
            }
        }
    }
}
