package io.harqline.cli;

import io.harqline.explain.Report;
import io.harqline.explain.ReportFile;
import io.harqline.replay.Recording;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Write one web page with a timeline, explanations, error rates and latencies.",
        footer = {
            "%nThe overview covers the whole input. --from and --to pick the subframes shown in detail;",
            "without them the detail is at the first difference or missed assignment.",
            "%nExample:",
            "  harqline report ue.log -o report.html",
            "  harqline simulate tdd-bundling --pdcch-miss 0.02 | harqline report - -o report.html"
        })
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|LOG|DIR", description = InputOptions.HELP + " Or a journal's folder.")
    String source = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write; - for standard output.")
    String output = "";

    @Mixin
    RangeOptions range = new RangeOptions();

    @Mixin
    InputOptions inputs = new InputOptions();

    @Option(names = "--ue", paramLabel = "N", description = "Only this UE (default: all, with the detail for one).")
    @Nullable
    Integer ue;

    @Override
    public Integer call() throws IOException {
        if (ue != null) {
            requireRange("--ue", ue, 0, Integer.MAX_VALUE);
        }
        Messages messages = new Messages(console());
        range.check();
        if (output.equals("-")) {
            Report report = read(messages);
            report.writeTo(console().out());
            summarize(report);
        } else {
            try (ReportFile file =
                    new ReportFile(Path.of(output), Path.of(source.equals("-") ? "/dev/stdin" : source))) {
                interruptibly(
                        () -> {
                            Report report = read(messages);
                            file.write(report);
                            summarize(report);
                        },
                        file::close);
            }
        }
        return messages.status();
    }

    private void summarize(Report report) {
        report.shortfall().ifPresent(console()::warn);
        console().say((output.equals("-") ? "" : output + ": ") + report.summary());
    }

    private Report read(Messages messages) {
        try (Recording recording = inputs.openRecording(source, console())) {
            Recording wanted = range.of(ue == null ? recording : recording.ue(ue));
            return console()
                    .withProgress(recording, () -> Report.of(wanted, messages))
                    .withCommands(InputOptions.program(), inputs.arguments(source));
        }
    }
}
