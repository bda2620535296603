package io.harqline.ringbuffers.internal.publish;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.Limits;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers events into {@link Message}s. One that is full goes at once, so that the stage works while the rest is gathered. */
public final class Batch implements SubframeBatch {

    private final EventRing ring;
    private final UeTable<Publisher> all;
    private final int[] words;
    private final Events events = new Events();

    /** The UEs of the message, in order, in case it is lost. */
    private final @Nullable Publisher[] named;

    private int namedCount;
    private int length = Message.BODY;
    private @Nullable Publisher ue;

    /** Up to where events can be added: 0 until the message has named {@link #ue}. */
    private int limit;

    private boolean begun;
    private boolean whole;
    private long tti;
    private int kinds;

    public Batch(EventRing ring, UeTable<Publisher> all) {
        this.ring = ring;
        this.all = all;
        // Half a small ring at most, so that a message need not find it empty.
        this.words = new int[Math.min(Message.MOST_WORDS, Math.max(EventRing.SLOT_WORDS, ring.capacityInWords() / 2))];
        this.named = new Publisher[words.length / 2];
    }

    @Override
    public void begin(long subframe) {
        if (begun) {
            throw new IllegalStateException("subframe " + tti + " has begun and is not published; call publish first");
        }
        // The marks that decide subframes 0 to 3 are for subframes -4 to -1.
        tti = Arguments.tti(subframe, -Limits.LEAD);
        EventRing.putLong(words, Message.TTI, subframe);
        kinds = Message.BATCH;
        begun = true;
        whole = true;
    }

    @Override
    public void begin(long subframe, long budgetStart) {
        begin(subframe);
        EventRing.putLong(words, Message.BUDGET_START, budgetStart);
        kinds |= Message.TIMED;
    }

    @Override
    public PhyEvents ue(UePublisher next) {
        checkBegun();
        if (!(requireNonNull(next) instanceof Publisher publisher) || !publisher.publishesTo(ring)) {
            throw new IllegalArgumentException("UE " + next.ue() + " belongs to another runtime than this batch");
        }
        publisher.checkOpen();
        if (!publisher.equals(ue)) {
            markUe();
            ue = publisher;
            if (length + 2 <= words.length) {
                name(publisher);
            }
        }
        return events;
    }

    @Override
    public boolean publish() {
        checkBegun();
        markUe();
        send(0);
        begun = false;
        return whole;
    }

    @Override
    public boolean publishForAll() {
        checkBegun();
        markUe();
        boolean sent = send(Message.FOR_ALL);
        begun = false;
        for (int index = 0; index < all.end(); index++) {
            Publisher publisher = all.get(index);
            if (publisher != null && sent) {
                publisher.onMarked(tti);
            } else if (publisher != null) {
                publisher.lose(tti, Event.COMPLETE_ALONE);
            }
        }
        return whole;
    }

    private void checkBegun() {
        if (!begun) {
            throw new IllegalStateException("no subframe has begun; call begin first");
        }
    }

    private Publisher current() {
        if (ue == null) {
            throw new IllegalStateException("no UE is named; call begin and ue first");
        }
        return ue;
    }

    private void markUe() {
        Publisher last = ue;
        if (last != null) {
            add(tti, Event.COMPLETE_ALONE);
            ue = null;
            limit = 0;
        }
    }

    private boolean add(long subframe, int event) {
        if (length < limit && subframe == tti && !current().hasWaitingJump()) {
            words[length++] = event;
            return true;
        }
        return addOther(subframe, event);
    }

    private boolean addOther(long subframe, int event) {
        Publisher publisher = current();
        if (subframe < tti || subframe > tti + BatchWord.MOST_OFFSET || publisher.hasWaitingJump()) {
            return addAlone(subframe, event);
        }
        if (length >= limit) {
            if (length + 2 > words.length) {
                send(0);
            }
            name(publisher);
        }
        words[length++] = BatchWord.of(event, (int) (subframe - tti));
        return true;
    }

    private void name(Publisher publisher) {
        named[namedCount++] = publisher;
        words[length++] = Message.ueWord(publisher.handle());
        limit = words.length;
    }

    private boolean addAlone(long subframe, int event) {
        send(0);
        return counted(current().submit(subframe, event));
    }

    private boolean counted(boolean published) {
        whole &= published;
        return published;
    }

    private boolean send(int moreKinds) {
        limit = 0;
        if (namedCount > 0 && Message.isUe(words[length - 1])) {
            // A name without events must not take room in the ring, or count as a loss.
            length--;
            named[--namedCount] = null;
        }
        if (length == Message.BODY && moreKinds == 0) {
            return true;
        }
        words[Message.HEAD] = Message.head(kinds | moreKinds, length);
        boolean sent = counted(ring.tryPublish(words, length));
        if (sent) {
            noteMarks();
        } else {
            reportLoss(moreKinds == 0 ? 0 : 1);
        }
        Arrays.fill(named, 0, namedCount, null);
        namedCount = 0;
        length = Message.BODY;
        return sent;
    }

    /** Every UE of a message has its mark there, except perhaps the last. */
    private void noteMarks() {
        int marked = words[length - 1] == Event.COMPLETE_ALONE ? namedCount : namedCount - 1;
        for (int i = 0; i < marked; i++) {
            requireNonNull(named[i]).onMarked(tti);
        }
    }

    private void reportLoss(int marksForAll) {
        ring.countLost(length - Message.BODY - namedCount + marksForAll);
        int name = -1;
        for (int i = Message.BODY; i < length; i++) {
            if (Message.isUe(words[i])) {
                name++;
            } else {
                requireNonNull(named[name]).lose(tti + BatchWord.offset(words[i]), BatchWord.event(words[i]));
            }
        }
    }

    private final class Events extends EventEncoder {
        @Override
        protected long lastClosed() {
            return current().lastClosed();
        }

        @Override
        public boolean submit(long subframe, int event) {
            return (Event.hasKind(event) && BatchWord.fits(event)) ? add(subframe, event) : addAlone(subframe, event);
        }

        @Override
        protected boolean submitPdcch(long subframe, int cell, int event) {
            return add(Arguments.tti(subframe), event);
        }

        @Override
        protected boolean submitPdsch(long subframe, int cell, int event) {
            return add(Arguments.tti(subframe), event);
        }

        @Override
        public boolean configure(long subframe, UeConfig config) {
            send(0);
            return counted(current().configure(subframe, config));
        }
    }
}
