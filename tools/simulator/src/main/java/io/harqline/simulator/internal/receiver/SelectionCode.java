package io.harqline.simulator.internal.receiver;

import java.util.Arrays;

/**
 * A channel selection table read from the receiving end. There is a row for each resource and in it a column for
 * b(0)b(1) = 00, 01, 10, 11. An entry is HARQ-ACK(0), HARQ-ACK(1)... with 1 for ACK; "-" is never sent.
 */
final class SelectionCode {
    static final int UNUSED = -1;

    /** Tables 10.1.2.2.1-3, -4 and -5. */
    private static final SelectionCode[] FDD = {
        new SelectionCode("00 - - 10", "01 - - 11"),
        new SelectionCode("000 010 100 110", "- 011 101 111", "000 - - 001"),
        new SelectionCode("0000 0100 1000 1100", "0110 0111 1110 1111", "1010 1011 1001 1101", "0001 0101 0010 0011")
    };

    /** Tables 10.1.3-2, -3 and -4. The last has two signals with three meanings each. */
    private static final SelectionCode[] RELEASE_8 = {
        new SelectionCode("- 10 00 -", "01 - 00 11"),
        new SelectionCode("- 100 000 101", "010 - 000 110", "001 000 011 111"),
        new SelectionCode(
                "- 1001 0000 1000",
                "0000 0100 1100|1101|1110 1111",
                "0010 1010 0110 0000",
                "0001 0011|0111|1011 0101 0000")
    };

    /** Tables 10.1.3-5, -6 and -7, which equal Tables 10.1.3.2-1, -2 and -3. */
    private static final SelectionCode[] TDD = {
        new SelectionCode("00 - - 10", "- 01 11 -"),
        new SelectionCode("000 - - 100", "- 010 110 -", "001 011 101 111"),
        new SelectionCode("0000 1001 1101 1000", "0111 0100 1100 1111", "0010 0110 1010 1110", "0001 0011 0101 1011")
    };

    /** Tables 10.1.3.2-5 and -6. Here an entry is o(0) to o(3): each cell's number of leading ACKs, in binary. */
    static final SelectionCode LEADING_ACKS = new SelectionCode(
            "0000 0110 1110 0100", "1011 1000 1100 1111", "0001 1001 0101 1101", "0010 0011 1010 0111");

    private final int[][][] meanings;

    private SelectionCode(String... rows) {
        meanings = Arrays.stream(rows)
                .map(row ->
                        Arrays.stream(row.split(" ")).map(SelectionCode::parse).toArray(int[][]::new))
                .toArray(int[][][]::new);
    }

    static SelectionCode fdd(int responses) {
        return FDD[responses - 2];
    }

    static SelectionCode release8(int responses) {
        return RELEASE_8[responses - 2];
    }

    static SelectionCode tdd(int responses) {
        return TDD[responses - 2];
    }

    /**
     * Returns the responses that are ACK, first lowest, or {@link #UNUSED}. Of several meanings it takes the one that
     * acknowledges all that was scheduled, and otherwise only what they agree on.
     *
     * @param bits b(0) and b(1), first lowest
     * @param scheduled the responses that can be ACK
     */
    int read(int resource, int bits, int scheduled) {
        int agreed = UNUSED;
        for (int acks : meanings[resource][swap(bits)]) {
            if (acks == scheduled) {
                return acks;
            }
            if ((acks & ~scheduled) == 0) {
                agreed &= acks;
            }
        }
        return agreed;
    }

    /** Returns the number that two bits, first lowest, spell with the first as the more significant. */
    static int swap(int bits) {
        return (bits & 1) << 1 | (bits >> 1 & 1);
    }

    private static int[] parse(String entry) {
        return Arrays.stream(entry.split("\\|"))
                .filter(meaning -> !meaning.equals("-"))
                .mapToInt(meaning ->
                        Integer.parseInt(new StringBuilder(meaning).reverse().toString(), 2))
                .toArray();
    }
}
