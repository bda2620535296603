package io.harqline.ringbuffers.internal.feed;

import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.Rig;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.warmup.RandomTraffic;
import java.util.stream.Stream;

/** Random traffic, in single calls and batches, with reconfigurations, forced closes, late results and a full ring. Playing allocates nothing. */
public final class Mishaps {
    private final RandomTraffic traffic = new RandomTraffic(5);
    private final UeConfig[] configs =
            Stream.generate(traffic::config).limit(40).toArray(UeConfig[]::new);
    private final Rig rig;
    private final UePublisher ue;
    private final SubframeBatch batch;
    private int cells = configs[0].cells().size();
    private long tti;

    /** The ring must hold 1,024 events. */
    public Mishaps(Rig rig) {
        this.rig = rig;
        this.ue = rig.runtime.addUe(0, 0, configs[0]);
        this.batch = rig.runtime.newBatch();
    }

    public void play(int subframes) {
        for (long end = tti + subframes; tti < end; tti++) {
            if (tti % 100 == 0) {
                UeConfig config = configs[traffic.below(configs.length)];
                ue.configure(tti + 4, config);
                cells = config.cells().size();
            }
            ue.startBudget(tti, rig.clock.get());
            if (traffic.oneIn(100)) {
                rig.advance(Rig.PATIENCE);
            } else if (traffic.oneIn(300)) {
                rig.hold();
                while (ue.sr(tti + 4)) {
                    // Until the ring is full.
                }
                ue.reset(tti + 4);
                rig.release();
            }
            if (tti / 500 % 2 == 0) {
                traffic.publish(tti, cells, ue);
                ue.complete(tti);
            } else {
                batch.begin(tti, rig.clock.get());
                traffic.publish(tti, cells, batch.ue(ue));
                batch.publish();
            }
            if (rig.runtime.remainingCapacity() < 100) {
                rig.runtime.drain();
            }
        }
        rig.runtime.drain();
    }
}
