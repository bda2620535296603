package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.PackedEngine;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.Rig;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

/** Reads a feed when the test says so, and decides again from what it reads. */
public final class TestJournal implements FeedOwner, RunSink {
    final JournalFeed feed;
    public final FeedReader reader;
    /** The records that give the run its structure. */
    public final List<String> outline = new ArrayList<>();

    final List<String> recorded = new ArrayList<>();
    /** For each recorded decision, the one that the recorded events give. */
    final List<String> replayed = new ArrayList<>();

    long missing;
    int closes;
    private final Map<Integer, PackedEngine> engines = new HashMap<>();
    private final Map<Long, String> pending = new HashMap<>();
    private PackedEngine.Restorer restorer;

    public TestJournal(int bytes, boolean pushesBack) {
        feed = new JournalFeed(bytes, pushesBack);
        PackedReader packed = new PackedReader(this);
        reader = new FeedReader(
                feed, this, (buffer, start, size, records, lowest, highest) -> packed.read(buffer, start, size));
    }

    /** Reads while something else waits for the reader. */
    void readDuring(Runnable task) {
        CompletableFuture<Void> running = CompletableFuture.runAsync(task);
        while (!running.isDone()) {
            reader.readAvailable();
            LockSupport.parkNanos(100_000);
        }
        running.join();
    }

    public void finish(HarqRuntime runtime) {
        readDuring(runtime::close);
        reader.readAvailable();
    }

    @Override
    public JournalFeed claimFeed() {
        return feed;
    }

    @Override
    public void close() {
        closes++;
    }

    @Override
    public void time(long epochMillis) {}

    @Override
    public void checkpoint() {
        outline.add("checkpoint");
        engines.clear();
    }

    @Override
    public void snapshot(int ue, Checkpoint state, UeConfig config) {
        outline.add("snapshot");
        restorer = PackedEngine.create(
                        state.firstTti,
                        config,
                        decision -> pending.put(decision.tti(), Rig.describe(Rig.copy(decision))))
                .restore(state);
    }

    @Override
    public void snapshotEnd(int ue) {
        outline.add("end");
        engines.put(ue, restorer.finish());
        restorer = null;
    }

    @Override
    public void event(int ue, long tti, int event, boolean refused) {
        (restorer == null ? engines.get(ue) : restorer).submit(tti, event);
    }

    @Override
    public void config(int ue, long tti, UeConfig config) {
        (restorer == null ? engines.get(ue) : restorer).configure(tti, config);
    }

    @Override
    public void decision(int ue, DecisionValue decision, long latencyNanos) {
        recorded.add(Rig.describe(decision));
        replayed.add(pending.remove(decision.tti()));
    }

    @Override
    public void removed(int ue) {
        outline.add("removed");
    }

    @Override
    public void gap(long records) {
        outline.add("gap");
        missing += records;
        engines.clear();
        restorer = null;
    }
}
