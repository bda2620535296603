package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.pucch.Uci;
import io.harqline.replay.internal.sbe.BlockEncoder;
import io.harqline.replay.internal.sbe.ChannelBitsEncoder;
import io.harqline.replay.internal.sbe.ConfigEncoder;
import io.harqline.replay.internal.sbe.DecisionEncoder;
import io.harqline.replay.internal.sbe.EventsEncoder;
import io.harqline.replay.internal.sbe.GapEncoder;
import io.harqline.replay.internal.sbe.MessageHeaderEncoder;
import io.harqline.replay.internal.sbe.RemovedEncoder;
import io.harqline.replay.internal.sbe.SnapshotEncoder;
import io.harqline.replay.internal.sbe.SnapshotEndEncoder;
import io.harqline.replay.internal.sbe.TimeEncoder;
import io.harqline.replay.internal.trace.ConfigWriter;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.CRC32C;
import org.agrona.concurrent.UnsafeBuffer;

/** Encodes records as SBE messages into one block. It allocates only for a configuration that it has not seen. */
final class BlockBuilder {
    private static final int MOST_ENTRIES = 255;

    private final byte[] bytes = new byte[Blocks.MOST_BYTES];
    private final UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    private final CRC32C crc = new CRC32C();
    private final Map<UeConfig, byte[]> configTexts = new WeakHashMap<>();

    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final BlockEncoder block = new BlockEncoder();
    private final EventsEncoder events = new EventsEncoder();
    private final EventsEncoder.EntriesEncoder entries;
    private final ConfigEncoder config = new ConfigEncoder();
    private final DecisionEncoder decision = new DecisionEncoder();
    private final SnapshotEncoder snapshot = new SnapshotEncoder();
    private final SnapshotEndEncoder snapshotEnd = new SnapshotEndEncoder();
    private final RemovedEncoder removed = new RemovedEncoder();
    private final GapEncoder gap = new GapEncoder();
    private final TimeEncoder time = new TimeEncoder();

    private int length = Blocks.HEADER_BYTES;
    private int records;
    /** The entries of the Events message that is still open; 0 if there is none. */
    private int openEntries;

    private int openUe;
    private long openTti;

    BlockBuilder() {
        entries = events.wrap(buffer, 0).entriesCount(0);
    }

    byte[] bytes() {
        return bytes;
    }

    boolean isFull() {
        return length >= Blocks.FULL_BYTES;
    }

    /** Returns the number of records, not counting times and gaps. */
    int records() {
        return records;
    }

    /** A UE's neighbouring events share one message. */
    void event(int ue, long tti, int event, boolean refused) {
        if (openEntries == 0
                || openEntries == MOST_ENTRIES
                || ue != openUe
                || Math.abs(tti - openTti) > Byte.MAX_VALUE) {
            events.wrapAndApplyHeader(buffer, endEvents(), header)
                    .ue(ue)
                    .tti(tti)
                    .entriesCount(MOST_ENTRIES);
            openUe = ue;
            openTti = tti;
        }
        entries.next().ttiOffset((byte) (tti - openTti)).packed(refused ? event | Blocks.REFUSED : event);
        openEntries++;
        added(events.limit());
    }

    void config(int ue, long tti, UeConfig settings) {
        byte[] text = textOf(settings);
        added(config.wrapAndApplyHeader(buffer, endEvents(), header)
                .ue(ue)
                .tti(tti)
                .putConfig(text, 0, text.length)
                .limit());
    }

    void decision(int ue, DecisionValue value, long latency) {
        Uci pucch = value.pucch();
        Uci pusch = value.pusch();
        decision.wrapAndApplyHeader(buffer, endEvents(), header)
                .ue(ue)
                .tti(value.tti())
                .latencyNanos((int) latency)
                .rule((short) value.rule().ordinal())
                .flags(value.flagBits())
                .nHarq((short) value.nHarq())
                .pucchFormat((byte) (pucch.isPucch() ? pucch.format().ordinal() : -1))
                .resource((short) pucch.resource())
                .resourceP1((short) pucch.resourceP1())
                .sr((short) ((pucch.sr() ? 1 : 0) | (pucch.hasSrBit() ? 2 : 0)))
                .puschCell((byte) (pusch.isSent() ? pusch.cell() : -1))
                .nBundled((short) pusch.nBundled());
        putBits(decision.pucch(), pucch);
        putBits(decision.pusch(), pusch);
        added(decision.limit());
    }

    private static void putBits(ChannelBitsEncoder bits, Uci uci) {
        bits.ack(uci.ack()).ackLength((short) uci.ackLength()).csi(uci.csi()).csiLength((short) uci.csiLength());
    }

    void snapshot(int ue, Checkpoint state, UeConfig settings) {
        snapshot.wrapAndApplyHeader(buffer, endEvents(), header)
                .ue(ue)
                .firstTti(state.firstTti)
                .complete(state.complete)
                .spsIndex((byte) state.spsIndex)
                .spsSince(state.spsSince)
                .pendingSps(state.pendingSps)
                .repetition(state.repetition);
        SnapshotEncoder.LossesEncoder losses = snapshot.lossesCount(state.losses());
        for (int loss = 0; loss < state.losses(); loss++) {
            losses.next()
                    .kind((short) state.lossKind(loss))
                    .first(state.firstLost(loss))
                    .last(state.lastLost(loss));
        }
        byte[] text = textOf(settings);
        added(snapshot.putConfig(text, 0, text.length).limit());
    }

    void snapshotEnd(int ue) {
        added(snapshotEnd.wrapAndApplyHeader(buffer, endEvents(), header).ue(ue).limit());
    }

    void removed(int ue) {
        added(removed.wrapAndApplyHeader(buffer, endEvents(), header).ue(ue).limit());
    }

    void gap(long missing) {
        length = gap.wrapAndApplyHeader(buffer, endEvents(), header)
                .records(missing)
                .limit();
    }

    void time(long epochMillis) {
        length = time.wrapAndApplyHeader(buffer, endEvents(), header)
                .epochMillis(epochMillis)
                .limit();
    }

    /** Fills in the header, and returns the block's length. */
    int finish(long run, long sequence, int file, int flags, long decidedBefore, long lowestOfLastFile) {
        endEvents();
        block.wrapAndApplyHeader(buffer, 0, header)
                .magic(Blocks.MAGIC)
                .length(length)
                .run(run)
                .sequence(sequence)
                .file(file)
                .flags(flags)
                .decidedBefore(decidedBefore)
                .lowestOfLastFile(lowestOfLastFile);
        block.checksum(Blocks.checksum(crc, bytes, 0, length));
        return length;
    }

    void clear() {
        length = Blocks.HEADER_BYTES;
        records = 0;
        openEntries = 0;
    }

    private void added(int end) {
        length = end;
        records++;
    }

    /** Returns where the next message starts. */
    private int endEvents() {
        if (openEntries > 0) {
            entries.resetCountToIndex();
            openEntries = 0;
        }
        return length;
    }

    private byte[] textOf(UeConfig settings) {
        return configTexts.computeIfAbsent(
                settings, key -> ConfigWriter.text(key).getBytes(UTF_8));
    }
}
