package io.harqline.ringbuffers.internal.publish;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.MultiProducerSequencer;
import com.lmax.disruptor.Sequence;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The Disruptor between the publishers and the stage. Its slots lie side by side in one array, so that a {@link Message} of several moves
 * few cache lines. Only a message's first slot is published, and its sequence names the message.
 */
public final class EventRing {
    public static final long FULL = -1;
    public static final int SLOT_WORDS = 8;
    public static final int MOST_SLOTS = 1 << 27;

    private final MultiProducerSequencer sequencer;
    private final int[] words;

    /** The object that a call carries, by slot. */
    private final @Nullable Object[] attachments;

    private final Sequence consumed = new Sequence();
    private final Sequence latestMark = new Sequence();
    private final AtomicLong lost = new AtomicLong();

    public EventRing(int slots) {
        // Publishers signal a wait strategy, and this one's signal is empty. The stage polls, and never waits on it.
        sequencer = new MultiProducerSequencer(slots, new BusySpinWaitStrategy());
        sequencer.addGatingSequences(consumed);
        words = new int[slots * SLOT_WORDS];
        attachments = new Object[slots];
    }

    public static int slotsFor(int words) {
        return (words + SLOT_WORDS - 1) / SLOT_WORDS;
    }

    int capacityInWords() {
        return words.length;
    }

    /** Returns a sequence that the caller must publish, or {@link #FULL}. */
    long tryClaim(int slots) {
        try {
            return sequencer.tryNext(slots) - slots + 1;
        } catch (InsufficientCapacityException full) {
            // The Disruptor throws one shared instance, without a stack trace.
            return FULL;
        }
    }

    /** Fills in and publishes a call. */
    void publishCall(long sequence, int handle, long tti, int event, long budgetStart, @Nullable Object attachment) {
        int at = start(sequence);
        words[at + Message.HEAD] = Message.head(Message.CALL, Message.CALL_WORDS);
        putLong(words, at + Message.TTI, tti);
        putLong(words, at + Message.BUDGET_START, budgetStart);
        words[at + Message.HANDLE] = handle;
        words[at + Message.EVENT] = event;
        if (attachment != null) {
            attachments[at / SLOT_WORDS] = attachment;
        }
        sequencer.publish(sequence);
    }

    /** Returns false if the ring is full. */
    boolean tryPublish(int[] message, int length) {
        long sequence = tryClaim(slotsFor(length));
        if (sequence == FULL) {
            return false;
        }
        int at = start(sequence);
        int beforeEnd = Math.min(length, words.length - at);
        System.arraycopy(message, 0, words, at, beforeEnd);
        System.arraycopy(message, beforeEnd, words, 0, length - beforeEnd);
        sequencer.publish(sequence);
        latestMark.set(sequence);
        return true;
    }

    /** Starts the budget of every UE, and returns false if the ring is full. */
    public boolean startAllBudgets(long tti, long nanoTime) {
        long sequence = tryClaim(1);
        if (sequence == FULL) {
            countLost(1);
        }
        return publishBudget(sequence, 0, tti, Message.START_ALL_BUDGETS, nanoTime);
    }

    /** Takes the result of a claim, and returns whether that had succeeded. */
    boolean publishBudget(long sequence, int handle, long tti, int call, long nanoTime) {
        if (sequence != FULL) {
            publishCall(sequence, handle, tti, call, nanoTime, null);
        }
        return sequence != FULL;
    }

    static void putLong(int[] message, int at, long value) {
        message[at] = (int) value;
        message[at + 1] = (int) (value >> 32);
    }

    private int start(long sequence) {
        return (int) sequence * SLOT_WORDS & (words.length - 1);
    }

    public boolean isPublished(long sequence) {
        return sequencer.isAvailable(sequence);
    }

    public int word(long sequence, int index) {
        return words[((int) sequence * SLOT_WORDS + index) & (words.length - 1)];
    }

    public void copy(long sequence, int[] message, int length) {
        int at = start(sequence);
        int beforeEnd = Math.min(length, words.length - at);
        System.arraycopy(words, at, message, 0, beforeEnd);
        System.arraycopy(words, 0, message, beforeEnd, length - beforeEnd);
    }

    public long longAt(long sequence, int index) {
        return (long) word(sequence, index + 1) << 32 | Integer.toUnsignedLong(word(sequence, index));
    }

    public Object takeAttachment(long sequence) {
        int slot = start(sequence) / SLOT_WORDS;
        Object attachment = requireNonNull(attachments[slot]);
        attachments[slot] = null;
        return attachment;
    }

    public void markTaken(long sequence) {
        words[start(sequence) + Message.HEAD] |= Message.TAKEN;
    }

    /** Returns the last slot that a publisher has claimed. */
    public long claimed() {
        return sequencer.getCursor();
    }

    /** Returns the last slot that the stage has given back. */
    public long consumed() {
        return consumed.get();
    }

    public void release(long through) {
        consumed.set(through);
    }

    public int remainingSlots() {
        // The Disruptor reads its two positions one after the other, so its figure can be negative.
        return (int) Math.max(0, sequencer.remainingCapacity());
    }

    /** Returns the sequence of a recent mark or batch, which its publisher sets. */
    public Sequence latestMark() {
        return latestMark;
    }

    void countLost(int events) {
        lost.addAndGet(events);
    }

    /** Returns how many events and marks found the ring full. */
    public long lost() {
        return lost.get();
    }
}
