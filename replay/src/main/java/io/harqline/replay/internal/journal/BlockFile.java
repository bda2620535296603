package io.harqline.replay.internal.journal;

import io.harqline.replay.internal.sbe.BlockDecoder;
import io.harqline.replay.internal.sbe.MessageHeaderDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Finds the blocks in one Chronicle file, with plain reads. Chronicle's tailer is not used: it maps the file, trusts
 * each length that it finds and cannot go on past a bad one, and a journal is often read because something went wrong.
 *
 * <p>Chronicle puts a 32-bit header before each document, aligned to four bytes, and writes that header last.
 */
final class BlockFile implements AutoCloseable {
    private static final int NOT_COMPLETE = 0x8000_0000;
    private static final int METADATA = 0x4000_0000;
    private static final int END_OF_FILE = NOT_COMPLETE | METADATA;
    private static final int LENGTH_MASK = METADATA - 1;
    /** No header can be this, so it stands for one that lies past the end of the file. */
    private static final int BEYOND = -1;

    private final Path path;
    private final FileChannel channel;
    private final byte[] window = new byte[4 * Blocks.MOST_BYTES];
    private final ByteBuffer view = ByteBuffer.wrap(window).order(ByteOrder.LITTLE_ENDIAN);
    private final UnsafeBuffer buffer = new UnsafeBuffer(window);
    private final BlockDecoder block = new BlockDecoder();
    private final MessageHeaderDecoder messageHeader = new MessageHeaderDecoder();
    private final CRC32C crc = new CRC32C();
    private long windowStart;
    private int windowLength;

    private long position;
    private long lastBlockEnd;
    private long blockPosition;
    private @Nullable String fault;

    BlockFile(Path path) throws IOException {
        this.path = path;
        this.channel = FileChannel.open(path);
    }

    /** Moves to the next whole block, and returns false if there is none. */
    boolean next() throws IOException {
        fault = null;
        while (true) {
            int header = headerAt(position);
            if ((header & END_OF_FILE) == METADATA) {
                position = aligned(position + Integer.BYTES + (header & LENGTH_MASK));
                continue;
            }
            if (header > 0 && isBlockAt(position + Integer.BYTES)) {
                return accept(position + Integer.BYTES);
            }
            long found = findBlock(lastBlockEnd);
            long size = channel.size();
            windowLength = 0;
            // A live writer may have finished the document in the meantime.
            if (headerAt(position) != header || (header > 0 && isBlockAt(position + Integer.BYTES))) {
                continue;
            }
            if (found >= 0 ? found != position + Integer.BYTES : !isUnwritten(header) && size > 0) {
                boolean shortened = found < 0
                        && (header == BEYOND || position + Integer.BYTES + (header & LENGTH_MASK) > size)
                        && endsInsideDocument(header);
                fault = shortened
                        ? "it is shortened to " + size + " bytes"
                        : "bytes from offset " + Math.min(position, size) + " are overwritten";
            }
            return found >= 0 && isBlockAt(found) && accept(found);
        }
    }

    /** Returns whether a header marks the end, or a write that a kill cut short. */
    private static boolean isUnwritten(int header) {
        return header == 0 || ((header & NOT_COMPLETE) != 0 && (header & LENGTH_MASK) <= Blocks.MOST_BYTES);
    }

    private static boolean endsInsideDocument(int header) {
        return header == BEYOND || (header > 0 && header <= Blocks.MOST_BYTES);
    }

    private boolean accept(long at) {
        blockPosition = at;
        messageHeader.wrap(buffer, start());
        if (messageHeader.version() > Blocks.VERSION) {
            throw JournalReader.laterVersion(path, messageHeader.version());
        }
        block.wrap(
                buffer,
                start() + MessageHeaderDecoder.ENCODED_LENGTH,
                messageHeader.blockLength(),
                messageHeader.version());
        lastBlockEnd = aligned(at + block.length());
        position = lastBlockEnd;
        return true;
    }

    /** Returns what was wrong with the bytes that the last {@link #next} passed over, or null. */
    @Nullable
    String fault() {
        return fault;
    }

    /** Returns the header of the current block. */
    BlockDecoder block() {
        return block;
    }

    int version() {
        return messageHeader.version();
    }

    boolean has(int flag) {
        return (block.flags() & flag) != 0;
    }

    void parseWith(BlockParser parser) {
        parser.parse(window, start(), block.length());
    }

    /** Returns where the current block is, for {@link #seek}. */
    long blockPosition() {
        return blockPosition;
    }

    void seek(long block) {
        position = block - Integer.BYTES;
        lastBlockEnd = position;
    }

    Seal.State checkSeal() throws IOException {
        return Seal.check(channel, lastBlockEnd);
    }

    private int start() {
        return (int) (blockPosition - windowStart);
    }

    private long findBlock(long from) throws IOException {
        for (long at = from; load(at, Blocks.LEAST_HEADER_BYTES); at += Integer.BYTES) {
            if (isBlockAt(at)) {
                return at;
            }
        }
        return -1;
    }

    private boolean isBlockAt(long at) throws IOException {
        if (!load(at, Blocks.LEAST_HEADER_BYTES)
                || view.getLong((int) (at - windowStart) + Blocks.MAGIC_OFFSET) != Blocks.MAGIC) {
            return false;
        }
        int length = view.getInt((int) (at - windowStart) + Blocks.LENGTH_OFFSET);
        if (length < Blocks.LEAST_HEADER_BYTES || length > Blocks.MOST_BYTES || !load(at, length)) {
            return false;
        }
        int start = (int) (at - windowStart);
        return view.getInt(start + Blocks.CHECKSUM_OFFSET) == Blocks.checksum(crc, window, start, length);
    }

    private int headerAt(long at) throws IOException {
        return load(at, Integer.BYTES) ? view.getInt((int) (at - windowStart)) : BEYOND;
    }

    /** Brings bytes into the window, and returns false if the file ends before they do. */
    private boolean load(long at, int length) throws IOException {
        if (at < windowStart || at + length > windowStart + windowLength) {
            view.clear();
            while (view.hasRemaining() && channel.read(view, at + view.position()) > 0) {
                // Until the window is full or the file ends.
            }
            windowStart = at;
            windowLength = view.position();
        }
        return at + length <= windowStart + windowLength;
    }

    private static long aligned(long offset) {
        return (offset + 3) & ~3L;
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
