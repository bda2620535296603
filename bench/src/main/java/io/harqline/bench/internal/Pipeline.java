package io.harqline.bench.internal;

import io.harqline.harq.Decision;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UciListener;
import io.harqline.ringbuffers.UePublisher;
import java.util.stream.IntStream;
import org.agrona.concurrent.IdleStrategy;
import org.jspecify.annotations.Nullable;

/** The whole deadline path, with the journal on. */
public final class Pipeline extends MeasuredPath implements UciListener, IdleStrategy {
    private final HarqRuntime runtime;
    private final UePublisher[] publishers;
    private final @Nullable SubframeBatch batch;

    public Pipeline(Workload workload, int ues, boolean singleCalls, Journal journal) {
        super(workload, ues);
        HarqRuntime.Builder builder = HarqRuntime.builder(this);
        // Larger rings than these would not fit into the launcher's heap.
        runtime = (singleCalls ? builder.ues(Math.min(ues, 1300)) : builder.uesInBatches(Math.min(ues, 6900)))
                .idleStrategy(this)
                .threadFactory(this::newConsumer)
                .recorder(journal)
                .start();
        activate(true);
        batch = singleCalls ? null : runtime.newBatch();
        publishers = IntStream.range(0, ues)
                .mapToObj(ue -> runtime.addUe(ue, 0, workload.config()))
                .toArray(UePublisher[]::new);
        runtime.drain();
        activate(false);
    }

    public HarqRuntime runtime() {
        return runtime;
    }

    @Override
    void publish(long tti, long due) {
        if (batch != null) {
            batch.begin(tti, due);
            for (int ue = 0; ue < ues; ue++) {
                workload.publish(step(ue, tti), tti, batch.ue(publishers[ue]));
            }
            batch.publish();
            return;
        }
        for (int ue = 0; ue < ues; ue++) {
            UePublisher publisher = publishers[ue];
            publisher.startBudget(tti, due);
            workload.publish(step(ue, tti), tti, publisher);
            publisher.complete(tti);
        }
    }

    @Override
    public void onDecision(int ue, Decision decision) {
        long now = System.nanoTime();
        answered(Math.max(0, decision.tti() - Limits.LEAD), now);
    }

    @Override
    public void idle(int workCount) {
        if (workCount == 0) {
            await();
        }
    }

    @Override
    public void idle() {
        await();
    }

    @Override
    public void reset() {}

    @Override
    void drain() {
        runtime.drain();
    }

    @Override
    public void close() {
        activate(true);
        runtime.close();
    }
}
