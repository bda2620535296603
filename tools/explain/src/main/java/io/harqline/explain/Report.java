package io.harqline.explain;

import io.harqline.explain.internal.report.DetailRange;
import io.harqline.explain.internal.report.ReportData;
import io.harqline.explain.internal.report.ReportPage;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** One web page on a recording, with a timeline, explanations, error rates and latencies. It needs no network. */
public final class Report {
    private final ReportData data;
    private final ReportData.Commands commands;

    private Report(ReportData data, ReportData.Commands commands) {
        this.data = data;
        this.commands = commands;
    }

    /**
     * Makes one pass over a recording. The overview covers all subframes. If the recording is a {@linkplain
     * Recording#range range}, that is shown in detail; otherwise the first finding is. If it is of one UE, so is the page.
     *
     * @param messages takes a journal's notes and damage, which the page shows too
     * @throws io.harqline.replay.InputException for input that cannot be used
     */
    public static Report of(Recording recording, RecordingListener messages) {
        ReportData data = new ReportData(
                new DetailRange(recording.from(), recording.to()),
                recording.onlyUe().orElse(ReportData.ALL_UES),
                messages);
        data.read(recording);
        return new Report(
                data,
                new ReportData.Commands(
                        recording.name(),
                        "harqline",
                        new File(recording.name()).exists() ? List.of(recording.name()) : List.of()));
    }

    /**
     * Returns the report with other commands for a closer look. Each is {@code program}, a verb, {@code arguments} and its
     * own options. With no arguments the page suggests none, as for an input that cannot be read again.
     */
    public Report withCommands(String program, List<String> arguments) {
        return new Report(data, new ReportData.Commands(commands.source(), program, List.copyOf(arguments)));
    }

    /** Writes the page to a stream, which is left open. {@link ReportFile} writes it to a file. */
    public void writeTo(OutputStream out) throws IOException {
        ReportPage.write(data, commands, out);
    }

    /** Returns one line on what was found, and on which subframes are in detail. */
    public String summary() {
        return data.summary();
    }

    /** Returns how the detail falls short of the range that was asked for, if it does. */
    public Optional<String> shortfall() {
        return data.shortfall();
    }
}
