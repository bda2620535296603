package io.harqline.replay.internal.sim;

/** What the eNB sent to the UE in one subframe of one cell. It holds nothing about how that fared. */
final class Transmission {
    /** What was sent. Only {@link #SPS} has no PDCCH. */
    enum Kind {
        ASSIGNMENT,
        ACTIVATION,
        RELEASE,
        SPS
    }

    /** The position of its cell: when it is sent, and from then on when it is answered. */
    int cell;

    /** The position that its cell had when it was sent. */
    int sentOnCell;

    Kind kind = Kind.ASSIGNMENT;
    long tti;
    long ackTti;
    /** Transport blocks, 1 or 2. A release is answered like one. */
    int blocks;
    /** Its number, from 1, among the cell's PDCCHs in the window: the DAI before it wraps. 0 for SPS. */
    int count;

    int nCce;
    /** The TPC field; for SPS, that of the activation. */
    int tpc;
    /** The implicit or the SPS resource when it is answered; none if its PDCCH is on a secondary cell. */
    int resource;

    boolean isSps() {
        return kind == Kind.SPS;
    }
}
