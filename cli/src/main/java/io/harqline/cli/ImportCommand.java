package io.harqline.cli;

import io.harqline.importers.LogImport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description = "Print another UE's log as a trace. The other commands take a log as it is.",
        synopsisSubcommandLabel = "KIND",
        subcommands = {ImportCommand.Srsue.class, ImportCommand.Qualcomm.class},
        footer = {"%nExample:", ImportCommand.EXAMPLE})
final class ImportCommand {
    static final String EXAMPLE = "  harqline import srsue ue.log > ue.jsonl";

    abstract static class OfKind extends Subcommand {
        @Parameters(paramLabel = "LOG", description = "The log, plain or gzip; - for standard input.")
        String log = "";

        @Mixin
        InputOptions options = new InputOptions();

        abstract LogImport open();

        @Override
        public Integer call() {
            try (LogImport input = open()) {
                console()
                        .streaming(
                                input,
                                () -> console()
                                        .say(options.configure(input)
                                                .writeTrace(console().out(), new Messages(console()))));
            }
            return Main.FINE;
        }
    }

    @Command(
            name = "srsue",
            description =
                    "Print an srsUE log as a trace, with its transmissions as expect lines. It needs PHY and MAC at info; with RRC at debug nothing has to be inferred.",
            footer = {"%nExample:", EXAMPLE})
    static final class Srsue extends OfKind {
        @Override
        LogImport open() {
            return console().open(log, LogImport::srsue, LogImport::srsue);
        }
    }

    @Command(
            name = "qualcomm",
            description =
                    "Print a Qualcomm modem's log (.mi2log, .qmdl or .dlf) as a trace, with its transmissions as expect lines. It needs Wireshark's tshark, or --config.",
            footer = {"%nExample:", "  harqline import qualcomm phone.mi2log > phone.jsonl"})
    static final class Qualcomm extends OfKind {
        @Override
        LogImport open() {
            return console().open(log, LogImport::qualcomm, LogImport::qualcomm);
        }
    }
}
