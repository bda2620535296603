package io.harqline.ringbuffers.internal.publish;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.Arbiter;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.ZZ_Result;

public final class LossReportStress {
    private LossReportStress() {}

    /** What the stage was told, with a bit for each subframe. */
    static final class Told implements EventSink {
        long events;
        long configs;

        @Override
        public boolean submit(long tti, int event) {
            long run = (2L << tti) - (1L << Event.firstLost(tti, event));
            if (Event.type(event) == Event.LOST) {
                events |= run;
            } else if (Event.type(event) == Event.LOST_CONFIG) {
                configs |= run;
            }
            return true;
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            throw new UnsupportedOperationException();
        }

        boolean ofConfig(int tti) {
            return ((events & configs) >>> tti & 1) != 0;
        }
    }

    @JCStressTest
    @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "The earlier loss is told at once, the other in the end.")
    @Outcome(expect = FORBIDDEN, desc = "A loss is hidden or forgotten.")
    @State
    public static class AddWhileTheStageTakes {
        private final LossReport report = new LossReport();
        private final Told told = new Told();

        public AddWhileTheStageTakes() {
            report.add(10, Event.CONFIG, 0);
        }

        @Actor
        public void publisher() {
            report.add(40, Event.CONFIG, 0);
        }

        @Actor
        public void stage(ZZ_Result result) {
            report.handTo(told);
            result.r1 = told.ofConfig(10);
        }

        @Arbiter
        public void nextMark(ZZ_Result result) {
            report.handTo(told);
            result.r2 = told.ofConfig(40);
        }
    }

    @JCStressTest
    @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both losses are told.")
    @Outcome(expect = FORBIDDEN, desc = "One overwrote the other.")
    @State
    public static class TwoPublishers {
        private final LossReport report = new LossReport();

        @Actor
        public void first() {
            report.add(10, Event.CONFIG, 0);
        }

        @Actor
        public void second() {
            report.add(40, Event.CONFIG, 0);
        }

        @Arbiter
        public void mark(ZZ_Result result) {
            Told told = new Told();
            report.handTo(told);
            result.r1 = told.ofConfig(10);
            result.r2 = told.ofConfig(40);
        }
    }

    @JCStressTest
    @Outcome(id = "true, true", expect = ACCEPTABLE, desc = "Both losses are told.")
    @Outcome(expect = FORBIDDEN, desc = "Both took the same free run.")
    @State
    public static class TwoPublishersBeyondTheHorizon {
        private static final long LAST_CLOSED = -PhyEvents.HORIZON;

        private final LossReport report = new LossReport();

        @Actor
        public void first() {
            report.add(10, Event.CONFIG, LAST_CLOSED);
        }

        @Actor
        public void second() {
            report.add(40, Event.CONFIG, LAST_CLOSED);
        }

        @Arbiter
        public void mark(ZZ_Result result) {
            Told told = new Told();
            report.handTo(told);
            result.r1 = told.ofConfig(10);
            result.r2 = told.ofConfig(40);
        }
    }
}
