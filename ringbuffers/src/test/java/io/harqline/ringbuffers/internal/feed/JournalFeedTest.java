package io.harqline.ringbuffers.internal.feed;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.Rig;
import io.harqline.ringbuffers.UePublisher;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class JournalFeedTest {
    private static final int SMALLEST = 1 << 19;

    private static Rig rig(TestJournal journal) {
        return new Rig(builder -> builder.ringSize(1024).recorder(journal));
    }

    @Test
    void aFeedThatPushesBackHoldsTheWholeRunAndItReplays() {
        TestJournal journal = new TestJournal(SMALLEST, true);
        Rig rig = rig(journal);
        journal.readDuring(() -> new Mishaps(rig).play(6000));
        journal.finish(rig.runtime);
        rig.close();
        assertThat(journal.recorded)
                .isEqualTo(rig.decisions(0).stream().map(Rig::describe).toList())
                .isEqualTo(journal.replayed);
        assertThat(journal.outline)
                .doesNotContain("gap")
                .filteredOn("checkpoint"::equals)
                .hasSizeGreaterThan(3);
        assertThat(rig.runtime.count(Counter.FORCED_CLOSES)).isPositive();
        assertThat(rig.runtime.count(Counter.LOST_EVENTS)).isPositive();
        assertThat(journal.closes).isOne();
    }

    @Test
    void aStalledReaderCostsACountedGapAndNoDecision() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        Rig rig = rig(journal);
        Mishaps mishaps = new Mishaps(rig);
        mishaps.play(20_000);
        assertThat(rig.runtime.count(Counter.JOURNAL_DROPS)).isPositive();
        assertThat(rig.decisions(0).get(rig.decisions(0).size() - 1).tti()).isGreaterThan(19_990);
        journal.reader.readAvailable();
        rig.runtime.drain();
        mishaps.play(200);
        journal.finish(rig.runtime);
        assertThat(journal.outline).containsSequence("gap", "checkpoint", "snapshot", "end");
        assertThat(journal.missing).isEqualTo(rig.runtime.count(Counter.JOURNAL_DROPS));
        assertThat(journal.recorded)
                .isEqualTo(journal.replayed)
                .endsWith(Rig.describe(rig.decisions(0).get(rig.decisions(0).size() - 1)));
    }

    /** Fills the ring with batches that mean nothing. */
    private static void fill(JournalFeed feed) {
        byte[] time = new byte[FeedRecords.SHORT_BYTES];
        new UnsafeBuffer(time).putLong(0, FeedRecords.head(FeedRecords.TIME, 0));
        while (feed.offer(time, time.length, new UeConfig[0], 0)) {
            // Until it is full.
        }
    }

    private static void write(FeedWriter writer, int records) {
        for (int i = 0; i < records; i++) {
            writer.config(0, 0, Rig.FDD);
        }
    }

    @Test
    void aSnapshotThatIsCutEndsInAGapAlsoAtTheClose() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        FeedWriter writer = new FeedWriter(journal.feed);
        PackedEngine engine = PackedEngine.create(0, Rig.FDD, decision -> {});
        int batch = JournalFeed.BATCH_BYTES / FeedRecords.SHORT_BYTES - 1;
        int snapshot = FeedRecords.snapshotBytes(0) / FeedRecords.SHORT_BYTES;
        writer.snapshot(0, engine);
        // After the checkpoint and that snapshot, this leaves room for a second one but not for its end.
        write(writer, batch - 1 - (snapshot + 1) - snapshot);
        writer.snapshot(0, engine);
        fill(journal.feed);
        write(writer, batch);
        journal.reader.readAvailable();
        writer.finish();
        journal.reader.readAvailable();
        assertThat(journal.outline).containsExactly("checkpoint", "snapshot", "end", "snapshot", "gap");
        assertThat(journal.missing).isEqualTo(1 + batch).isEqualTo(journal.feed.dropped());
    }

    @Test
    void aGapRecordThatIsLostIsCarriedIntoTheNext() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        FeedWriter writer = new FeedWriter(journal.feed);
        for (int stalls = 0; stalls < 2; stalls++) {
            fill(journal.feed);
            write(writer, 3000);
            journal.reader.readAvailable();
            writer.afterCycle(false, 1);
        }
        writer.finish();
        journal.reader.readAvailable();
        assertThat(journal.outline).containsExactly("gap", "checkpoint");
        assertThat(journal.missing).isGreaterThanOrEqualTo(6000).isEqualTo(journal.feed.dropped());
    }

    @Test
    void nobodyWaitsForAReaderThatHasGivenUp() {
        TestJournal journal = new TestJournal(SMALLEST, true);
        fill(journal.feed);
        journal.feed.abandon();
        Rig rig = rig(journal);
        try (rig) {
            new Mishaps(rig).play(1000);
        }
        assertThat(rig.runtime.count(Counter.JOURNAL_DROPS)).isGreaterThan(1000);
    }

    @Test
    @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void theReaderDoesNotWaitForABatchThatIsOnlyClaimed() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        journal.feed.ring().tryClaim(1, 16);

        assertThat(journal.reader.readAvailable()).isZero();
    }

    @Test
    void idleUesDoNotPutOffACheckpoint() {
        TestJournal journal = new TestJournal(1 << 22, true);
        Rig rig = rig(journal);
        IntStream.range(1, 50).forEach(ue -> rig.runtime.addUe(ue, 0, Rig.FDD));
        rig.runtime.drain();
        journal.feed.requestCheckpoint();
        rig.runtime.drain();

        UePublisher busy = rig.runtime.addUe(0, 0, Rig.FDD);
        for (long tti = 0; tti < 2500; tti++) {
            busy.complete(tti);
            if (tti % 100 == 0) {
                rig.runtime.drain();
            }
        }
        journal.finish(rig.runtime);

        assertThat(journal.outline).filteredOn("checkpoint"::equals).hasSize(4);
    }
}
