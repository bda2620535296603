package io.harqline.cli;

import io.harqline.importers.LogImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Print another UE's log as a trace.",
        synopsisSubcommandLabel = "KIND",
        subcommands = ImportCommand.Srsue.class,
        footer = {"%nExample:", ImportCommand.EXAMPLE})
final class ImportCommand {
    static final String EXAMPLE = "  harqline import srsue ue.log | harqline check -";

    @Command(
            name = "srsue",
            description = "Print an srsUE log as a trace, with its transmissions as expect lines.",
            footer = {"%nExample:", EXAMPLE})
    static final class Srsue extends Subcommand {
        @Parameters(
                paramLabel = "LOG",
                description = "A log with PHY and MAC at info and RRC at debug, plain or gzip; - for standard input.")
        String log = "";

        @Override
        public Integer call() {
            try (LogImport input = console().open(log, LogImport::srsue, LogImport::srsue)) {
                console()
                        .streaming(
                                input,
                                () -> console().say(input.writeTrace(console().out(), console()::warn)));
            }
            return Main.FINE;
        }
    }
}
