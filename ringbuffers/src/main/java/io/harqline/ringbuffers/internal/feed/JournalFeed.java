package io.harqline.ringbuffers.internal.feed;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.UeConfig;
import java.nio.ByteBuffer;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.concurrent.OneToOneConcurrentArrayQueue;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.jspecify.annotations.Nullable;

/**
 * The way from the stage thread to the journal thread: an Agrona ring of batches of {@link FeedRecords}, and beside it a
 * queue of the configurations that they refer to.
 */
public final class JournalFeed {

    public static final int LEAST_BYTES = 1 << 19;

    /** The most that one batch holds. It fits into a journal's block that is not yet full, and the first-level cache. */
    static final int BATCH_BYTES = 8 << 10;

    private static final int BATCH = 1;

    private final OneToOneRingBuffer ring;
    private final OneToOneConcurrentArrayQueue<UeConfig> configs;
    private final boolean pushesBack;
    private final AtomicLong dropped = new AtomicLong();
    private volatile boolean abandoned;
    private volatile boolean checkpointRequested;

    /**
     * @param bytes the ring's size, a power of two of at least 512 KiB
     * @param pushesBack whether a full ring makes the stage wait, as it may offline, instead of leaving a gap
     */
    public JournalFeed(int bytes, boolean pushesBack) {
        this(new UnsafeBuffer(ByteBuffer.allocateDirect(bytes + RingBufferDescriptor.TRAILER_LENGTH)), pushesBack);
    }

    JournalFeed(UnsafeBuffer memory, boolean pushesBack) {
        this.ring = new OneToOneRingBuffer(memory);
        this.configs = new OneToOneConcurrentArrayQueue<>(ring.capacity() / 256);
        this.pushesBack = pushesBack;
    }

    /** Called by the stage thread. Passes on a whole batch, or none of it. */
    public boolean offer(byte[] records, int length, @Nullable UeConfig[] batchConfigs, int configCount) {
        if (configCount > 0 && configs.remainingCapacity() < configCount) {
            return false;
        }
        int index = ring.tryClaim(BATCH, length);
        if (index < 0) {
            return false;
        }
        ring.buffer().putBytes(index, records, 0, length);
        for (int i = 0; i < configCount; i++) {
            configs.offer(requireNonNull(batchConfigs[i]));
        }
        // Last, so that a reader that sees the batch also sees its configurations.
        ring.commit(index);
        return true;
    }

    boolean pushesBack() {
        return pushesBack && !abandoned;
    }

    /** Returns whether the reader has caught up enough for the stage to try again after a gap. */
    boolean isHalfEmpty() {
        return ring.size() < ring.capacity() / 2;
    }

    /** Called by the journal thread when it has lost records, and can write again from a checkpoint. */
    public void requestCheckpoint() {
        checkpointRequested = true;
    }

    boolean takeCheckpointRequest() {
        boolean requested = checkpointRequested;
        if (requested) {
            checkpointRequested = false;
        }
        return requested;
    }

    /** Called by the journal thread when it will read no more, so that nobody waits for it. */
    public void abandon() {
        abandoned = true;
    }

    boolean isAbandoned() {
        return abandoned;
    }

    public void addDropped(long records) {
        dropped.addAndGet(records);
    }

    public long dropped() {
        return dropped.get();
    }

    public void discardAll() {
        while (ring.size() > 0) {
            ring.read((type, buffer, index, length) -> {});
        }
        configs.clear();
    }

    OneToOneRingBuffer ring() {
        return ring;
    }

    UeConfig nextConfig() {
        return requireNonNull(configs.poll());
    }
}
