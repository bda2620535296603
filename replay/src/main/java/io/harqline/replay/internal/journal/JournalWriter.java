package io.harqline.replay.internal.journal;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.ringbuffers.internal.feed.OutlineSink;
import io.harqline.ringbuffers.internal.feed.PackedSink;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.agrona.DirectBuffer;

/** Cuts a run's records into blocks and files. After a block that cannot be written it goes on from the next checkpoint. */
final class JournalWriter implements OutlineSink, PackedSink {
    private static final long MILLIS_BETWEEN_TIMES = 25;

    private final JournalSettings settings;
    private final BlockStore store;
    private final LongConsumer onDropped;
    private final Consumer<IOException> onFailure;
    private final BlockBuilder block = new BlockBuilder();
    private final long run;

    private long sequence;
    private int file;
    private long fileBytes;
    private long fileStartMillis;
    private long nowMillis;
    private long statedMillis;
    private int flags;
    private long decidedBefore = -1;
    private long decided = -1;
    private long lowestOfFile = Long.MAX_VALUE;
    private long lowestOfLastFile = -1;

    /** The records that are lost since the last block that was written, or -1 if none was lost. */
    private long missing = -1;

    /** The records that the stage dropped and that a gap in this block stands for, in case the block is lost too. */
    private long gapInBlock;

    private boolean afterFailure;
    private volatile boolean ttiWraps;

    JournalWriter(
            JournalSettings settings,
            long run,
            BlockStore store,
            LongConsumer onDropped,
            Consumer<IOException> onFailure) {
        this.settings = settings;
        this.run = run;
        this.store = store;
        this.onDropped = onDropped;
        this.onFailure = onFailure;
    }

    /** Writes an empty first block, which creates the first file. */
    void open(long epochMillis) {
        time(epochMillis);
        flags = Blocks.CHECKPOINT;
        write(0);
    }

    /** Any thread may call this. */
    void noteTtiWraps() {
        ttiWraps = true;
    }

    @Override
    public void time(long epochMillis) {
        nowMillis = epochMillis;
        if (Math.abs(epochMillis - statedMillis) >= MILLIS_BETWEEN_TIMES) {
            statedMillis = epochMillis;
            room().time(epochMillis);
        }
    }

    @Override
    public void checkpoint() {
        boolean fileIsFull = fileBytes + block.length() >= settings.rollBytes()
                || nowMillis - fileStartMillis >= settings.rollMillis();
        if (fileIsFull && decided >= 0 && missing < 0) {
            if (write(Blocks.LAST_OF_FILE)) {
                store.roll();
                countNewFile();
            }
        } else {
            flush();
        }
        flags = Blocks.CHECKPOINT;
        block.time(nowMillis);
        if (missing > 0) {
            block.gap(missing);
        }
    }

    private void countNewFile() {
        file++;
        fileBytes = 0;
        lowestOfLastFile = lowestOfFile;
        lowestOfFile = Long.MAX_VALUE;
    }

    /** Returns whether records are being lost for want of a checkpoint alone. */
    boolean needsCheckpoint() {
        return missing >= 0 && !settings.offline() && (flags & Blocks.CHECKPOINT) == 0 && isWritable();
    }

    @Override
    public void snapshot(int ue, Checkpoint state, UeConfig config) {
        room().snapshot(ue, state, config);
    }

    @Override
    public void snapshotEnd(int ue) {
        room().snapshotEnd(ue);
    }

    @Override
    public void packed(DirectBuffer buffer, int start, int bytes, int records, long lowest, long highest) {
        room().packed(buffer, start, bytes, records);
        decided = Math.max(decided, highest);
        lowestOfFile = Math.min(lowestOfFile, lowest);
    }

    @Override
    public void config(int ue, long tti, UeConfig config) {
        room().config(ue, tti, config);
    }

    @Override
    public void removed(int ue) {
        room().removed(ue);
    }

    @Override
    public void gap(long records) {
        room().gap(records);
        gapInBlock += records;
    }

    private BlockBuilder room() {
        if (block.isFull()) {
            write(0);
        }
        return block;
    }

    /** Writes the records that wait, if there are any. */
    void flush() {
        if (block.records() > 0) {
            write(0);
        }
    }

    void close() {
        flush();
        if (missing >= 0) {
            block.clear();
            block.gap(missing + gapInBlock);
        }
        // No check for space in a file that is open: the store keeps a reserve for this block.
        boolean whole = (fileBytes > 0 || isWritable()) && append(Blocks.LAST_OF_FILE | Blocks.LAST_OF_RUN);
        try {
            store.close(whole);
        } catch (IOException e) {
            onFailure.accept(e);
        }
    }

    private boolean write(int moreFlags) {
        boolean mayResume = missing < 0 || (!settings.offline() && (flags & Blocks.CHECKPOINT) != 0);
        boolean written = mayResume && isWritable() && append(moreFlags);
        if (written) {
            missing = -1;
        } else {
            missing = Math.max(0, missing) + gapInBlock + block.records();
            onDropped.accept(block.records());
        }
        decidedBefore = decided;
        flags = 0;
        gapInBlock = 0;
        block.clear();
        return written;
    }

    private boolean isWritable() {
        try {
            store.checkWritable();
            return true;
        } catch (IOException e) {
            onFailure.accept(e);
            return false;
        }
    }

    private boolean append(int moreFlags) {
        int allFlags =
                flags | moreFlags | (ttiWraps ? Blocks.TTI_WRAPS : 0) | (afterFailure ? Blocks.AFTER_FAILURE : 0);

        int length = block.finish(run, sequence, file, allFlags, decidedBefore, lowestOfLastFile);
        try {
            store.append(block.bytes(), length);
        } catch (IOException e) {
            afterFailure = true;
            if (fileBytes > 0) {
                countNewFile();
            }
            onFailure.accept(e);
            return false;
        }
        afterFailure = false;
        fileStartMillis = fileBytes == 0 ? nowMillis : fileStartMillis;
        fileBytes += length;
        sequence++;
        return true;
    }
}
