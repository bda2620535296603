package io.harqline.pucch;

import io.harqline.pucch.internal.GoldSequence;
import java.nio.FloatBuffer;

/**
 * Turns one UE's UCI into the PUCCH resource elements of a subframe, DMRS included (TS 36.211 5.4 and 5.5.2.2).
 *
 * <p>The output is the subframe's 14 or 12 SC-FDMA symbols in time order, each with 12 subcarriers from the lowest up,
 * each as I then Q. Subcarrier {@code k} of symbol {@code l} is thus at {@code offset + 24 * l + 2 * k}, and belongs on
 * subcarrier {@code 12 * prb + k} of the band, with the {@link #prb} of its slot. The amplitude factor is 1, for the
 * host's power control to scale; with two antenna ports, each has {@code 1 / sqrt(2)}.
 *
 * <p>A modulator belongs to one thread at a time. It keeps no reference to the UCI or the buffer, and allocates only to
 * refuse a call. A refused call leaves the buffer as it was.
 */
public final class PucchModulator {
    private static final int SUBFRAMES = 10;

    private final PucchConfig config;
    private final long[] scrambling = new long[SUBFRAMES];
    private final SubframeGrid grid;
    private final Format1Mapper format1;
    private final Format2Mapper format2;
    private final Format3Mapper format3;

    /**
     * Computes what depends only on the cell and the UE, which is not work for a thread with a deadline.
     *
     * @param cRnti the C-RNTI, 0 to 65535, which scrambles formats 2, 2a, 2b and 3
     * @throws IllegalArgumentException if the C-RNTI is out of range
     */
    public PucchModulator(PucchConfig config, int cRnti) {
        Require.inRange("the C-RNTI", cRnti, 0, 0xFFFF);
        this.config = config;
        for (int subframe = 0; subframe < SUBFRAMES; subframe++) {
            int cInit = (((subframe + 1) * (2 * config.physCellId + 1)) << 16) + cRnti;
            scrambling[subframe] = new GoldSequence(cInit).next(PucchCoder.codedLength(PucchFormat.F3));
        }
        grid = new SubframeGrid(config);
        format1 = new Format1Mapper(config);
        format2 = new Format2Mapper(config);
        format3 = new Format3Mapper(config);
        // A dry run loads the classes and builds their tables, so that the first real subframe waits for neither.
        fillGrid(new Uci().onPucch(PucchFormat.F3, 0, Uci.NO_RESOURCE).setAck(0, 1), 0, false, 0);
        PucchCoder.encode(new Uci().onPucch(PucchFormat.F1, 0, Uci.NO_RESOURCE));
    }

    /** Returns the number of floats that a call writes: 336 with the normal prefix, 288 with the extended one. */
    public int floatsPerSubframe() {
        return grid.iq.length;
    }

    /** Does the same as {@link #modulate(Uci, int, boolean, int, float[], int)}, shortened if {@link Uci#isShortened} says so. */
    public void modulate(Uci uci, int subframe, int port, float[] iq, int offset) {
        modulate(uci, subframe, uci.isShortened(), port, iq, offset);
    }

    /** Does the same as {@link #modulate(Uci, int, boolean, int, FloatBuffer, int)}, shortened if {@link Uci#isShortened} says so. */
    public void modulate(Uci uci, int subframe, int port, FloatBuffer iq, int offset) {
        modulate(uci, subframe, uci.isShortened(), port, iq, offset);
    }

    /**
     * Writes the {@link #floatsPerSubframe} floats of one antenna port.
     *
     * @param subframe the subframe within the radio frame, 0 to 9
     * @param shortened whether the last symbol is left to the SRS and written as zeros (TS 36.213 8.2); formats 2, 2a
     *     and 2b have no shortened form and ignore it
     * @param port 0, or 1 for the second antenna port of a UCI that has a {@link Uci#resourceP1}
     * @param offset the index of the first float to write
     * @throws IllegalArgumentException if the UCI is not on PUCCH or does not fit its format or the cell's prefix, the
     *     port's resource is not in the band, the buffer is too small, or an argument is out of range
     */
    public void modulate(Uci uci, int subframe, boolean shortened, int port, float[] iq, int offset) {
        Require.room(iq.length, offset, grid.iq.length, "floats");
        fillGrid(uci, subframe, shortened, port);
        System.arraycopy(grid.iq, 0, iq, offset, grid.iq.length);
    }

    /**
     * Does the same as {@link #modulate(Uci, int, boolean, int, float[], int)} for a buffer, which may be direct. The
     * floats go from index {@code offset} on, below the limit, and the position stays as it is. Memory that a driver
     * reads needs {@link java.nio.ByteOrder#nativeOrder}, which is not the default of a {@code ByteBuffer}.
     *
     * @throws IllegalArgumentException also if the buffer is read-only
     */
    public void modulate(Uci uci, int subframe, boolean shortened, int port, FloatBuffer iq, int offset) {
        if (iq.isReadOnly()) {
            throw new IllegalArgumentException("the buffer is read-only");
        }
        Require.room(iq.limit(), offset, grid.iq.length, "floats");
        fillGrid(uci, subframe, shortened, port);
        iq.put(offset, grid.iq);
    }

    /**
     * Returns the physical resource block, from 0 at the lower edge of the band (TS 36.211 5.4.3).
     *
     * @param port 0, or 1 for the second antenna port, whose block may differ
     * @param slot 0 or 1, within the subframe
     * @throws IllegalArgumentException if the UCI is not on PUCCH, the port's resource is not in the band, or an
     *     argument is out of range
     */
    public int prb(Uci uci, int port, int slot) {
        Require.inRange("the slot", slot, 0, 1);
        int m = block(PucchPayload.format(uci), resource(uci, port));
        return ((m + slot) & 1) == 0 ? m / 2 : config.ulBandwidth - 1 - m / 2;
    }

    private void fillGrid(Uci uci, int subframe, boolean shortened, int port) {
        Require.inRange("the subframe", subframe, 0, SUBFRAMES - 1);
        long scrambled = PucchCoder.encode(uci) ^ scrambling[subframe];
        PucchFormat format = uci.format();
        int resource = resource(uci, port);
        block(format, resource); // refuses a resource that the cell does not have
        grid.begin(subframe, uci.resourceP1() != Uci.NO_RESOURCE);
        switch (format) {
            case F1, F1A, F1B -> format1.map(grid, resource, Phase.ackSymbol(uci.ack(), uci.ackLength()), shortened);
            case F2, F2A, F2B -> {
                format2.checkPrefix(format, uci.ackLength());
                format2.map(grid, resource, scrambled, Phase.ackSymbol(uci.ack(), uci.ackLength()));
            }
            case F3 -> format3.map(grid, resource, scrambled, shortened);
        }
    }

    private static int resource(Uci uci, int port) {
        Require.inRange("the antenna port", port, 0, 1);
        int resource = port == 0 ? uci.resource() : uci.resourceP1();
        if (resource < 0) {
            throw new IllegalArgumentException(
                    resource == Uci.NO_RESOURCE
                            ? "this UCI has no PUCCH resource for antenna port " + port
                            : "the PUCCH resource is " + resource + ", but must not be negative");
        }
        return resource;
    }

    /** Returns m of TS 36.211 5.4.3, having checked that it lies in the band. */
    private int block(PucchFormat format, int resource) {
        int m = switch (format) {
            case F1, F1A, F1B -> format1.block(resource);
            case F2, F2A, F2B -> format2.block(resource);
            case F3 -> Format3Mapper.block(resource);
        };
        if (m / 2 >= config.ulBandwidth) {
            throw new IllegalArgumentException("resource " + resource + " of PUCCH format " + format.label()
                    + " falls outside the band: it needs PRB " + m / 2 + ", but ul-Bandwidth is " + config.ulBandwidth
                    + " (TS 36.211 5.4.3)");
        }
        return m;
    }
}
