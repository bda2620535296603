package io.harqline.importers.internal.qualcomm;

import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.pucch.PucchFormat;
import java.util.List;

/** What a packet says of one subframe, whatever the packet's version. {@code carrier} is a ServCellIndex. */
interface ModemRecord {
    int C_RNTI = 0;
    int SPS_RNTI = 1;
    int RA_RNTI = 3;
    int TEMPORARY_RNTI = 4;

    /** Stands for a value that this version of the packet does not have. */
    int UNKNOWN = RrcNode.NONE;

    /** Returns 10 * SFN + subframe. */
    int time();

    /** Only blocks for these are acknowledged. */
    static boolean isForThisUe(int rntiType) {
        return rntiType == C_RNTI || rntiType == SPS_RNTI || rntiType == TEMPORARY_RNTI;
    }

    /** The logical channels of the RRC messages that a UE receives, with Wireshark's names for them. */
    enum Channel {
        BCCH("lte-rrc.bcch.dl.sch"),
        CCCH("lte-rrc.dl.ccch"),
        DCCH("lte-rrc.dl.dcch");
        final String dissector;

        Channel(String dissector) {
            this.dissector = dissector;
        }
    }

    /** {@code cell} only tells one cell from another. A message may come in parts, of which the last {@code isLast}. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Rrc(int time, long cell, Channel channel, byte[] bytes, boolean isFirst, boolean isLast)
            implements ModemRecord {}

    /** The state of the receiver when it found a DCI. {@code prb} may be {@link #UNKNOWN}. */
    record Control(int carrier, int prb, boolean tdd, boolean cif, boolean twoBitCsiRequest) {}

    /** An accepted DCI. {@code payload} has its first bit on top. */
    record Dci(int time, Control control, int format, int rntiType, boolean ueSpecific, int nCce, long payload)
            implements ModemRecord {}

    /** {@code shifts} are the cyclic shifts of each slot's first symbol. The first ACK bit is the lowest. */
    record Pucch(
            int time,
            int pci,
            PucchFormat format,
            int prb,
            List<Integer> shifts,
            int ack,
            int ackLength,
            int resource,
            boolean shortened,
            boolean withSrs)
            implements ModemRecord {}

    record Pusch(int time, int carrier, int ack, int ackLength, boolean hasCsi, int retransmission)
            implements ModemRecord {}

    /** {@code acks} has whether each transport block passed its CRC or was a duplicate. */
    record Pdsch(int time, int carrier, int rntiType, List<Boolean> acks) implements ModemRecord {}

    /**
     * A transport block that passed its CRC and was no duplicate.
     *
     * @param carrier may be {@link #UNKNOWN}
     * @param timingAdvance whether it holds that command; where the packet does not say, any control element counts
     */
    record MacBlock(int time, int carrier, int rntiType, int process, boolean timingAdvance) implements ModemRecord {}
}
