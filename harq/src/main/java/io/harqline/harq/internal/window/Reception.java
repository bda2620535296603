package io.harqline.harq.internal.window;

import io.harqline.pucch.internal.Epdcch;
import io.harqline.pucch.internal.SelectionTable;

/**
 * One thing to acknowledge, packed into an {@code int}: a PDSCH with its PDCCH, an SPS release (one block, ACK) or an
 * SPS PDSCH. 0 means that nothing was received, and every method gives DTX, NACK or 0 for it. ORing receptions gives a
 * word for which the flags say "any of them".
 *
 * <pre>
 *   bit  0     received            bits 8-10   DAI                  bits 15-26  the first CCE, or an {@link Epdcch}
 *   bit  1     every block is ACK  bit  11     no CRC result came   bits 27-30  k
 *   bits 2-3   ACK, by codeword    bit  12     a release            bit  31     a second block
 *   bits 4-5   NACK, by codeword   bits 13-14  TPC
 *   bits 6, 7  PDCCH, SPS
 * </pre>
 */
public final class Reception {
    // The lowest two bits are the response in the form that a SelectionTable takes.
    private static final int RECEIVED = 1;
    private static final int ALL_ACK = 2;
    static final int RESPONSE_SHIFT = 0;
    static final int ACKS_SHIFT = 2;
    private static final int NACKS_SHIFT = 4;
    private static final int PDCCH_SHIFT = 6;
    private static final int SPS = 1 << 7;
    private static final int DAI_SHIFT = 8;
    private static final int NO_CRC = 1 << 11;
    private static final int RELEASE = 1 << 12;
    private static final int TPC_SHIFT = 13;
    private static final int LOCATION_SHIFT = 15;
    private static final int DELAY_SHIFT = 27;
    private static final int SECOND_BLOCK_SHIFT = 31;

    // The fields that lie where a PDCCH's event has them.
    public static final int DAI = 7 << DAI_SHIFT;
    public static final int TPC_AND_LOCATION = 3 << TPC_SHIFT | 0xFFF << LOCATION_SHIFT;

    /** {@link #responses}, four bits for each value of the ACK and NACK bits. */
    private static final long RESPONSES = tabulateResponses();

    private Reception() {}

    private static long tabulateResponses() {
        long table = 0;
        for (int results = 0; results < 16; results++) {
            int reception = results << ACKS_SHIFT;
            table |= (long) (response(reception, 0) | response(reception, 1) << 2) << (4 * results);
        }
        return table;
    }

    /** {@code dai} is 1 on a cell that has none, since such a window holds one subframe. */
    public static int ofPdcch(int pdcch, int dai, int delay) {
        return RECEIVED | 1 << PDCCH_SHIFT | dai << DAI_SHIFT | (pdcch & TPC_AND_LOCATION) | delay << DELAY_SHIFT;
    }

    /** {@code index} is the TPC field of the activation. */
    public static int ofSps(int index, int delay) {
        return RECEIVED | SPS | index << TPC_SHIFT | delay << DELAY_SHIFT;
    }

    public static int withResults(int reception, int acks, int blocks) {
        int nacks = ~acks & (2 * blocks - 1);
        return reception
                | acks << ACKS_SHIFT
                | nacks << NACKS_SHIFT
                | (blocks - 1) << SECOND_BLOCK_SHIFT
                | ((nacks - 1) >> 31 & ALL_ACK);
    }

    public static int asRelease(int reception) {
        return withResults(reception, 1, 1) | RELEASE;
    }

    public static int withoutCrc(int reception, int blocks) {
        return withResults(reception, 0, blocks) | NO_CRC;
    }

    /** Returns 1 if something was received, else 0. */
    public static int count(int reception) {
        return reception & RECEIVED;
    }

    /** Returns 1 if there is a PDCCH, else 0. */
    public static int pdcchCount(int reception) {
        return reception >>> PDCCH_SHIFT & 1;
    }

    public static boolean isSps(int reception) {
        return (reception & SPS) != 0;
    }

    public static boolean isRelease(int reception) {
        return (reception & RELEASE) != 0;
    }

    /** Returns whether the NACK stands in for a CRC result that never came. */
    public static boolean lacksCrc(int reception) {
        return (reception & NO_CRC) != 0;
    }

    /** Returns ACK, NACK or DTX after spatial bundling. */
    public static int response(int reception) {
        return reception & (RECEIVED | ALL_ACK);
    }

    /** Returns ACK or NACK for one codeword, or DTX if the reception does not have it. */
    public static int response(int reception, int codeword) {
        return (acks(reception) >>> codeword & 1) * SelectionTable.ACK | (nacks(reception) >>> codeword & 1);
    }

    /** Returns the responses of both codewords, two bits each, with DTX for a block that is not there. */
    public static int responses(int reception) {
        return (int) (RESPONSES >>> (reception & (15 << ACKS_SHIFT))) & 15;
    }

    /** Returns 1 if every block is ACK, else 0. */
    public static int bundledBit(int reception) {
        return reception >>> 1 & 1;
    }

    /** Returns a bit for each codeword that is ACK. */
    public static int acks(int reception) {
        return reception >>> ACKS_SHIFT & 3;
    }

    /** Returns a bit for each codeword that is NACK. */
    public static int nacks(int reception) {
        return reception >>> NACKS_SHIFT & 3;
    }

    /** Returns the number of transport blocks, 0 to 2. */
    public static int blocks(int reception) {
        return count(reception) + (reception >>> SECOND_BLOCK_SHIFT);
    }

    /**
     * Returns the bits for a cell that has {@code width} of them (10.1.1). Two blocks meet one bit only when a
     * reconfiguration changed the mode, and are then bundled, so that neither is acknowledged falsely.
     */
    public static int padded(int reception, int width) {
        return reception >>> width & ((1 << width) - 1);
    }

    /** Returns the DAI value; 0 for SPS. */
    public static int dai(int reception) {
        return reception >>> DAI_SHIFT & 7;
    }

    /** Returns the TPC field; for SPS, that of the activation. */
    public static int tpc(int reception) {
        return reception >>> TPC_SHIFT & 3;
    }

    /** Returns k: it was received in subframe n-k. */
    public static int delay(int reception) {
        return reception >>> DELAY_SHIFT & 15;
    }

    /** Returns the first CCE, or an {@link Epdcch}. */
    public static int location(int reception) {
        return reception >>> LOCATION_SHIFT & 0xFFF;
    }

    public static boolean isEpdcch(int reception) {
        return Epdcch.isEpdcch(location(reception));
    }

    /** Returns the field that picks a format 3 resource (10.1.2.2.2, 10.1.3.2.2). */
    public static int ari(int reception, int cell) {
        return cell == 0 && isEpdcch(reception) ? Epdcch.aro(location(reception)) : tpc(reception);
    }
}
