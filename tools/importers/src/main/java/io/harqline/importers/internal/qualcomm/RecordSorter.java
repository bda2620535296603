package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.CommonConfig;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.replay.InputException;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Takes a log's items in the order of the file, and files their records under their subframes. */
final class RecordSorter {
    /** A step of the timestamps beyond these means that the modem's clock was set. */
    private static final int LONGEST_STEP_BACK = 1000;

    private static final int LONGEST_STEP = 3_600_000;

    private static final int MOST_WAITING = 200;
    private static final int MOST_CELLS = 1024;
    private static final int MOST_MESSAGES = 4;

    /** How long a DCI, or the last report in a packet, waits in the modem at most. Version 43 gathers several subframes. */
    private static final int SHORT_WAIT = 200;

    private static final int LONG_WAIT = 700;

    /** {@code millis} never falls. {@code records} is null if the packet cannot be read. */
    private record Waiting(Item item, long millis, @Nullable List<? extends ModemRecord> records) {}

    private final RecentRecords records;
    private final ModemClock clock;
    private final @Nullable RrcDecoder decoder;
    private final LongConsumer onComplete;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final RrcParts parts = new RrcParts();
    private final Map<Long, CommonConfig> broadcasts = new HashMap<>();
    private long lastMillis = -1;

    /** What is added to a timestamp to undo such steps. */
    private long correction;

    private long oldest = Long.MIN_VALUE;

    /** Only then are a modem's PHY records all of one cell. */
    private boolean connected;

    /** The subframe of a handover command, until the new cell has answered the preamble. */
    private long handover = Long.MIN_VALUE;

    long malformedMessages;

    /** {@code onComplete} gets the subframe before which all records are in. Without a decoder, RRC only sets the clock. */
    RecordSorter(RecentRecords records, Inventory.Anchor first, @Nullable RrcDecoder decoder, LongConsumer onComplete) {
        this.records = records;
        this.clock = new ModemClock(first);
        this.decoder = decoder;
        this.onComplete = onComplete;
        this.connected = decoder == null;
    }

    void add(Item item) throws IOException {
        Packet packet = Packet.of(item.code());
        byte[] body = item.body();
        List<? extends ModemRecord> contents = null;
        try {
            contents = packet == null || body == null ? null : packet.read(body);
        } catch (Body.Unreadable e) {
            /* The first pass has counted it. */
        }
        if (body != null) {
            follow(item.millis());
        }
        if (contents != null
                && !contents.isEmpty()
                && contents.get(0) instanceof ModemRecord.Rrc message
                && message.channel() != ModemRecord.Channel.BCCH) {
            clock.announce(new Inventory.Anchor(lastMillis, message.time()));
        }
        waiting.add(new Waiting(item, lastMillis, contents));
        while (waiting.size() > MOST_WAITING || waiting.getFirst().millis < lastMillis - ModemClock.LEAD_MILLIS) {
            file(waiting.removeFirst());
        }
    }

    /** A long pause is shortened by whole cycles, so that the subframe stays right if the pause is real. */
    private void follow(long millis) {
        long step = lastMillis < 0 ? 0 : millis + correction - lastMillis;
        correction -=
                step < -LONGEST_STEP_BACK ? step : step > LONGEST_STEP ? (step / Frames.CYCLE - 1) * Frames.CYCLE : 0;
        lastMillis = Math.max(lastMillis, millis + correction);
    }

    void finish() throws IOException {
        while (!waiting.isEmpty()) {
            file(waiting.removeFirst());
        }
    }

    private void file(Waiting next) throws IOException {
        Packet packet = Packet.of(next.item.code());
        if (packet == null || next.records == null) {
            (packet == null ? List.of(Packet.values()) : List.of(packet)).forEach(records::onLost);
            return;
        }
        if (next.records.isEmpty()) {
            return;
        }
        clock.advance(next.millis);
        if (connected && (packet == Packet.PDCCH || packet == Packet.PUSCH)) {
            // After a handover no RRC message need come that would show the new cell's SFN.
            boolean gathers = packet == Packet.PDCCH && Objects.requireNonNull(next.item.body())[0] == 43;
            clock.check(next.records.get(next.records.size() - 1).time(), gathers ? LONG_WAIT : SHORT_WAIT);
        }
        oldest = Math.max(oldest, clock.oldest());
        onComplete.accept(oldest);
        records.onPacket(packet);
        for (ModemRecord record : next.records) {
            if (record instanceof ModemRecord.Dci dci && dci.rntiType() == ModemRecord.RA_RNTI) {
                if (clock.place(dci.time()) <= handover) {
                    clock.jumpTo(dci.time());
                }
                handover = Long.MIN_VALUE;
            }
            long tti = place(record);
            if (record instanceof ModemRecord.Rrc part) {
                message(part, tti);
            } else if (tti >= oldest) {
                records.open(tti).add(record, next.item.millis());
                records.onRecord(packet, tti);
            }
        }
    }

    /** Results wait longest in the modem, so those of the old cell come after a handover. They belong with their DCI. */
    private long place(ModemRecord record) {
        long tti = clock.place(record.time());
        long earlier = clock.placeBeforeJump(record.time());
        boolean isResult = record instanceof ModemRecord.Pdsch || record instanceof ModemRecord.MacBlock;
        return isResult && earlier != tti && !hasDci(tti) && hasDci(earlier) ? earlier : tti;
    }

    private boolean hasDci(long tti) {
        return !records.at(tti).all(ModemRecord.Dci.class).isEmpty();
    }

    private void message(ModemRecord.Rrc part, long tti) throws IOException {
        if (decoder == null || parts.add(part) == null) {
            return;
        }
        RrcNode message = decoder.next();
        CommonConfig broadcast = broadcasts.getOrDefault(part.cell(), CommonConfig.UNKNOWN);
        if (!message.find("message").isPresent()) {
            malformedMessages++;
        } else if (part.channel() == ModemRecord.Channel.BCCH) {
            if (broadcasts.size() == MOST_CELLS) {
                broadcasts.clear();
            }
            try {
                broadcasts.put(part.cell(), broadcast.withSystemInformation(message));
            } catch (InputException e) {
                malformedMessages++;
            }
        } else if (tti >= oldest && records.open(tti).messages.size() < MOST_MESSAGES) {
            connected = (connected || part.channel() == ModemRecord.Channel.CCCH)
                    && !message.find("rrcConnectionRelease").isPresent();
            handover = message.find("mobilityControlInfo").isPresent() ? tti : handover;
            records.open(tti).messages.add(new ModemSubframe.Message(message, broadcast));
        }
    }
}
