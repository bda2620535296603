package io.harqline.pucch.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * A channel selection table, written as rows and expanded into an array with an entry for every state.
 *
 * <p>A row reads {@code A ND x -> 1 10 / 0111}: the responses HARQ-ACK(0), (1), ... (A is ACK, N is NACK, D is DTX, ND
 * is either of the two, x is any), the index of the resource and b(0)b(1), or a dash for no transmission, and, where
 * the table has them, the bits o(0) to o(3) for PUSCH. A bar parts two cells, and {@code but} takes a pattern out.
 *
 * <p>A state holds two bits for each response, HARQ-ACK(0) lowest.
 */
public final class SelectionTable {
    public static final int DTX = 0;
    public static final int NACK = 1;
    public static final int ACK = 3;

    private static final int SILENT = 4;
    private static final int BITS_SHIFT = 3;
    private static final int PUSCH_SHIFT = 5;
    private static final int ROW_SHIFT = 9;

    private final String name;
    private final int responses;
    private final List<String> rows;
    private final char[] entries;

    SelectionTable(String name, String text) {
        this.name = name;
        this.rows = text.lines().toList();
        this.responses = words(patternOf(rows.get(0)).replace('|', ' ')).length;
        this.entries = new char[1 << (2 * responses)];
        for (int row = 1; row <= rows.size(); row++) {
            expand(row);
        }
    }

    /** Returns the table's number in TS 36.213. */
    public String name() {
        return name;
    }

    /** Returns how many responses a state has. */
    public int responses() {
        return responses;
    }

    /** Returns the entry for a state, to be taken apart by the static methods. */
    public int lookUp(int state) {
        return entries[state];
    }

    /** Returns the responses of a row, counted from 1, as they are written. */
    public String pattern(int row) {
        return String.join(" ", words(patternOf(rows.get(row - 1))));
    }

    public static boolean transmits(int entry) {
        return (entry & SILENT) == 0;
    }

    /** Returns the j of n(1)PUCCH,j. */
    public static int resourceIndex(int entry) {
        return entry & 3;
    }

    /** Returns b(0)b(1). */
    public static int bits(int entry) {
        return (entry >>> BITS_SHIFT) & 3;
    }

    /** Returns o(0) to o(3). */
    public static int puschBits(int entry) {
        return (entry >>> PUSCH_SHIFT) & 15;
    }

    /** Returns the first row that matches, counted from 1. */
    public static int row(int entry) {
        return entry >>> ROW_SHIFT;
    }

    private void expand(int row) {
        String text = rows.get(row - 1);
        int result = parseResult(text.substring(text.indexOf("->") + 2));
        String[] cells = patternOf(text).split("\\|", -1);
        List<Integer> secondCell = cells.length == 1 ? List.of(0) : statesOf(cells[1]);
        for (int first : statesOf(cells[0])) {
            for (int second : secondCell) {
                // Each of two cells has half of the responses, at two bits each.
                int state = first | second << responses;
                if (entries[state] == 0) {
                    entries[state] = (char) (result | row << ROW_SHIFT);
                } else if ((entries[state] & ((1 << ROW_SHIFT) - 1)) != result) {
                    throw new IllegalArgumentException("Table " + name + ": rows " + row(entries[state]) + " and " + row
                            + " overlap and disagree");
                }
            }
        }
    }

    private static int parseResult(String text) {
        String[] channels = text.split("/", -1);
        String[] pucch = words(channels[0]);
        int result =
                pucch[0].equals("-") ? SILENT : Integer.parseInt(pucch[0]) | (int) Bits.parse(pucch[1]) << BITS_SHIFT;
        return channels.length == 1 ? result : result | (int) Bits.parse(channels[1].strip()) << PUSCH_SHIFT;
    }

    private static List<Integer> statesOf(String pattern) {
        int but = pattern.indexOf("but");
        if (but >= 0) {
            List<Integer> states = statesOf(pattern.substring(0, but));
            states.removeAll(statesOf(pattern.substring(but + "but".length())));
            return states;
        }
        List<Integer> states = new ArrayList<>(List.of(0));
        String[] tokens = words(pattern);
        for (int j = 0; j < tokens.length; j++) {
            List<Integer> longer = new ArrayList<>();
            for (int state : states) {
                for (int response : responsesOf(tokens[j])) {
                    longer.add(state | response << (2 * j));
                }
            }
            states = longer;
        }
        return states;
    }

    private static int[] responsesOf(String token) {
        return switch (token) {
            case "A" -> new int[] {ACK};
            case "N" -> new int[] {NACK};
            case "D" -> new int[] {DTX};
            case "ND" -> new int[] {NACK, DTX};
            case "x" -> new int[] {ACK, NACK, DTX};
            default -> throw new IllegalArgumentException("not a response: " + token);
        };
    }

    private static String patternOf(String row) {
        return row.substring(0, row.indexOf("->"));
    }

    private static String[] words(String text) {
        return text.strip().split(" +", -1);
    }
}
