package io.harqline.replay.internal.journal;

import io.harqline.harq.PhyEvents;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.parse.ConfigParser;
import io.harqline.replay.internal.sbe.ChannelBitsDecoder;
import io.harqline.replay.internal.sbe.ConfigDecoder;
import io.harqline.replay.internal.sbe.DecisionDecoder;
import io.harqline.replay.internal.sbe.EventsDecoder;
import io.harqline.replay.internal.sbe.GapDecoder;
import io.harqline.replay.internal.sbe.MessageHeaderDecoder;
import io.harqline.replay.internal.sbe.PackedDecoder;
import io.harqline.replay.internal.sbe.RemovedDecoder;
import io.harqline.replay.internal.sbe.SnapshotDecoder;
import io.harqline.replay.internal.sbe.SnapshotEndDecoder;
import io.harqline.replay.internal.sbe.TimeDecoder;
import io.harqline.replay.internal.sbe.Version1SnapshotDecoder;
import io.harqline.ringbuffers.internal.feed.PackedReader;
import io.harqline.ringbuffers.internal.feed.RunSink;
import java.util.HashMap;
import java.util.Map;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Decodes a block's SBE messages. A block that passed its checksum can still be forged, so values are checked: anything
 * wrong throws {@link InputException}.
 */
final class BlockParser implements PackedReader.Listener {
    private static final PucchFormat[] FORMATS = PucchFormat.values();
    private static final int RULES = Rule.values().length;
    private static final int MOST_CACHED_CONFIGS = 10_000;

    private final RunSink sink;
    private final UnsafeBuffer buffer = new UnsafeBuffer();
    private final Map<String, UeConfig> configs = new HashMap<>();
    private final DecisionValue value = new DecisionValue();
    private final Checkpoint state = new Checkpoint();

    private final MessageHeaderDecoder header = new MessageHeaderDecoder();
    private final PackedDecoder packed = new PackedDecoder();
    private final PackedReader packedReader = new PackedReader(this);
    private final EventsDecoder events = new EventsDecoder();
    private final ConfigDecoder config = new ConfigDecoder();
    private final DecisionDecoder decision = new DecisionDecoder();
    private final SnapshotDecoder snapshot = new SnapshotDecoder();
    private final Version1SnapshotDecoder oldSnapshot = new Version1SnapshotDecoder();
    private final SnapshotEndDecoder snapshotEnd = new SnapshotEndDecoder();
    private final RemovedDecoder removed = new RemovedDecoder();
    private final GapDecoder gap = new GapDecoder();
    private final TimeDecoder time = new TimeDecoder();
    private long lastDecided = -1;
    private int lastUe = -1;
    private boolean severalUes;

    BlockParser(RunSink sink) {
        this.sink = sink;
    }

    /** Returns the highest subframe decided in what was parsed, or -1. */
    long lastDecided() {
        return lastDecided;
    }

    /** Returns the first subframe whose decisions may not all be parsed yet, for UEs that are in step. */
    long firstUnfinished() {
        return severalUes ? lastDecided : lastDecided + 1;
    }

    void parse(byte[] bytes, int start, int length) {
        buffer.wrap(bytes, start, length);
        try {
            for (int at = MessageHeaderDecoder.ENCODED_LENGTH
                            + header.wrap(buffer, 0).blockLength();
                    at < length; ) {
                at = parseMessage(at);
            }
        } catch (IndexOutOfBoundsException | IllegalStateException e) {
            throw new InputException("a record is malformed");
        }
    }

    /** Returns where the next message starts. */
    private int parseMessage(int at) {
        switch (header.wrap(buffer, at).templateId()) {
            case PackedDecoder.TEMPLATE_ID -> {
                int start = packed.wrapAndApplyHeader(buffer, at, header).limit() + PackedDecoder.wordsHeaderLength();
                int bytes = packed.skipWords();
                buffer.boundsCheck(start, bytes);
                packedReader.read(buffer, start, bytes);
                return packed.limit();
            }
            case EventsDecoder.TEMPLATE_ID -> {
                parseEvents(events.wrapAndApplyHeader(buffer, at, header));
                return events.limit();
            }
            case DecisionDecoder.TEMPLATE_ID -> {
                parseDecision(decision.wrapAndApplyHeader(buffer, at, header));
                return decision.limit();
            }
            case ConfigDecoder.TEMPLATE_ID -> {
                config.wrapAndApplyHeader(buffer, at, header);
                sink.config(ue(config.ue()), tti(config.tti(), 0), configAt(config.limit(), config.configLength()));
                config.skipConfig();
                return config.limit();
            }
            case SnapshotDecoder.TEMPLATE_ID -> {
                parseSnapshot(snapshot.wrapAndApplyHeader(buffer, at, header));
                return snapshot.limit();
            }
            case Version1SnapshotDecoder.TEMPLATE_ID -> {
                Version1Snapshot.read(oldSnapshot.wrapAndApplyHeader(buffer, at, header), state);
                deliverSnapshot(oldSnapshot.ue(), configAt(oldSnapshot.limit(), oldSnapshot.configLength()));
                oldSnapshot.skipConfig();
                return oldSnapshot.limit();
            }
            case SnapshotEndDecoder.TEMPLATE_ID -> {
                sink.snapshotEnd(
                        ue(snapshotEnd.wrapAndApplyHeader(buffer, at, header).ue()));
                return snapshotEnd.limit();
            }
            case RemovedDecoder.TEMPLATE_ID -> {
                sink.removed(ue(removed.wrapAndApplyHeader(buffer, at, header).ue()));
                return removed.limit();
            }
            case GapDecoder.TEMPLATE_ID -> {
                sink.gap(gap.wrapAndApplyHeader(buffer, at, header).records());
                return gap.limit();
            }
            case TimeDecoder.TEMPLATE_ID -> {
                sink.time(time.wrapAndApplyHeader(buffer, at, header).epochMillis());
                return time.limit();
            }
            default -> throw new InputException("a record is of no known kind");
        }
    }

    @Override
    public void event(int ue, long tti, int event, boolean refused) {
        require(Event.isWellFormed(event) && event != Event.CONFIG, "an event");
        sink.event(ue(ue), tti(tti, Event.hasKind(event) ? 0 : -Limits.LEAD), event, refused);
    }

    @Override
    public void decision(int ue, DecisionValue decision, long latencyNanos) {
        requireBitsFit(decision.pucch());
        requireBitsFit(decision.pusch());
        lastDecided = Math.max(lastDecided, tti(decision.tti(), 0));
        severalUes |= lastUe >= 0 && lastUe != ue;
        lastUe = ue;
        sink.decision(ue(ue), decision, Math.max(RunSink.NO_LATENCY, latencyNanos));
    }

    private static void requireBitsFit(Uci uci) {
        require(uci.ackLength() <= 22 && uci.ack() >>> uci.ackLength() == 0, "a decision");
        require(uci.csiLength() <= Event.MAX_CSI_BITS && uci.csi() >>> uci.csiLength() == 0, "a decision");
    }

    private void parseEvents(EventsDecoder message) {
        int ue = message.ue();
        long base = message.tti();
        EventsDecoder.EntriesDecoder entries = message.entries();
        while (entries.hasNext()) {
            int word = entries.next().packed();
            event(ue, base + entries.ttiOffset(), word & ~Blocks.REFUSED, (word & Blocks.REFUSED) != 0);
        }
    }

    private void parseDecision(DecisionDecoder message) {
        require(
                message.rule() < RULES
                        && message.pucchFormat() < FORMATS.length
                        && message.puschCell() < Limits.MAX_CELLS,
                "a decision");
        value.set(message.tti(), message.rule(), message.flags(), message.nHarq());
        value.pucch().clear();
        value.pusch().clear();
        if (message.pucchFormat() >= 0) {
            value.pucch()
                    .onPucch(FORMATS[message.pucchFormat()], message.resource(), message.resourceP1())
                    .setSr((message.sr() & 1) != 0, (message.sr() & 2) != 0);
            setBits(value.pucch(), message.pucch());
        }
        if (message.puschCell() >= 0) {
            setBits(value.pusch().onPusch(message.puschCell()).setNBundled(message.nBundled()), message.pusch());
        }
        decision(message.ue(), value, message.latencyNanos());
    }

    private static void setBits(Uci uci, ChannelBitsDecoder bits) {
        uci.setAck(bits.ack(), bits.ackLength()).setCsi(bits.csi(), bits.csiLength());
    }

    private void parseSnapshot(SnapshotDecoder message) {
        state.firstTti = message.firstTti();
        state.complete = message.complete();
        state.spsIndex = message.spsIndex();
        state.spsSince = message.spsSince();
        state.pendingSps = message.pendingSps();
        state.repetition = message.repetition();
        state.clearLosses();
        for (SnapshotDecoder.LossesDecoder loss : message.losses()) {
            require(state.losses() < Checkpoint.MOST_LOSSES && loss.kind() <= Checkpoint.PAST_LOST_SPS, "a loss");
            state.addLoss(loss.kind(), loss.first(), loss.last());
        }
        deliverSnapshot(message.ue(), configAt(message.limit(), message.configLength()));
        message.skipConfig();
    }

    private void deliverSnapshot(int ue, UeConfig settings) {
        long span = tti(state.complete, -Limits.LEAD - 1) - tti(state.firstTti, 0);
        require(
                state.firstTti <= PhyEvents.MAX_TTI
                        && span >= -Limits.LEAD - 1
                        && span < Limits.LONGEST_DELAY
                        && state.spsIndex >= Event.NO_SPS
                        && state.spsIndex < 4,
                "a snapshot");
        sink.snapshot(ue(ue), state, settings);
    }

    /** Every checkpoint repeats the configurations, and building one takes far longer than looking it up. */
    private UeConfig configAt(int at, int length) {
        if (configs.size() == MOST_CACHED_CONFIGS) {
            configs.clear();
        }
        return configs.computeIfAbsent(
                buffer.getStringWithoutLengthUtf8(at + ConfigDecoder.configHeaderLength(), length),
                ConfigParser::parse);
    }

    private static int ue(int ue) {
        require(ue >= 0, "a UE's number");
        return ue;
    }

    private static long tti(long tti, int least) {
        require(tti >= least && tti <= PhyEvents.MAX_TTI + PhyEvents.HORIZON, "a subframe");
        return tti;
    }

    private static void require(boolean holds, String what) {
        if (!holds) {
            throw new InputException(what + " is out of range");
        }
    }
}
