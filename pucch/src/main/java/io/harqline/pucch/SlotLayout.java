package io.harqline.pucch;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which symbols of a slot carry data and which the DMRS (TS 36.211 Table 5.5.2.2.2-1). */
final class SlotLayout {
    final int[] dmrs;
    final int[] data;

    private SlotLayout(int symbols, int... dmrs) {
        this.dmrs = dmrs;
        this.data = IntStream.range(0, symbols)
                .filter(symbol -> Arrays.binarySearch(dmrs, symbol) < 0)
                .toArray();
    }

    static SlotLayout format1(PucchConfig config) {
        return config.extendedPrefix ? new SlotLayout(6, 2, 3) : new SlotLayout(7, 2, 3, 4);
    }

    static SlotLayout formats2And3(PucchConfig config) {
        return config.extendedPrefix ? new SlotLayout(6, 3) : new SlotLayout(7, 1, 5);
    }
}
