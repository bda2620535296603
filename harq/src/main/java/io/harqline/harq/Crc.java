package io.harqline.harq;

/**
 * The CRC results of one PDSCH, by codeword. A lone transport block is codeword 0. If the DCI's swap flag is set,
 * transport block 1 is codeword 1 (TS 36.212 Table 5.3.3.1.5-1), so give its result second.
 */
public enum Crc {
    /** One block, failed. */
    NACK(0b000),
    /** One block, decoded. */
    ACK(0b001),
    /** Two blocks, both failed. */
    NACK_NACK(0b100),
    /** Two blocks, only the first decoded. */
    ACK_NACK(0b101),
    /** Two blocks, only the second decoded. */
    NACK_ACK(0b110),
    /** Two blocks, both decoded. */
    ACK_ACK(0b111);

    private final int bits;

    Crc(int bits) {
        this.bits = bits;
    }

    /** Returns the result for one transport block. */
    public static Crc of(boolean decoded) {
        return decoded ? ACK : NACK;
    }

    /** Returns the result for two transport blocks. */
    public static Crc of(boolean first, boolean second) {
        if (first) {
            return second ? ACK_ACK : ACK_NACK;
        }
        return second ? NACK_ACK : NACK_NACK;
    }

    /** Returns the number of transport blocks, 1 or 2. */
    public int blocks() {
        return 1 + (bits >>> 2);
    }

    /** Returns a bit for each block that was decoded, codeword 0 lowest. */
    public int acks() {
        return bits & 3;
    }
}
