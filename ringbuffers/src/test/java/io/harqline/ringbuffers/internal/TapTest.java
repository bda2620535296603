package io.harqline.ringbuffers.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Event;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.Rig;
import io.harqline.ringbuffers.UePublisher;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TapTest {
    private static final int SMALLEST = 1 << 19;

    private static Rig rig(TestJournal journal) {
        return new Rig(builder -> builder.ringSize(1024).recorder(journal));
    }

    @Test
    void aTapThatPushesBackHoldsTheWholeRunAndItReplays() {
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
        mishaps.play(6000);
        assertThat(rig.runtime.count(Counter.JOURNAL_DROPS)).isPositive();
        assertThat(rig.decisions(0).get(rig.decisions(0).size() - 1).tti()).isGreaterThan(5990);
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
    private static void fill(Tap tap) {
        long[] time = {TapRecords.head(TapRecords.TIME, 0), 0};
        while (tap.offer(time, time.length, new UeConfig[0], 0)) {
            // Until it is full.
        }
    }

    private static void write(TapWriter writer, int records) {
        for (int i = 0; i < records; i++) {
            writer.event(0, 0, Event.SR, false);
        }
    }

    @Test
    void aSnapshotThatIsCutEndsInAGapAlsoAtTheClose() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        TapWriter writer = new TapWriter(journal.tap);
        Engine engine = new Engine(0, Rig.FDD, decision -> {});
        int batch = Tap.BATCH_LONGS / TapRecords.SHORT_LONGS - 1;
        int snapshot = TapRecords.snapshotLongs(0) / TapRecords.SHORT_LONGS;
        writer.snapshot(0, engine);
        // After the checkpoint and that snapshot, this leaves room for a second one but not for its end.
        write(writer, batch - 1 - (snapshot + 1) - snapshot);
        writer.snapshot(0, engine);
        fill(journal.tap);
        write(writer, batch);
        journal.reader.readAvailable();
        writer.finish();
        journal.reader.readAvailable();
        assertThat(journal.outline).containsExactly("checkpoint", "snapshot", "end", "snapshot", "gap");
        assertThat(journal.missing).isEqualTo(1 + batch).isEqualTo(journal.tap.dropped());
    }

    @Test
    void aGapRecordThatIsLostIsCarriedIntoTheNext() {
        TestJournal journal = new TestJournal(SMALLEST, false);
        TapWriter writer = new TapWriter(journal.tap);
        for (int stalls = 0; stalls < 2; stalls++) {
            fill(journal.tap);
            write(writer, 3000);
            journal.reader.readAvailable();
            writer.afterCycle(false, 1);
        }
        writer.finish();
        journal.reader.readAvailable();
        assertThat(journal.outline).containsExactly("gap", "checkpoint");
        assertThat(journal.missing).isGreaterThanOrEqualTo(6000).isEqualTo(journal.tap.dropped());
    }

    @Test
    void nobodyWaitsForAReaderThatHasGivenUp() {
        TestJournal journal = new TestJournal(SMALLEST, true);
        fill(journal.tap);
        journal.tap.abandon();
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
        journal.tap.ring().tryClaim(1, 16);

        assertThat(journal.reader.readAvailable()).isZero();
    }

    @Test
    void idleUesDoNotPutOffACheckpoint() {
        TestJournal journal = new TestJournal(1 << 22, true);
        Rig rig = rig(journal);
        IntStream.range(1, 50).forEach(ue -> rig.runtime.addUe(ue, 0, Rig.FDD));
        rig.runtime.drain();
        journal.tap.requestCheckpoint();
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
