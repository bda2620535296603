package io.harqline.replay.internal.journal;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.Recorder;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.agrona.concurrent.SleepingIdleStrategy;

/** A host with random traffic and changes of configuration. With {@link #troubled} it also runs late and loses events. */
final class Host implements AutoCloseable {
    final List<Findings.Sent> sent = new ArrayList<>();
    final HarqRuntime runtime;
    boolean troubled;

    /** The decisions that a loss or a contradicted activation may bear on. An export has no expect line for them. */
    int withheld;

    /** Nor has it for some of these, which were decided before the timer's start came. */
    int notAligned;

    long tti;

    private final RandomTraffic traffic;
    private final UePublisher[] ues;
    private final int[] cells;
    private final Semaphore stage = new Semaphore(1);

    Host(long seed, int ueCount, Recorder journal) {
        traffic = new RandomTraffic(seed);
        runtime = HarqRuntime.builder(this::onDecision)
                .warmUp(false)
                .ringSize(2048)
                .clock(() -> Long.MAX_VALUE / 2)
                .idleStrategy(new SleepingIdleStrategy(50_000))
                .recorder(journal)
                .start();
        ues = new UePublisher[ueCount];
        cells = new int[ueCount];
        Arrays.setAll(ues, ue -> runtime.addUe(ue, 0, nextConfig(ue)));
    }

    private void onDecision(int ue, Decision decision) {
        stage.acquireUninterruptibly();
        stage.release();
        sent.add(Findings.Sent.of(ue, decision));
        withheld += decision.has(Flag.EVENTS_LOST) ? 1 : 0;
        notAligned += decision.rule() == Rule.NOT_TIME_ALIGNED ? 1 : 0;
    }

    private UeConfig nextConfig(int ue) {
        UeConfig config = traffic.config();
        cells[ue] = config.cells().size();
        return config;
    }

    /** Runs some subframes, and calls {@code meanwhile} after every hundred. */
    void run(int subframes, Runnable meanwhile) {
        for (int i = 1; i <= subframes; i++) {
            if (runtime.remainingCapacity() < 512) {
                runtime.drain();
            }
            publishSubframe();
            if (i % 100 == 0) {
                runtime.drain();
                meanwhile.run();
            }
        }
        runtime.drain();
    }

    /** Holds the stage up until the ring overflows. */
    void loseEvents() {
        long lost = runtime.count(Counter.LOST_EVENTS);
        boolean wasTroubled = troubled;
        troubled = false;
        stage.acquireUninterruptibly();
        while (runtime.count(Counter.LOST_EVENTS) == lost) {
            publishSubframe();
        }
        stage.release();
        troubled = wasTroubled;
        runtime.drain();
    }

    /** Lets another UE take over a number. */
    void replace(int ue) {
        ues[ue].remove();
        ues[ue] = runtime.addUe(ue, tti, nextConfig(ue));
    }

    private void publishSubframe() {
        for (int id = 0; id < ues.length; id++) {
            UePublisher ue = ues[id];
            if (traffic.oneIn(150)) {
                ue.configure(tti + Limits.LEAD, nextConfig(id));
            } else if (traffic.oneIn(300)) {
                ue.reset(tti + Limits.LEAD);
            }
            traffic.publish(tti, cells[id], ue);
            if (troubled && traffic.oneIn(500)) {
                long next = tti + traffic.below(8);
                ue.synchronize((int) (next / 10 % 1024), (int) (next % 10));
            } else if (troubled && traffic.oneIn(100)) {
                // A budget that ran out long ago, and then the rest of the subframe, too late.
                ue.startBudget(tti, 0);
                runtime.drain();
                traffic.publish(tti, cells[id], ue);
            }
            ue.complete(tti);
        }
        tti++;
    }

    @Override
    public void close() {
        runtime.close();
    }
}
