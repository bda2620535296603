package io.harqline.replay;

import io.harqline.harq.HarqEngine;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.playback.Delivery;
import io.harqline.replay.internal.playback.EventDelivery;
import io.harqline.replay.internal.playback.Exporter;
import io.harqline.replay.internal.playback.HostDelivery;
import io.harqline.replay.internal.playback.JournalPlayback;
import io.harqline.replay.internal.playback.Range;
import io.harqline.replay.internal.playback.Replayer;
import io.harqline.replay.internal.playback.Source;
import io.harqline.replay.internal.playback.TracePlayback;
import io.harqline.replay.internal.trace.TraceWriter;
import io.harqline.ringbuffers.HarqRuntime;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;

/**
 * A journal or a trace, or a part of one. Each method that takes a listener makes one pass over it, in constant memory,
 * on the caller's thread. A file or a folder allows any number of passes, one at a time; a stream allows one.
 *
 * <p>Input that cannot be used throws {@link InputException}, after all that came before it was delivered. A failure to
 * read or write throws {@link UncheckedIOException}. Damage in a journal goes to the listener.
 */
public final class Recording implements Progress, AutoCloseable {
    /** Makes the UE that a recording's events are played into. */
    @FunctionalInterface
    public interface UeFactory {
        /** Called for each UE's first event, and again if it was removed or a gap has cut it off. */
        PhyEvents create(int ue, long firstTti, UeConfig config);
    }

    final Source source;
    final Range range;

    private Recording(Source source, Range range) {
        this.source = source;
        this.range = range;
    }

    /** Opens a folder as a journal, and anything else as a trace. */
    public static Recording open(Path path) {
        return Files.isDirectory(path) ? ofJournal(path) : ofTrace(path);
    }

    /** Opens a journal's folder. Nothing is written to it, and it may still be in use. */
    public static Recording ofJournal(Path folder) {
        return new Recording(Source.ofJournal(folder), Range.ALL);
    }

    /** Opens a trace, plain or gzip. */
    public static Recording ofTrace(Path file) {
        return new Recording(Source.ofTrace(file), Range.ALL);
    }

    /** Takes a trace from a stream, which the pass closes. {@code name} is for messages. */
    public static Recording ofTrace(String name, InputStream in) {
        return new Recording(Source.ofTrace(name, in, false), Range.ALL);
    }

    /** The same for a trace that was imported from the log {@code name}: line numbers are then those of the log. */
    public static Recording ofImportedLog(String name, InputStream trace) {
        return new Recording(Source.ofTrace(name, trace, true), Range.ALL);
    }

    /** Returns the part with these uplink subframes, both included. It shares this recording's input. */
    public Recording range(long from, long to) {
        if (from < 0 || to < from) {
            throw new IllegalArgumentException("a range must rise from 0 or above, not go from " + from + " to " + to);
        }
        return new Recording(source, new Range(from, to, range.ue()));
    }

    /** Returns the part of one UE. It shares this recording's input. */
    public Recording ue(int ue) {
        if (ue < 0) {
            throw new IllegalArgumentException("a UE's number is not negative, but this is " + ue);
        }
        return new Recording(source, new Range(range.from(), range.to(), ue));
    }

    /** Returns the whole of which this is a part. */
    public Recording whole() {
        return new Recording(source, Range.ALL);
    }

    /** Returns the path or the name that it was opened with. */
    public String name() {
        return source.name();
    }

    /** Returns whether it is a journal. */
    public boolean isJournal() {
        return source.isJournal();
    }

    /** Returns the first subframe of its range; 0 for the whole. */
    public long from() {
        return range.from();
    }

    /** Returns the last subframe of its range; {@link Long#MAX_VALUE} for the whole. */
    public long to() {
        return range.to();
    }

    /** Returns the UE that it is limited to, if any. */
    public OptionalInt onlyUe() {
        return range.ue() == Range.ALL_UES ? OptionalInt.empty() : OptionalInt.of(range.ue());
    }

    /** Gives the events, a journal's recorded decisions and its gaps, in the order recorded. Nothing is decided. */
    public void read(RecordingListener listener) {
        play(new EventDelivery(range, listener), listener);
    }

    /**
     * Decides the subframes again, and compares with a journal's records or a trace's {@code expect} lines. In a trace,
     * a long stretch in which nothing waits is passed over without decisions.
     *
     * @return how many subframes of a journal, or {@code expect} lines of a trace, were compared
     */
    public long replay(RecordingListener listener) {
        return replay(listener, false);
    }

    /** Replays, and also gives each event before it is decided on, those on the way into the range too. That is slower. A trace's {@code pdsch} line is given as it stands, so as SPS only if it says so. */
    public long replayWithEvents(RecordingListener listener) {
        return replay(listener, true);
    }

    private long replay(RecordingListener listener, boolean givesEvents) {
        if (isJournal()) {
            Replayer replayer = new Replayer(range, listener, givesEvents);
            replayer.replay(source.journal());
            return replayer.replayed();
        }
        try (LineInput input = source.trace()) {
            return new TracePlayback(range, listener, givesEvents).play(source.reader(input, listener));
        }
    }

    /**
     * Writes a journal as a trace, with its decisions as {@code expect} lines. The events start at the checkpoint before
     * the range. The stream is flushed, and left open.
     *
     * @return one line on what was exported, and on what could not be
     */
    public String export(OutputStream out, RecordingListener listener) {
        return new Exporter(new TraceWriter(out), range, listener).export(source.journal());
    }

    /**
     * Makes the calls that the recorded host made, with its marks, from the checkpoint before the range or the start of a
     * trace. A {@link HarqEngine} that was just created decides exactly as in {@link #replay}. Any other implementation
     * gets a mark for a forced close, and is not told of lost events.
     */
    public void playInto(UeFactory ues, RecordingListener listener) {
        play(new HostDelivery(range, ues, () -> {}), listener);
    }

    /**
     * The same for a runtime, which has no other publisher: adds and removes its UEs, waits whenever its ring is full,
     * and drains it at the end.
     */
    public void playInto(HarqRuntime runtime, RecordingListener listener) {
        Runnable awaitRoom = () -> {
            if (runtime.remainingCapacity() == 0) {
                runtime.drain();
            }
        };
        play(new HostDelivery(range, runtime::addUe, awaitRoom), listener);
        runtime.drain();
    }

    private void play(Delivery delivery, RecordingListener listener) {
        if (isJournal()) {
            new JournalPlayback(range, delivery, listener).play(source.journal());
            return;
        }
        try (LineInput input = source.trace()) {
            new TraceFeeder(source.reader(input, listener), delivery).feed();
        }
    }

    /** Returns the bytes that the current pass has read. */
    @Override
    public long done() {
        return source.done();
    }

    @Override
    public long total() {
        return source.total();
    }

    /** Releases an input that no pass has used. */
    @Override
    public void close() {
        source.close();
    }
}
