package io.harqline.simulator.internal.model;

/** Where in the scheduling cell's subframe a DCI was sent. */
public final class DciLocation {
    /** The {@link #set} of a PDCCH. */
    public static final int PDCCH = -1;

    /** The {@link #portIndex} of a distributed EPDCCH, which alternates between two ports. */
    public static final int DISTRIBUTED = -1;

    /** Whether it was sent on the primary cell, and so has an implicit PUCCH resource. */
    public boolean onPrimary;

    public int set = PDCCH;

    /** The first CCE, or the first ECCE within the set. */
    public int first;

    /** n' of TS 36.211 6.8A.5. */
    public int portIndex;

    /** The antenna port that n' stands for; 0 for a distributed EPDCCH. */
    public int antennaPort;

    /** The HARQ-ACK resource offset field. */
    public int aro;

    public boolean isEpdcch() {
        return set != PDCCH;
    }

    public void copyFrom(DciLocation other) {
        onPrimary = other.onPrimary;
        set = other.set;
        first = other.first;
        portIndex = other.portIndex;
        antennaPort = other.antennaPort;
        aro = other.aro;
    }
}
