package io.harqline.replay.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.replay.internal.sbe.BlockEncoder;
import io.harqline.replay.internal.sbe.ConfigEncoder;
import io.harqline.replay.internal.sbe.GapEncoder;
import io.harqline.replay.internal.sbe.MessageHeaderEncoder;
import io.harqline.replay.internal.sbe.PackedEncoder;
import io.harqline.replay.internal.sbe.RemovedEncoder;
import io.harqline.replay.internal.sbe.SnapshotEncoder;
import io.harqline.replay.internal.sbe.SnapshotEndEncoder;
import io.harqline.replay.internal.sbe.TimeEncoder;
import io.harqline.replay.internal.trace.ConfigWriter;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.zip.CRC32C;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Encodes records as SBE messages into one block. It allocates only for a configuration that it has not seen. */
final class BlockBuilder {
    private static final int NOT_OPEN = -1;

    private final byte[] bytes = new byte[Blocks.MOST_BYTES];
    private final UnsafeBuffer buffer = new UnsafeBuffer(bytes);
    private final CRC32C crc = new CRC32C();
    private final Map<UeConfig, byte[]> configTexts = new WeakHashMap<>();

    private final MessageHeaderEncoder header = new MessageHeaderEncoder();
    private final BlockEncoder block = new BlockEncoder();
    private final PackedEncoder packed = new PackedEncoder();
    private final ConfigEncoder config = new ConfigEncoder();

    private final SnapshotEncoder snapshot = new SnapshotEncoder();
    private final SnapshotEndEncoder snapshotEnd = new SnapshotEndEncoder();
    private final RemovedEncoder removed = new RemovedEncoder();
    private final GapEncoder gap = new GapEncoder();
    private final TimeEncoder time = new TimeEncoder();

    private int length = Blocks.HEADER_BYTES;
    private int records;

    /** Where the words of the last message start, if that is a Packed one. */
    private int openWords = NOT_OPEN;

    byte[] bytes() {
        return bytes;
    }

    int length() {
        return length;
    }

    boolean isFull() {
        return length >= Blocks.FULL_BYTES;
    }

    /** Returns the number of records, not counting times and gaps. */
    int records() {
        return records;
    }

    /** Words that follow other words share their message. */
    void packed(DirectBuffer words, int start, int size, int count) {
        if (openWords == NOT_OPEN) {
            length = packed.wrapAndApplyHeader(buffer, length, header).limit() + PackedEncoder.wordsHeaderLength();
            openWords = length;
        }
        words.getBytes(start, bytes, length, size);
        length += size;
        records += count;
        buffer.putShort(
                openWords - PackedEncoder.wordsHeaderLength(), (short) (length - openWords), ByteOrder.LITTLE_ENDIAN);
    }

    void config(int ue, long tti, UeConfig settings) {
        byte[] text = textOf(settings);
        added(config.wrapAndApplyHeader(buffer, nextMessage(), header)
                .ue(ue)
                .tti(tti)
                .putConfig(text, 0, text.length)
                .limit());
    }

    void snapshot(int ue, Checkpoint state, UeConfig settings) {
        snapshot.wrapAndApplyHeader(buffer, nextMessage(), header)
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
        added(snapshotEnd
                .wrapAndApplyHeader(buffer, nextMessage(), header)
                .ue(ue)
                .limit());
    }

    void removed(int ue) {
        added(removed.wrapAndApplyHeader(buffer, nextMessage(), header).ue(ue).limit());
    }

    void gap(long missing) {
        length = gap.wrapAndApplyHeader(buffer, nextMessage(), header)
                .records(missing)
                .limit();
    }

    void time(long epochMillis) {
        length = time.wrapAndApplyHeader(buffer, nextMessage(), header)
                .epochMillis(epochMillis)
                .limit();
    }

    /** Fills in the header, and returns the block's length. */
    int finish(long run, long sequence, int file, int flags, long decidedBefore, long lowestOfLastFile) {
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
        openWords = NOT_OPEN;
    }

    private void added(int end) {
        length = end;
        records++;
    }

    /** Returns where the next message starts. */
    private int nextMessage() {
        openWords = NOT_OPEN;
        return length;
    }

    private byte[] textOf(UeConfig settings) {
        return configTexts.computeIfAbsent(
                settings, key -> ConfigWriter.text(key).getBytes(UTF_8));
    }
}
