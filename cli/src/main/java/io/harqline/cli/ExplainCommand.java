package io.harqline.cli;

import io.harqline.explain.Explanation;
import io.harqline.harq.PhyEvents;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Say why a subframe carried what it did, or nothing.",
        footer = {"%nExample:", "  harqline explain example --tti 117"})
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|DIR", description = TRACE_HELP + " Or a journal's folder.")
    String source = "";

    @Option(names = "--tti", required = true, paramLabel = "N", description = "The uplink subframe, as a 64-bit count.")
    long tti;

    @Option(names = "--ue", paramLabel = "N", description = "The UE (default: 0).")
    int ue;

    @Override
    public Integer call() {
        requireRange("--tti", tti, 0, PhyEvents.MAX_TTI);
        Messages messages = new Messages(console());
        try (Recording recording = console().openRecording(source)) {
            console().print(console().withProgress(recording, () -> Explanation.of(recording, ue, tti, messages)));
        } catch (InputException e) {
            if (!messages.foundDamage()) {
                throw e;
            }
            console().error(String.valueOf(e.getMessage()));
        }
        return messages.status();
    }
}
