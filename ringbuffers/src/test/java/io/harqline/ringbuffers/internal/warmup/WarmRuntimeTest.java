package io.harqline.ringbuffers.internal.warmup;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.harqline.harq.Cause;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.Rig;
import io.harqline.ringbuffers.internal.feed.Mishaps;
import io.harqline.ringbuffers.internal.feed.TestJournal;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class WarmRuntimeTest {
    private final ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** One test for both, since a warm-up takes seconds. */
    @Test
    void theWarmUpLeavesNoTraceAndNothingIsAllocatedAfterIt() {
        AtomicInteger calls = new AtomicInteger();
        AtomicReference<Thread> stage = new AtomicReference<>();
        TestJournal journal = new TestJournal(1 << 19, false);
        Rig rig = new Rig(
                (ue, decision) -> calls.incrementAndGet(),
                builder -> builder.warmUp(true)
                        .ringSize(1024)
                        .recorder(journal)
                        .errorHandler(error -> calls.incrementAndGet())
                        .threadFactory(task -> stage.updateAndGet(none -> new Thread(task))));
        HarqRuntime runtime = rig.runtime;
        runtime.drain();
        journal.reader.readAvailable();
        assertThat(calls).hasValue(0);
        assertThat(Counter.values()).allMatch(counter -> runtime.count(counter) == 0);
        assertThat(Cause.values()).allMatch(cause -> runtime.leftOut(cause) == 0);
        assertThat(runtime.latency().getTotalCount()).isZero();
        assertThat(journal.outline).isSubsetOf("checkpoint");

        Mishaps mishaps = new Mishaps(rig);
        rig.hold();
        rig.release();
        long stageId = stage.get().getId();
        assertThat(threads.getThreadAllocatedBytes(stageId)).isNotNegative();
        long bytes = -threads.getThreadAllocatedBytes(stageId);
        for (int stalls = 0; stalls < 2; stalls++) {
            bytes -= threads.getCurrentThreadAllocatedBytes();
            mishaps.play(20_000);
            bytes += threads.getCurrentThreadAllocatedBytes();
            journal.reader.readAvailable();
        }
        bytes += threads.getThreadAllocatedBytes(stageId);
        journal.finish(runtime);

        assertThat(bytes).isZero();
        assertThat(journal.outline).containsSequence("gap", "checkpoint");
        assertThat(new Counter[] {Counter.FORCED_CLOSES, Counter.LOST_EVENTS, Counter.DECISIONS})
                .allMatch(counter -> runtime.count(counter) > 0);
    }
}
