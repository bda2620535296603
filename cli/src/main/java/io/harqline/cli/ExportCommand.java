package io.harqline.cli;

import io.harqline.replay.Recording;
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
        Messages messages = new Messages(console());
        try (Recording journal = Recording.ofJournal(folder)) {
            Recording wanted = ue == null ? journal : journal.ue(ue);
            console()
                    .streaming(
                            journal, () -> console().say(wanted.export(console().out(), messages)));
        }
        return messages.status();
    }
}
