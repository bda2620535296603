package io.harqline.pucch;

import java.util.Arrays;

/** Reads a table of numbers that stands in the source as the standard prints it. */
final class TableText {
    private TableText() {}

    /** Returns the numbers to the right of the bar on each line; what is left of it only labels the row. */
    static int[][] rows(String text) {
        return text.lines()
                .map(line -> line.substring(line.indexOf('|') + 1).strip().split(" +"))
                .map(cells -> Arrays.stream(cells).mapToInt(Integer::parseInt).toArray())
                .toArray(int[][]::new);
    }
}
