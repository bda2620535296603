package io.harqline.simulator.internal.model;

import io.harqline.pucch.Uci;

/**
 * The transmissions that one uplink subframe answers, by cell and then by time. A set of their blocks is a {@code
 * long} with two bits for each transmission, codeword 0 lower.
 */
public final class Window {
    /**
     * What a reader returns if the UCI is not the one that it listens for. It has every bit set, so that AND leaves
     * the blocks on which all readings agree.
     */
    public static final long NOT_HEARD = -1;

    public static final int ABSENT = -1;

    /** As many as format 3 has bits for them (10.1.3A). */
    private final Transmission[] sent = new Transmission[21];

    private int size;
    private long ackTti;
    private boolean silenced;

    public void clear(long ackTti) {
        this.ackTti = ackTti;
        size = 0;
        silenced = false;
    }

    /** Notes that a measurement gap or a loss of time alignment takes the answer away. */
    public void silence() {
        silenced = true;
    }

    public boolean isSilenced() {
        return silenced;
    }

    /** Adds a transmission. Cells must come in rising order. */
    public void add(Transmission transmission) {
        int at = size++;
        while (at > 0 && sent[at - 1].cell == transmission.cell && sent[at - 1].tti > transmission.tti) {
            sent[at] = sent[at - 1];
            at--;
        }
        sent[at] = transmission;
    }

    public long ackTti() {
        return ackTti;
    }

    public int size() {
        return size;
    }

    public Transmission get(int index) {
        return sent[index];
    }

    /** Returns the index of a cell's PDCCH with this count, or with count 0 of its SPS PDSCH; or {@link #ABSENT}. */
    public int find(int cell, int count) {
        for (int index = 0; index < size; index++) {
            if (sent[index].cell == cell && sent[index].count == count) {
                return index;
            }
        }
        return ABSENT;
    }

    public int sps() {
        return find(0, 0);
    }

    /** Returns the index of the primary cell's last PDCCH, else that of its SPS PDSCH; or {@link #ABSENT}. */
    public int lastOfPrimary() {
        int pdcchs = sizeOf(0) - (sps() == ABSENT ? 0 : 1);
        return find(0, pdcchs);
    }

    public int sizeOf(int cell) {
        int transmissions = 0;
        for (int index = 0; index < size; index++) {
            transmissions += sent[index].cell == cell ? 1 : 0;
        }
        return transmissions;
    }

    /** Returns all blocks of a transmission; none for {@link #ABSENT}. */
    public long blocks(int index) {
        return blocks(index, 0b11);
    }

    /** Returns those blocks of a transmission that have a bit in {@code codewords}. */
    public long blocks(int index, int codewords) {
        return index == ABSENT ? 0 : (long) (codewords & ((1 << sent[index].blocks) - 1)) << (2 * index);
    }

    /** Returns a bit for each codeword of a transmission that is in a set of blocks. */
    public static int codewords(long blocks, int index) {
        return (int) (blocks >> (2 * index)) & 0b11;
    }

    public long blocksOfCell(int cell) {
        long blocks = 0;
        for (int index = 0; index < size; index++) {
            blocks |= sent[index].cell == cell ? blocks(index) : 0;
        }
        return blocks;
    }

    /** Reads bits that are one for each block of a single transmission. */
    public long readRaw(int index, Uci uci) {
        return index != ABSENT && uci.ackLength() == sent[index].blocks ? blocks(index, uci.ack()) : 0;
    }
}
