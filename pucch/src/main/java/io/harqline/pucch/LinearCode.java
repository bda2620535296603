package io.harqline.pucch;

import java.util.function.IntToLongFunction;

/** A binary linear code of up to 24 input and 64 output bits, applied with one table read for each input byte. */
final class LinearCode {
    private final long[] wordOfByte = new long[3 * 256];

    /** Creates the code in which input bit {@code n} alone gives the word {@code basis(n)}. */
    LinearCode(int inputBits, IntToLongFunction basis) {
        for (int n = 0; n < inputBits; n++) {
            long word = basis.applyAsLong(n);
            for (int value = 0; value < 256; value++) {
                if (((value >>> (n % 8)) & 1) != 0) {
                    wordOfByte[256 * (n / 8) + value] ^= word;
                }
            }
        }
    }

    long encode(int bits) {
        return wordOfByte[bits & 0xFF]
                ^ wordOfByte[256 + ((bits >>> 8) & 0xFF)]
                ^ wordOfByte[512 + ((bits >>> 16) & 0xFF)];
    }
}
