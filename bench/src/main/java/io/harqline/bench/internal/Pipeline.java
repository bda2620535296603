package io.harqline.bench.internal;

import io.harqline.harq.Decision;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.UciListener;
import io.harqline.ringbuffers.UePublisher;
import java.util.stream.IntStream;
import org.agrona.concurrent.IdleStrategy;

/** The whole deadline path, with the journal on. */
public final class Pipeline extends MeasuredPath implements UciListener, IdleStrategy {
    private final HarqRuntime runtime;
    private final UePublisher[] publishers;

    public Pipeline(Workload workload, int ues, int ringSize, Journal journal) {
        super(workload, ues);
        runtime = HarqRuntime.builder(this)
                .ringSize(ringSize)
                .idleStrategy(this)
                .threadFactory(this::newConsumer)
                .recorder(journal)
                .start();
        activate(true);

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
    void publish(int ue, int step, long tti, long due) {
        UePublisher publisher = publishers[ue];
        publisher.startBudget(tti, due);
        workload.publish(step, tti, publisher);
        publisher.complete(tti);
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
