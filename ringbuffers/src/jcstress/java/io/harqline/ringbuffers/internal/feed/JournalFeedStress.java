package io.harqline.ringbuffers.internal.feed;

import static org.openjdk.jcstress.annotations.Expect.ACCEPTABLE;
import static org.openjdk.jcstress.annotations.Expect.FORBIDDEN;

import io.harqline.harq.UeConfig;
import io.harqline.ringbuffers.Rig;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.openjdk.jcstress.annotations.Actor;
import org.openjdk.jcstress.annotations.JCStressTest;
import org.openjdk.jcstress.annotations.Outcome;
import org.openjdk.jcstress.annotations.State;
import org.openjdk.jcstress.infra.results.II_Result;

@JCStressTest
@Outcome(id = "0, 0", expect = ACCEPTABLE, desc = "No batch yet.")
@Outcome(id = "7, 1", expect = ACCEPTABLE, desc = "The batch with its configuration.")
@Outcome(expect = FORBIDDEN, desc = "A batch without its records or its configuration.")
@State
public class JournalFeedStress {
    private static final byte[] RECORDS = {0, 0, 0, 0, 0, 0, 0, 0, 7};
    private static final UeConfig[] CONFIGS = {Rig.FDD};

    // On the heap and small, since there are millions.
    private final JournalFeed feed =
            new JournalFeed(new UnsafeBuffer(new byte[256 + RingBufferDescriptor.TRAILER_LENGTH]), false);

    @Actor
    public void stage() {
        feed.offer(RECORDS, RECORDS.length, CONFIGS, CONFIGS.length);
    }

    @Actor
    public void journal(II_Result result) {
        // A reader that has seen the claim waits for the batch, as FeedReader does.
        while (feed.ring().size() > 0) {
            feed.ring().read((type, buffer, index, length) -> {
                result.r1 = buffer.getByte(index + Long.BYTES);
                try {
                    result.r2 = CONFIGS[0].equals(feed.nextConfig()) ? 1 : -1;
                } catch (NullPointerException absent) {
                    result.r2 = -1;
                }
            });
        }
    }
}
