package io.harqline.ringbuffers.internal.runtime;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.ringbuffers.internal.publish.Batch;
import io.harqline.ringbuffers.internal.publish.LastClosed;
import io.harqline.ringbuffers.internal.publish.LossReport;
import io.harqline.ringbuffers.internal.publish.Message;
import io.harqline.ringbuffers.internal.publish.Publisher;
import io.harqline.ringbuffers.internal.publish.UeTable;
import io.harqline.ringbuffers.internal.stage.Stage;
import io.harqline.ringbuffers.internal.stage.UeContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** A runtime's UEs, as those who add, remove and publish know them. */
final class UeRegister {
    private final Stage stage;
    private final DutyCycle cycle;
    private final Map<Integer, Publisher> byNumber = new ConcurrentHashMap<>();
    private final UeTable<Publisher> byHandle = new UeTable<>();
    private final Deque<Integer> freeHandles = new ArrayDeque<>();
    private final ReentrantLock lock = new ReentrantLock();
    private boolean closed;

    UeRegister(Stage stage, DutyCycle cycle) {
        this.stage = stage;
        this.cycle = cycle;
    }

    UePublisher add(int ue, long firstTti, UeConfig config) {
        Arguments.range("ue", ue, 0, Integer.MAX_VALUE);
        lock("addUe");
        try {
            if (closed) {
                throw new IllegalStateException("the runtime is closed; start a new one to add UE " + ue);
            }
            if (byNumber.containsKey(ue)) {
                throw new IllegalArgumentException(
                        "UE " + ue + " is already present; remove it first, or use configure");
            }
            if (byNumber.size() == UeTable.MOST_UES) {
                throw new IllegalStateException(
                        "a runtime holds " + UeTable.MOST_UES + " UEs at most; start another for UE " + ue);
            }
            int handle = freeHandles.isEmpty() ? byHandle.end() : freeHandles.getFirst();
            LastClosed lastClosed = new LastClosed(firstTti);
            LossReport losses = new LossReport();
            UeContext context = new UeContext(ue, handle, firstTti, config, losses, lastClosed, stage);
            Publisher publisher = new Publisher(ue, handle, lastClosed, losses, stage.ring(), this::remove);
            stage.prepare(handle);
            byHandle.prepare(handle);
            announce(publisher, Message.ADD_UE, context);
            freeHandles.pollFirst();
            byHandle.set(handle, publisher);
            byNumber.put(ue, publisher);
            // After the put: a stage that dies later finds this publisher, and refuses its calls.
            cycle.checkAlive();
            return publisher;
        } finally {
            lock.unlock();
        }
    }

    UePublisher publisher(int ue) {
        Publisher publisher = byNumber.get(ue);
        if (publisher == null) {
            throw new IllegalArgumentException("there is no UE " + ue + "; add it with addUe first");
        }
        return publisher;
    }

    SubframeBatch newBatch() {
        return new Batch(stage.ring(), byHandle);
    }

    private void remove(Publisher publisher) {
        lock("remove");
        try {
            if (!closed && byNumber.remove(publisher.ue(), publisher)) {
                publisher.refuse("UE " + publisher.ue() + " was removed; addUe gives a new publisher for it");
                byHandle.set(publisher.handle(), null);
                announce(publisher, Message.REMOVE_UE, null);
                freeHandles.addLast(UeTable.successor(publisher.handle()));
            }
        } finally {
            lock.unlock();
        }
    }

    void close() {
        lock("close");
        try {
            closed = true;
            refuseAll("the runtime is closed; stop publishing before you close it");
        } finally {
            lock.unlock();
        }
    }

    void refuseAll(String why) {
        byNumber.values().forEach(publisher -> publisher.refuse(why));
    }

    /** The thread that holds the lock may be waiting for the stage, which this one may have to run. */
    private void lock(String method) {
        cycle.checkNotInCycle(method);
        while (!lock.tryLock()) {
            cycle.pause();
        }
    }

    /** Publishes a UE's coming or going, and waits for room if it must. */
    private void announce(Publisher publisher, int event, @Nullable UeContext context) {
        while (!publisher.tryPublish(0, event, context)) {
            cycle.checkAlive();
            cycle.pause();
        }
    }
}
