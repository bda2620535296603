package io.harqline.simulator.internal.model;

/** What the eNB sent to the UE in one subframe of one cell. */
public final class Transmission {
    /** What was sent. Only {@link #SPS} has no PDCCH. */
    public enum Kind {
        ASSIGNMENT,
        ACTIVATION,
        RELEASE,
        SPS
    }

    /** The position of its cell: when it is sent, and from then on when it is answered. */
    public int cell;

    /** The position that its cell had when it was sent. */
    public int sentOnCell;

    public Kind kind = Kind.ASSIGNMENT;
    public long tti;
    public long ackTti;
    /** Transport blocks, 1 or 2. A release is answered like one. */
    public int blocks;
    /** Its number, from 1, among the cell's PDCCHs in the window: the DAI before it wraps. 0 for SPS. */
    public int count;

    /** The DAI value of its DCI; 0 if that has none. */
    public int dai;

    /** Its HARQ process, and whether that holds new data. */
    public int process;

    public boolean newData;

    /** The transport block on codeword 0: 0, or 1 if the second is sent again alone. */
    public int firstBlock;

    public final DciLocation location = new DciLocation();
    /** The TPC field; for SPS, that of the activation. */
    public int tpc;
    /** The implicit or the SPS resource when it is answered; none if its PDCCH is on a secondary cell. */
    public int resource;

    /** Whether the UE detected its DCI. The UE's power depends on that, but the reading of its answer never does. */
    public boolean detected;

    /** A bit for each codeword that the UE decoded. It is for the statistics: the receiver never reads it. */
    public int decoded;

    public boolean isSps() {
        return kind == Kind.SPS;
    }

    /** Returns the field that picks the format 3 resource, if this DCI has one that does (10.1.3.2.2). */
    public int ari() {
        return cell == 0 && location.isEpdcch() ? location.aro : tpc;
    }
}
