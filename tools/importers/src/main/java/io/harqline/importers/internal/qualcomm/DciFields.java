package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.Setup;
import java.util.ArrayList;
import java.util.List;

/**
 * The fields of a DCI (TS 36.212 5.3.3.1) that bear on HARQ-ACK.
 *
 * @param dai the raw field; in an uplink grant it may be the UL index
 * @param blocks those that are enabled; none in an uplink grant
 */
record DciFields(Kind kind, int tpc, int dai, int process, boolean swapped, List<Block> blocks, boolean csiRequest) {
    enum Kind {
        GRANT,
        ASSIGNMENT,
        SPS_ACTIVATION,
        SPS_RELEASE,
        NOT_ANSWERED,
        UNKNOWN_FORMAT
    }

    /** {@code index} is 0 for transport block 1. */
    record Block(int index, int mcs, int ndi, int rv) {}

    private static final int FORMAT_0 = 0;
    private static final int FORMAT_1 = 1;
    private static final int FORMAT_1A = 2;
    private static final int FORMAT_1B = 3;
    private static final int FORMAT_1C = 4;
    private static final int FORMAT_1D = 5;
    private static final int FORMAT_2 = 6;
    private static final int FORMAT_2A = 7;
    private static final int CIF_BITS = 3;

    /** Reads fields from the top of a payload. */
    private static final class Reader {
        private long rest;

        Reader(long payload) {
            rest = payload;
        }

        int take(int bits) {
            int value = bits == 0 ? 0 : (int) (rest >>> (Long.SIZE - bits));
            rest <<= bits;
            return value;
        }
    }

    private static boolean hasCif(ModemRecord.Dci dci) {
        return dci.control().cif() && dci.ueSpecific();
    }

    /** Returns the ServCellIndex of the cell that a DCI schedules. */
    static int carrier(ModemRecord.Dci dci) {
        return hasCif(dci)
                ? new Reader(dci.payload()).take(CIF_BITS)
                : dci.control().carrier();
    }

    /**
     * Under a TDD primary cell every DCI has a DAI or an UL index, and a process of four bits. Under an FDD one, only the
     * grant for a cell with UL-reference configuration 0 has more: its UL index.
     */
    static DciFields read(ModemRecord.Dci dci, Setup setup, Setup.Cell cell) {
        boolean indexed = dci.format() == FORMAT_0 && cell.timing().ulReference() == 0;
        return read(dci, cell.prb(), setup.isTdd() || indexed);
    }

    /** {@code prb} is the bandwidth of the scheduled cell, and {@code tdd} whether the DCI has the fields of TDD. */
    static DciFields read(ModemRecord.Dci dci, int prb, boolean tdd) {
        Reader in = new Reader(dci.payload());
        in.take(hasCif(dci) ? CIF_BITS : 0);
        return switch (dci.format()) {
            case FORMAT_0 -> grant(in, prb, tdd, dci.control().twoBitCsiRequest() && dci.ueSpecific());
            case FORMAT_1, FORMAT_1A, FORMAT_1B, FORMAT_1D -> oneBlock(dci, in, prb, tdd);
            case FORMAT_2, FORMAT_2A -> twoBlocks(dci, in, prb, tdd);
            case FORMAT_1C -> of(Kind.NOT_ANSWERED);
            default -> of(Kind.UNKNOWN_FORMAT);
        };
    }

    private static DciFields of(Kind kind) {
        return new DciFields(kind, 0, 0, 0, false, List.of(), false);
    }

    private static DciFields grant(Reader in, int prb, boolean tdd, boolean twoBitRequest) {
        // The format and hopping flags; the allocation; MCS, NDI, TPC and cyclic shift.
        in.take(2 + rivBits(prb) + 5 + 1 + 2 + 3);
        int dai = in.take(tdd ? 2 : 0);
        return new DciFields(Kind.GRANT, 0, dai, 0, false, List.of(), in.take(twoBitRequest ? 2 : 1) != 0);
    }

    private static DciFields oneBlock(ModemRecord.Dci dci, Reader in, int prb, boolean tdd) {
        boolean allOnes = false;
        if (dci.format() == FORMAT_1) {
            in.take(bitmapBits(prb));
        } else {
            in.take(dci.format() == FORMAT_1A ? 2 : 1);
            allOnes = in.take(rivBits(prb)) == (1 << rivBits(prb)) - 1 && dci.format() == FORMAT_1A;
        }
        int mcs = in.take(5);
        int process = in.take(tdd ? 4 : 3);
        Block block = new Block(0, mcs, in.take(1), in.take(2));
        int tpc = in.take(2);
        int dai = in.take(tdd ? 2 : 0);
        // An allocation of all ones marks a PDCCH order, or with the SPS C-RNTI a release (TS 36.213 Table 9.2-1A).
        Kind kind = !allOnes
                ? kind(dci, process, List.of(block))
                : dci.rntiType() == ModemRecord.SPS_RNTI && mcs == 31 && block.ndi == 0 && block.rv == 0 && process == 0
                        ? Kind.SPS_RELEASE
                        : Kind.NOT_ANSWERED;
        return new DciFields(kind, tpc, dai, process, false, List.of(block), false);
    }

    private static DciFields twoBlocks(ModemRecord.Dci dci, Reader in, int prb, boolean tdd) {
        in.take(bitmapBits(prb));
        int tpc = in.take(2);
        int dai = in.take(tdd ? 2 : 0);
        int process = in.take(tdd ? 4 : 3);
        boolean swapped = in.take(1) == 1;
        List<Block> blocks = new ArrayList<>(2);
        for (int index = 0; index < 2; index++) {
            Block block = new Block(index, in.take(5), in.take(1), in.take(2));
            if (block.mcs != 0 || block.rv != 1) {
                blocks.add(block);
            }
        }
        return new DciFields(
                blocks.isEmpty() ? Kind.NOT_ANSWERED : kind(dci, process, blocks),
                tpc,
                dai,
                process,
                swapped,
                blocks,
                false);
    }

    /** With the SPS C-RNTI, NDI 1 is a retransmission, and an activation has the fields of TS 36.213 Table 9.2-1. */
    private static Kind kind(ModemRecord.Dci dci, int process, List<Block> blocks) {
        Block block = blocks.get(0);
        if (dci.rntiType() != ModemRecord.SPS_RNTI || block.ndi == 1) {
            return Kind.ASSIGNMENT;
        }
        return process == 0 && block.mcs < 16 && block.rv == 0 ? Kind.SPS_ACTIVATION : Kind.NOT_ANSWERED;
    }

    private static int rivBits(int prb) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(prb * (prb + 1) / 2 - 1);
    }

    /** With the flag for the type of allocation (TS 36.213 Table 7.1.6.1-1). */
    private static int bitmapBits(int prb) {
        int group = prb <= 10 ? 1 : prb <= 26 ? 2 : prb <= 63 ? 3 : 4;
        return (prb + group - 1) / group + (prb > 10 ? 1 : 0);
    }
}
