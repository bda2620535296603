package io.harqline.cli;

import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.playback.Difference;
import io.harqline.replay.internal.playback.Replayer;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "replay",
        description = "Decide again from a journal, and compare with what it recorded.",
        footer = {"%nExample:", "  harqline replay run1 --from 5000 --to 6000"})
final class ReplayCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A journal's folder.")
    Path folder = Path.of("");

    @Mixin
    RangeOptions range = new RangeOptions();

    @Override
    public Integer call() {
        Differences differences = new Differences(console());
        JournalMessages messages = new JournalMessages(console()) {
            @Override
            public void onDifference(Difference difference) {
                differences.add(folder.toString(), difference);
            }
        };
        Replayer replayer = new Replayer(range.range(), messages);
        JournalReader reader = new JournalReader(folder);
        console().withProgress(reader, () -> replayer.replay(reader));
        if (messages.foundDamage() && differences.status() == Main.FINE) {
            console().println(replayer.replayed() + " replayed as recorded, but the journal is damaged");
            return Main.IO_FAILURE;
        }
        return Math.max(
                messages.status(),
                differences.finish(
                        replayer.replayed(), "replayed", messages.foundDamage() ? ", and the journal is damaged" : ""));
    }
}
