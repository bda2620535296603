package io.harqline.pucch;

import java.util.stream.IntStream;

/**
 * The transform precoding of format 3 (TS 36.211 5.4.2A): a DFT of 12 QPSK symbols. It is linear, so the result is the
 * sum of four stored spectra, one for each three symbols.
 */
final class QpskDft {
    private static final int SIZE = SubframeGrid.SUBCARRIERS;
    private static final int PARTS = 4;
    private static final int SYMBOLS_PER_PART = SIZE / PARTS;
    private static final int BITS_PER_PART = 2 * SYMBOLS_PER_PART;
    private static final int VALUES = 1 << BITS_PER_PART;

    private static final float[][] SPECTRA = IntStream.range(0, PARTS * VALUES)
            .mapToObj(i -> spectrumOfPart(i / VALUES, i % VALUES))
            .toArray(float[][]::new);

    private QpskDft() {}

    /** Writes the spectrum of the 24 lowest bits as interleaved I and Q, with a mean power of 1. */
    static void transform(int bits, float[] spectrum) {
        float[] a = stored(bits, 0);
        float[] b = stored(bits, 1);
        float[] c = stored(bits, 2);
        float[] d = stored(bits, 3);
        for (int i = 0; i < 2 * SIZE; i++) {
            spectrum[i] = (a[i] + b[i]) + (c[i] + d[i]);
        }
    }

    private static float[] stored(int bits, int part) {
        return SPECTRA[part * VALUES + ((bits >>> (part * BITS_PER_PART)) & (VALUES - 1))];
    }

    private static float[] spectrumOfPart(int part, int bits) {
        float[] spectrum = new float[2 * SIZE];
        for (int k = 0; k < SIZE; k++) {
            double re = 0;
            double im = 0;
            for (int i = 0; i < SYMBOLS_PER_PART; i++) {
                int time = part * SYMBOLS_PER_PART + i;
                int phase = Phase.qpsk(bits >>> (2 * i)) - time * k * (Phase.TURN / SIZE);
                re += Phase.cos(phase);
                im += Phase.sin(phase);
            }
            spectrum[2 * k] = (float) (re / Math.sqrt(SIZE));
            spectrum[2 * k + 1] = (float) (im / Math.sqrt(SIZE));
        }
        return spectrum;
    }
}
