package io.harqline.replay.internal.journal;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Journal;
import io.harqline.replay.internal.io.Failures;
import io.harqline.ringbuffers.internal.feed.FeedOwner;
import io.harqline.ringbuffers.internal.feed.FeedReader;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.feed.Threads;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The journal thread: it moves records from the feed to the files. */
public final class ChronicleJournal implements Journal, FeedOwner {
    /** Each attempt to go on after a failure makes the stage write a snapshot of every busy UE. */
    private static final long RETRY_NANOS = 100_000_000;

    private final JournalSettings settings;
    private final JournalFeed feed;
    private final AtomicReference<IOException> failure = new AtomicReference<>();
    private final AtomicBoolean feedClaimed = new AtomicBoolean();
    private final CountDownLatch ready = new CountDownLatch(1);
    private final ChronicleStore store;
    private final JournalWriter writer;
    private final Thread thread;
    private volatile boolean closing;
    private volatile @Nullable Throwable startFailure;

    private ChronicleJournal(JournalSettings settings) {
        this.settings = settings;
        this.feed = new JournalFeed(settings.bufferBytes(), settings.offline());
        long run = ThreadLocalRandom.current().nextLong();
        this.store = new ChronicleStore(settings, run, this::fail);
        this.writer = new JournalWriter(settings, run, store, feed::addDropped, this::fail);
        this.thread = requireNonNull(settings.threads().newThread(this::run), "the thread factory gave no thread");
    }

    public static ChronicleJournal open(JournalSettings settings) {
        ChronicleJournal journal = new ChronicleJournal(settings);
        try {
            journal.store.claimFolder();
        } catch (IOException e) {
            if (settings.offline()) {
                throw Failures.of("cannot write the journal in " + settings.folder(), e);
            }
            journal.fail(e);
        }
        journal.thread.start();
        journal.awaitReady();
        if (journal.startFailure != null) {
            throw new IllegalStateException("the journal cannot start: " + journal.startFailure, journal.startFailure);
        }
        return journal;
    }

    /**
     * Chronicle's first append takes about a second, which must be over before live records come. It must also be over
     * before a shutdown hook closes the journal, since Chronicle cannot start while the JVM shuts down.
     */
    private void awaitReady() {
        try {
            ready.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void fail(IOException cause) {
        if (failure.get() == null) {
            failure.compareAndSet(null, new IOException(Failures.describe(cause), cause));
        }
    }

    private void run() {
        try {
            writer.open(System.currentTimeMillis());
            FeedReader reader = new FeedReader(feed, writer, writer);
            SleepTime sleepTime = new SleepTime(System.nanoTime());
            // The first configuration loads the JSON classes, which would hold up the first live records.
            new BlockBuilder()
                    .config(
                            0,
                            0,
                            UeConfig.builder(CellConfig.fdd(1, 6)).n1PucchAn(0).build());
            ready.countDown();
            long lastRetry = System.nanoTime();
            for (boolean last = false; !last; ) {
                last = closing;
                int bytes = reader.readAvailable();
                writer.flush();
                if (System.nanoTime() - lastRetry >= RETRY_NANOS) {
                    lastRetry = System.nanoTime();
                    if (writer.needsCheckpoint()) {
                        feed.requestCheckpoint();
                    }
                }
                if (!last) {
                    LockSupport.parkNanos(
                            settings.offline()
                                    ? SleepTime.BUSY_SLEEP_NANOS
                                    : sleepTime.sleepAfter(bytes, System.nanoTime()));
                }
            }
            writer.close();
        } catch (RuntimeException | Error e) {
            startFailure = ready.getCount() > 0 ? e : null;
            fail(new IOException("the journal thread has died of " + e, e));
            abandonFiles();
        } finally {
            ready.countDown();
            feed.abandon();
        }
    }

    /** Ends the store's thread too, which would otherwise keep the JVM alive. */
    private void abandonFiles() {
        try {
            store.close(false);
        } catch (IOException e) {
            fail(e);
        }
    }

    /** Says that the run comes from a trace whose {@code tti} wraps, so that an export of it can wrap too. */
    public void noteTtiWraps() {
        writer.noteTtiWraps();
    }

    @Override
    public JournalFeed claimFeed() {
        if (closing || !feedClaimed.compareAndSet(false, true)) {
            throw new IllegalStateException("a journal serves one runtime; open another, in a new folder");
        }
        return feed;
    }

    @Override
    public Optional<IOException> failure() {
        return Optional.ofNullable(failure.get());
    }

    @Override
    public void close() {
        closing = true;
        LockSupport.unpark(thread);
        Threads.join(thread);
    }
}
