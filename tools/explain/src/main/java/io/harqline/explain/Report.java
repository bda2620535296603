package io.harqline.explain;

import io.harqline.explain.internal.report.DetailRange;
import io.harqline.explain.internal.report.ReportData;
import io.harqline.explain.internal.report.ReportPage;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;

/** One web page on a recording, with a timeline, explanations, error rates and latencies. It needs no network. */
public final class Report {
    private final ReportData data;
    private final String source;

    private Report(ReportData data, String source) {
        this.data = data;
        this.source = source;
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
        // The page suggests commands, in which standard input is a dash.
        return new Report(data, recording.name().equals("<stdin>") ? "-" : recording.name());
    }

    /** Writes the page to a stream, which is left open. {@link ReportFile} writes it to a file. */
    public void writeTo(OutputStream out) throws IOException {
        ReportPage.write(data, source, out);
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
