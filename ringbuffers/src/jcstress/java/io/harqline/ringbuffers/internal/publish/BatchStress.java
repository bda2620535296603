package io.harqline.ringbuffers.internal.publish;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.Event;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;
import org.openjdk.jcstress.infra.results.I_Result;

/** The hand-off of batches from workers to the stage. */
public final class BatchStress {
    private BatchStress() {}

    /** A ring with two workers, each with a UE of its own. */
    static class Workers {
        final EventRing ring;
        final UeTable<Publisher> all = new UeTable<>();
        final LossReport[] losses = {new LossReport(), new LossReport()};

        /** The ring has four slots, of which some may be taken already. */
        Workers(int taken) {
            ring = new EventRing(4);
            for (int slot = 0; slot < taken; slot++) {
                ring.tryClaim(1);
            }
        }

        /** Publishes a message of two slots. */
        boolean publish(int worker) {
            Publisher ue = new Publisher(worker, worker, new LastClosed(0), losses[worker], ring, removed -> {});
            Batch batch = new Batch(ring, all);
            batch.begin(10 + worker);
            for (int event = 0; event < 8; event++) {
                batch.ue(ue).sr(14 + worker);
            }
            return batch.publish();
        }

        /** Returns the worker whose whole message this is, -1 if it is not published, or -2. */
        int whose(long sequence) {
            if (!ring.isPublished(sequence)) {
                return -1;
            }
            int worker = Message.handle(ring.word(sequence, Message.BODY));
            boolean whole = ring.longAt(sequence, Message.TTI) == 10 + worker
                    && ring.word(sequence, Message.BODY + 8) == BatchWord.of(Event.SR, 4)
                    && ring.word(sequence, Message.BODY + 9) == Event.COMPLETE_ALONE;
            return whole ? worker : -2;
        }
    }

    @JCStressTest
    @Outcome(
            id = {"-1", "0"},
            expect = ACCEPTABLE,
            desc = "Nothing yet, or both slots.")
    @Outcome(expect = FORBIDDEN, desc = "The first slot was published before the second was written.")
    @State
    public static class TheStageSeesAllSlotsOrNone {
        private final Workers workers = new Workers(0);

        @Actor
        public void worker() {
            workers.publish(0);
        }

        @Actor
        public void stage(I_Result result) {
            result.r1 = workers.whose(0);
        }
    }

    @JCStressTest
    @Outcome(
            id = {"0, 1", "1, 0"},
            expect = ACCEPTABLE,
            desc = "Both messages are whole.")
    @Outcome(expect = FORBIDDEN, desc = "Their slots are mixed.")
    @State
    public static class TwoWorkers {
        private final Workers workers = new Workers(0);

        @Actor
        public void first() {
            workers.publish(0);
        }

        @Actor
        public void second() {
            workers.publish(1);
        }

        @Arbiter
        public void stage(II_Result result) {
            result.r1 = workers.whose(0);
            result.r2 = workers.whose(2);
        }
    }

    @JCStressTest
    @Outcome(
            id = {"0, 1", "1, 0"},
            expect = ACCEPTABLE,
            desc = "One message is whole, and the other's loss is told.")
    @Outcome(expect = FORBIDDEN, desc = "A batch is neither published nor told as lost.")
    @State
    public static class TwoWorkersAndRoomForOne {
        private final Workers workers = new Workers(2);

        @Actor
        public void first() {
            workers.publish(0);
        }

        @Actor
        public void second() {
            workers.publish(1);
        }

        @Arbiter
        public void stage(II_Result result) {
            result.r1 = workers.whose(2);
            result.r2 = -1;
            for (int worker = 0; worker < 2; worker++) {
                LossReportStress.Told told = new LossReportStress.Told();
                workers.losses[worker].handTo(told);
                result.r2 = (told.events >> (10 + worker) & 1) != 0 ? worker : result.r2;
            }
        }
    }
}
