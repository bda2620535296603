package io.harqline.replay.internal.journal;

import io.harqline.replay.internal.sbe.BlockEncoder;
import io.harqline.replay.internal.sbe.MessageHeaderEncoder;
import java.util.zip.CRC32C;

/** What the writer and the reader of a block, which is one Chronicle document, agree on. */
final class Blocks {
    /** "harqline" in ASCII. */
    static final long MAGIC = 0x656E_696C_7172_6168L;

    static final int VERSION = BlockEncoder.SCHEMA_VERSION;

    // The magic number, the checksum and the length keep their places in every version, so that a reader can tell a
    // later version from damage.
    static final int MAGIC_OFFSET = MessageHeaderEncoder.ENCODED_LENGTH;
    static final int CHECKSUM_OFFSET = MAGIC_OFFSET + Long.BYTES;
    static final int LENGTH_OFFSET = CHECKSUM_OFFSET + Integer.BYTES;
    static final int HEADER_BYTES = MessageHeaderEncoder.ENCODED_LENGTH + BlockEncoder.BLOCK_LENGTH;

    /** The header of version 1. */
    static final int LEAST_HEADER_BYTES =
            MessageHeaderEncoder.ENCODED_LENGTH + BlockEncoder.lowestOfLastFileEncodingOffset();

    /** A block is written once it is this long. */
    static final int FULL_BYTES = 32 << 10;

    static final int MOST_BYTES = 48 << 10;

    static final int CHECKPOINT = 1;
    static final int LAST_OF_FILE = 2;
    static final int LAST_OF_RUN = 4;
    static final int TTI_WRAPS = 8;

    /** The first block after a write that failed. It starts a file, and the file before may end anywhere. */
    static final int AFTER_FAILURE = 16;

    /** In version 1, marks an event that came too late or too early. */
    static final int REFUSED = 1 << 31;

    private Blocks() {}

    static int checksum(CRC32C crc, byte[] bytes, int start, int length) {
        crc.reset();
        crc.update(bytes, start, CHECKSUM_OFFSET);
        crc.update(bytes, start + LENGTH_OFFSET, length - LENGTH_OFFSET);
        return (int) crc.getValue();
    }
}
