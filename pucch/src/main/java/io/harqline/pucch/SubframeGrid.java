package io.harqline.pucch;

import java.util.Arrays;

/**
 * The resource elements of one subframe on one antenna port, as interleaved I and Q. Slots are 0 and 1.
 *
 * <p>Every PUCCH symbol is a sequence of 12 values times a phase that grows evenly over the subcarriers, so the phases
 * are added as integers and looked up once for each element.
 */
final class SubframeGrid {
    static final int SUBCARRIERS = 12;
    static final int FLOATS_PER_SYMBOL = 2 * SUBCARRIERS;

    private static final int GROUPS = 30;
    // Room for the sum of two phases; a power of two, so that a mask stands in for the bounds check.
    private static final int CIRCLE = 256;
    private static final int MASK = 2 * CIRCLE - 1;

    // The unit circle, then the same at 1 / sqrt(2) for two antenna ports.
    private static final float[] COS = new float[2 * CIRCLE];
    private static final float[] SIN = new float[2 * CIRCLE];
    // The phase of each subcarrier: for each cyclic shift, and for each base sequence under each cyclic shift.
    private static final byte[] RAMPS = new byte[SUBCARRIERS * SUBCARRIERS];
    private static final byte[] SHIFTED_SEQUENCES = new byte[GROUPS * RAMPS.length];

    static {
        for (int i = 0; i <= MASK; i++) {
            double amplitude = i < CIRCLE ? 1 : Math.sqrt(0.5);
            COS[i] = (float) (amplitude * Phase.cos(i % CIRCLE));
            SIN[i] = (float) (amplitude * Phase.sin(i % CIRCLE));
        }
        for (int shift = 0; shift < SUBCARRIERS; shift++) {
            for (int k = 0; k < SUBCARRIERS; k++) {
                int ramp = shift * k % SUBCARRIERS * (Phase.TURN / SUBCARRIERS);
                RAMPS[shift * SUBCARRIERS + k] = (byte) ramp;
                for (int u = 0; u < GROUPS; u++) {
                    SHIFTED_SEQUENCES[(u * SUBCARRIERS + shift) * SUBCARRIERS + k] =
                            (byte) ((BaseSequences.phase(u, k) + ramp) % Phase.TURN);
                }
            }
        }
    }

    final float[] iq;
    private final CellHopping hopping;
    private final int symbolsPerSlot;
    private int firstSlot;
    private int circle;

    SubframeGrid(PucchConfig config) {
        hopping = config.hopping;
        symbolsPerSlot = config.symbolsPerSlot();
        iq = new float[2 * symbolsPerSlot * FLOATS_PER_SYMBOL];
    }

    /** Starts a subframe. With two antenna ports each has half the power (TS 36.211 5.4.1, 5.5.2.2.1). */
    void begin(int subframe, boolean twoPorts) {
        firstSlot = 2 * subframe;
        circle = twoPorts ? CIRCLE : 0;
    }

    /** Writes the slot's base sequence, shifted by the cell's hop plus {@code shiftOffset}, and turned by a phase. */
    void putSequence(int slot, int symbol, int shiftOffset, int phase) {
        int shift = (hopping.cyclicShift(firstSlot + slot, symbol) + shiftOffset) % SUBCARRIERS;
        int sequence = (hopping.group(firstSlot + slot) * SUBCARRIERS + shift) * SUBCARRIERS;
        int origin = circle + phase % Phase.TURN;
        int at = start(slot, symbol);
        for (int k = 0; k < SUBCARRIERS; k++) {
            int angle = (origin + SHIFTED_SEQUENCES[sequence + k]) & MASK;
            iq[at + 2 * k] = COS[angle];
            iq[at + 2 * k + 1] = SIN[angle];
        }
    }

    /**
     * Writes a data symbol of format 3 from the DFT of the slot's unshifted data. The cell's hop shifts the data before
     * the DFT (TS 36.211 5.4.2A), which is a phase ramp after it, and its top two bits add quarter turns.
     */
    void putSpectrum(int slot, int symbol, float[] spectrum, int phase) {
        int hop = hopping.cyclicShift(firstSlot + slot, symbol);
        int ramp = hop % SUBCARRIERS * SUBCARRIERS;
        int origin = circle + (phase + hop / 64 * Phase.QUARTER) % Phase.TURN;
        int at = start(slot, symbol);
        for (int k = 0; k < SUBCARRIERS; k++) {
            int angle = (origin + RAMPS[ramp + k]) & MASK;
            float re = spectrum[2 * k];
            float im = spectrum[2 * k + 1];
            float cos = COS[angle];
            float sin = SIN[angle];
            iq[at + 2 * k] = re * cos - im * sin;
            iq[at + 2 * k + 1] = re * sin + im * cos;
        }
    }

    /** Leaves the last symbol to the SRS. */
    void clearLastSymbol() {
        Arrays.fill(iq, iq.length - FLOATS_PER_SYMBOL, iq.length, 0);
    }

    private int start(int slot, int symbol) {
        return (slot * symbolsPerSlot + symbol) * FLOATS_PER_SYMBOL;
    }
}
