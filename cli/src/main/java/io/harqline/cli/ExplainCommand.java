package io.harqline.cli;

import io.harqline.explain.Explanation;
import io.harqline.harq.PhyEvents;
import io.harqline.replay.InputException;
import io.harqline.replay.Recording;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Say why a subframe carried what it did, or nothing.",
        footer = {"%nExample:", "  harqline explain example --tti 117"})
final class ExplainCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|LOG|DIR", description = InputOptions.HELP + " Or a journal's folder.")
    String source = "";

    @Option(
            names = "--tti",
            required = true,
            paramLabel = "N",
            description = "The subframe, as a 64-bit count or as SFN.subframe.")
    String tti = "";

    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(names = "--ue", paramLabel = "N", description = "The UE (default: 0).")
    int ue;

    @Override
    public Integer call() {
        Matcher asked = Pattern.compile("([+-]?\\d{1,18})(?:\\.(\\d{1,9}))?").matcher(tti);
        if (!asked.matches()) {
            throw new InputException(
                    "--tti must be a count such as 1234, or SFN.subframe such as 123.4, not \"" + tti + "\"");
        }
        long count = Long.parseLong(asked.group(1));
        boolean bySfn = asked.group(2) != null;
        int subframe = bySfn ? Integer.parseInt(asked.group(2)) : 0;
        requireRange(bySfn ? "the SFN in --tti" : "--tti", count, 0, bySfn ? 1023 : PhyEvents.MAX_TTI);
        requireRange("the subframe in --tti", subframe, 0, 9);
        Messages messages = new Messages(console());
        try (Recording recording = inputs.openRecording(source, console())) {
            console()
                    .print(console()
                            .withProgress(
                                    recording,
                                    () -> bySfn
                                            ? Explanation.of(recording, ue, (int) count, subframe, messages)
                                            : Explanation.of(recording, ue, count, messages)));
        } catch (InputException e) {
            if (!messages.foundDamage()) {
                throw e;
            }
            console().error(String.valueOf(e.getMessage()));
        }
        return messages.status();
    }
}
