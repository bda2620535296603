package io.harqline.cli;

import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import java.io.UncheckedIOException;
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
        Differences differences = new Differences(console(), new InputOptions(), true);
        Messages messages = new Messages(console()) {
            @Override
            public void onDifference(Difference difference) {
                differences.add(folder.toString(), difference);
            }
        };
        range.check();
        try (Recording journal = Recording.ofJournal(folder)) {
            return conclude(
                    console().withProgress(journal, () -> range.of(journal).replay(messages)), messages, differences);
        } catch (UncheckedIOException e) {
            if (console().isOutputClosed()) {
                return Math.max(messages.status(), differences.status());
            }
            throw e;
        }
    }

    private int conclude(long replayed, Messages messages, Differences differences) {
        if (replayed == 0 && range.isGiven()) {
            console().warn("the journal has no uplink subframe in this range");
        }
        if (messages.foundDamage() && differences.status() == Main.FINE) {
            console().println(replayed + " replayed as recorded, but the journal is damaged");
            return Main.IO_FAILURE;
        }
        return Math.max(
                messages.status(),
                differences.finish(replayed, "replayed", messages.foundDamage() ? ", and the journal is damaged" : ""));
    }
}
