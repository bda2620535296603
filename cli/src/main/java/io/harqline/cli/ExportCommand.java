package io.harqline.cli;

import io.harqline.replay.internal.journal.JournalReader;
import io.harqline.replay.internal.playback.Exporter;
import io.harqline.replay.internal.trace.TraceWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Print a journal as a trace, with its decisions as expect lines.",
        footer = {"%nExample:", "  harqline export run1 | gzip > run1.jsonl.gz"})
final class ExportCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A journal's folder.")
    Path folder = Path.of("");

    @Option(names = "--ue", paramLabel = "N", description = "Only this UE.")
    @Nullable
    Integer ue;

    @Override
    public Integer call() {
        requireRange("--ue", ue == null ? 0 : ue, 0, Integer.MAX_VALUE);
        JournalMessages messages = new JournalMessages(console());
        JournalReader reader = new JournalReader(folder);
        Exporter exporter = new Exporter(new TraceWriter(console().out()), ue == null ? -1 : ue, messages);
        console().streaming(reader, () -> console().say(exporter.export(reader)));
        return messages.status();
    }
}
