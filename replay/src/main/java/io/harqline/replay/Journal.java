package io.harqline.replay;

import static java.util.Objects.requireNonNull;

import io.harqline.replay.internal.journal.ChronicleJournal;
import io.harqline.replay.internal.journal.JournalSettings;
import io.harqline.replay.internal.journal.JvmAccess;
import io.harqline.ringbuffers.Recorder;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ThreadFactory;

/**
 * Records a runtime to Chronicle Queue files in one folder, from a thread of its own. Give it to {@code
 * HarqRuntime.Builder.recorder}; the runtime closes it. Hosts do not implement this interface.
 *
 * <p>It never delays a decision. If it cannot keep up or cannot write, it leaves a marked gap, which {@code
 * Counter.JOURNAL_DROPS} counts, and goes on once it can.
 */
public interface Journal extends Recorder {
    /** Starts to set up a journal in a folder, which is created if need be and must not hold a run already. */
    static Builder builder(Path folder) {
        return new Builder(folder);
    }

    /** Returns the first reason for which records could not be written, with a message for users. Any thread may ask. */
    Optional<IOException> failure();

    /** Collects a journal's settings, on one thread. */
    final class Builder {
        private final Path folder;
        private long rollBytes = 64L << 20;
        private long rollMillis = Long.MAX_VALUE;
        private long keepBytes = Long.MAX_VALUE;
        private long keepMillis = Long.MAX_VALUE;
        private int bufferBytes;
        private boolean offline;
        private ThreadFactory threadFactory = task -> new Thread(task, "harqline-journal");

        private Builder(Path folder) {
            this.folder = requireNonNull(folder);
        }

        /** Starts a new file at the first checkpoint after this many bytes; 64 MiB by default. */
        public Builder rollSize(long bytes) {
            rollBytes = positive("rollSize", bytes);
            return this;
        }

        /** Also starts a new file at the first checkpoint after this time. */
        public Builder rollAge(Duration age) {
            rollMillis = positive("rollAge", age.toMillis());
            return this;
        }

        /** At each roll, deletes the oldest files until the finished ones take at most this many bytes. */
        public Builder keepSize(long bytes) {
            keepBytes = positive("keepSize", bytes);
            return this;
        }

        /** At each roll, deletes the files that were finished longer ago than this. */
        public Builder keepAge(Duration age) {
            keepMillis = positive("keepAge", age.toMillis());
            return this;
        }

        /**
         * Sets the direct memory in which records wait for the journal thread: a power of two from 512 KiB to 1 GiB. A
         * busy UE needs 30 to 80 bytes for each millisecond that the thread may stall. The default is 32 MiB, or 4 MiB
         * offline, but at most a twelfth of the JVM's heap limit, which is its default limit for direct memory too.
         */
        public Builder bufferSize(int bytes) {
            if (bytes < JournalFeed.LEAST_BYTES || Integer.bitCount(bytes) != 1) {
                throw new IllegalArgumentException(
                        "bufferSize must be a power of two from " + JournalFeed.LEAST_BYTES + " up, not " + bytes);
            }
            bufferBytes = bytes;
            return this;
        }

        private int defaultBufferBytes() {

            long share = Long.highestOneBit(Runtime.getRuntime().maxMemory() / 12);
            return (int) Math.max(JournalFeed.LEAST_BYTES, Math.min(share, offline ? 4 << 20 : 32 << 20));
        }

        /**
         * Sets whether the run has no deadline. The journal then makes the stage wait instead of leaving a gap, and
         * stops at its first failure.
         */
        public Builder offline(boolean offline) {
            this.offline = offline;
            return this;
        }

        /** Sets what makes the journal's two threads, so that a host can keep them off its real-time cores. */
        public Builder threadFactory(ThreadFactory factory) {
            threadFactory = requireNonNull(factory);
            return this;
        }

        /**
         * Claims the folder and starts the journal thread. A live journal whose folder cannot be written still opens:
         * it has a {@link Journal#failure}, and keeps trying.
         *
         * @throws IllegalArgumentException if the folder already holds a run
         * @throws IllegalStateException if the JVM lacks flags that Chronicle Queue needs, which the message lists, or if
         *     the journal thread cannot start for another reason
         * @throws UncheckedIOException if the journal is offline and the folder cannot be written
         */
        public Journal open() {
            JvmAccess.check();
            return ChronicleJournal.open(new JournalSettings(
                    folder,
                    rollBytes,
                    rollMillis,
                    keepBytes,
                    keepMillis,
                    bufferBytes == 0 ? defaultBufferBytes() : bufferBytes,
                    offline,
                    threadFactory));
        }

        private static long positive(String name, long value) {
            if (value <= 0) {
                throw new IllegalArgumentException(name + " must be above 0, not " + value);
            }
            return value;
        }
    }
}
