package io.harqline.cli;

import io.harqline.cli.internal.report.PageFile;
import io.harqline.cli.internal.report.ReportPage;
import io.harqline.replay.internal.playback.Recording;
import io.harqline.replay.internal.report.Survey;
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
            "  harqline report run1 -o report.html",
            "  harqline simulate tdd-bundling --pdcch-miss 0.02 | harqline report - -o report.html"
        })
final class ReportCommand extends Subcommand {
    @Parameters(paramLabel = "TRACE|DIR", description = TRACE_HELP + " Or a journal's folder.")
    String source = "";

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE.html",
            description = "The page to write; - for standard output.")
    String output = "";

    @Mixin
    RangeOptions range = new RangeOptions();

    @Option(names = "--ue", paramLabel = "N", description = "Only this UE (default: all, with the detail for one).")
    @Nullable
    Integer ue;

    @Override
    public Integer call() throws IOException {
        if (ue != null) {
            requireRange("--ue", ue, 0, Integer.MAX_VALUE);
        }
        JournalMessages messages = new JournalMessages(console());
        Survey survey = new Survey(range.range(), ue == null ? Survey.ALL_UES : ue, messages);
        if (output.equals("-")) {
            read(survey);
            ReportPage.write(survey, source, console().out());
        } else {
            try (PageFile file = new PageFile(Path.of(output), Path.of(source.equals("-") ? "/dev/stdin" : source))) {
                interruptibly(
                        () -> {
                            read(survey);
                            file.write(out -> ReportPage.write(survey, source, out));
                        },
                        file::close);
            }
        }
        survey.shortfall().ifPresent(console()::warn);
        console().say((output.equals("-") ? "" : output + ": ") + survey.summary());
        return messages.status();
    }

    private void read(Survey survey) {
        try (Recording recording = console().openRecording(source)) {
            console().withProgress(recording.progress(), () -> survey.read(recording));
        }
    }
}
