package io.harqline.simulator.internal.model;

/** A period and an offset, in subframes, as RRC gives them with one index. */
record Periodicity(int period, int offset) {
    /** The tables of such indices list their periods, and give each as many indices as it has offsets. */
    static Periodicity ofIndex(int index, int... periods) {
        int row = 0;
        int offset = index;
        while (offset >= periods[row]) {
            offset -= periods[row++];
        }
        return new Periodicity(periods[row], offset);
    }

    boolean isDue(long tti) {
        return tti % period == offset;
    }
}
