package io.harqline.replay.internal.journal;

import io.harqline.ringbuffers.internal.feed.FeedOwner;
import io.harqline.ringbuffers.internal.feed.FeedReader;
import io.harqline.ringbuffers.internal.feed.JournalFeed;
import io.harqline.ringbuffers.internal.feed.PackedSink;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A live journal whose thread is the test's, so that it stalls, and its disk fills, exactly when the test says. */
final class SteppedJournal implements FeedOwner {
    final List<IOException> failures = new ArrayList<>();
    boolean diskIsFull;

    /** How many of the next appends fail inside Chronicle. */
    int failingAppends;

    private final JournalFeed feed = new JournalFeed(1 << 19, false);
    private final JournalWriter writer;
    private final FeedReader reader;

    SteppedJournal(Path folder, long rollBytes) {
        this(folder, rollBytes, UnaryOperator.identity());
    }

    SteppedJournal(Path folder, long rollBytes, UnaryOperator<PackedSink> tampering) {
        long never = Long.MAX_VALUE;
        JournalSettings settings = new JournalSettings(
                folder, rollBytes, never, never, never, JournalFeed.LEAST_BYTES, false, Thread::new);
        writer = new JournalWriter(
                settings, 1, fallible(new ChronicleStore(settings, 1, failures::add)), feed::addDropped, failures::add);
        writer.open(System.currentTimeMillis());
        reader = new FeedReader(feed, writer, tampering.apply(writer));
    }

    private BlockStore fallible(BlockStore store) {
        return new BlockStore() {
            @Override
            public void checkWritable() throws IOException {
                if (diskIsFull) {
                    throw new IOException("no space left on the disk");
                }
                store.checkWritable();
            }

            @Override
            public void append(byte[] bytes, int length) throws IOException {
                // Chronicle opens the document, and then finds that the bytes are not there.
                store.append(failingAppends > 0 && failingAppends-- > 0 ? new byte[0] : bytes, length);
            }

            @Override
            public void roll() {
                store.roll();
            }

            @Override
            public void close(boolean whole) throws IOException {
                store.close(whole);
            }
        };
    }

    void noteTtiWraps() {
        writer.noteTtiWraps();
    }

    void step() {
        reader.readAvailable();
        writer.flush();
        if (writer.needsCheckpoint()) {
            feed.requestCheckpoint();
        }
    }

    @Override
    public JournalFeed claimFeed() {
        return feed;
    }

    @Override
    public void close() {
        step();
        writer.close();
    }
}
