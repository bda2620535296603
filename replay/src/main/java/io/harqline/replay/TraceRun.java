package io.harqline.replay;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.internal.io.LineInput;
import io.harqline.replay.internal.parse.TraceFeeder;
import io.harqline.replay.internal.parse.TraceReader;
import io.harqline.replay.internal.run.RingRun;
import io.harqline.replay.internal.run.RunOutput;
import io.harqline.ringbuffers.HarqRuntime;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Sends a trace through a {@link HarqRuntime} of its own, by the calls that a host makes, and compares the decisions with
 * its {@code expect} lines. The whole trace is run; a range or a UE limits only what is written, compared and delivered.
 */
public final class TraceRun {
    /** The most UEs that a trace may have. */
    public static final int MAX_UES = TraceFeeder.MOST_UES;

    private final LineInput input;
    private final RunOutput output;
    private final RingRun run;

    private TraceRun(Builder builder, RecordingListener listener) {
        input = builder.trace.source.trace();
        TraceReader reader = builder.trace.source.reader(input, listener);
        output = new RunOutput(reader, builder.trace.range, listener, builder.out, builder.coded);
        run = new RingRun(reader, output, listener::onWarning, builder.journal, builder.realtime);
    }

    /** Starts to set up a run. For a journal, see {@link Recording#playInto(HarqRuntime, RecordingListener)}. */
    public static Builder builder(Recording trace) {
        return new Builder(trace);
    }

    /**
     * Runs to the end of the trace, once, and closes the runtime and the journal.
     *
     * @return how many {@code expect} lines were compared
     * @throws InputException for a line that cannot be used; all before it is still delivered and journaled
     */
    public long run() {
        try (input) {
            run.run();
            return output.finish();
        }
    }

    /** Ends the run early, and closes the runtime and the journal. Any thread may call this, such as a shutdown hook. */
    public void stop() {
        run.stop();
    }

    /** Returns the runtime, for its counters and latencies. */
    public HarqRuntime runtime() {
        return run.runtime();
    }

    /** Returns how many lines so far were events, which configurations and {@code expect} lines are not. */
    public long events() {
        return run.events();
    }

    /** Returns the number of uplink subframes so far in which something was sent. */
    public long transmissions() {
        return run.transmissions();
    }

    /** Collects a run's settings, on one thread. */
    public static final class Builder {
        private final Recording trace;
        private @Nullable Journal journal;
        private @Nullable OutputStream out;
        private boolean coded;
        private boolean realtime;

        private Builder(Recording trace) {
            this.trace = requireNonNull(trace);
        }

        /** Journals the run. Unless the run is in real time, the journal should be {@linkplain Journal.Builder#offline offline}. */
        public Builder journal(Journal journal) {
            this.journal = requireNonNull(journal);
            return this;
        }

        /** Writes the {@code uci} lines to a stream, which is left open; with {@code coded}, with the channel-coded bits. */
        public Builder uciLines(OutputStream out, boolean coded) {
            this.out = requireNonNull(out);
            this.coded = coded;
            return this;
        }

        /** Sets whether the runtime warms up, and the trace is paced at one subframe a millisecond with a deadline. */
        public Builder realtime(boolean realtime) {
            this.realtime = realtime;
            return this;
        }

        /** Starts the runtime. The listener is called on the thread that calls {@link TraceRun#run}. */
        public TraceRun start(RecordingListener listener) {
            return new TraceRun(this, listener);
        }
    }
}
