package io.harqline.importers.internal.srsue;

/** The subframes and the PUCCH resources in which something periodic was sent. */
final class Occasions {
    /** Every period of SR and of CQI reports divides this. */
    private static final int CYCLE = 640;

    /** A UE that is wrong now and then must not hide its period. */
    private static final double MOST = 0.9;

    record Pattern(int period, int offset) {}

    final Votes resource = new Votes();
    private final int[] counts = new int[CYCLE];
    private int total;

    void add(long tti) {
        counts[(int) (tti % CYCLE)]++;
        total++;
    }

    boolean isEmpty() {
        return total == 0;
    }

    /** Returns the longest period that accounts for most of them. */
    Pattern pattern() {
        for (int period = CYCLE; period > 1; period--) {
            for (int offset = 0; offset < period && CYCLE % period == 0; offset++) {
                int count = 0;
                for (int place = offset; place < CYCLE; place += period) {
                    count += counts[place];
                }
                if (count >= MOST * total) {
                    return new Pattern(period, offset);
                }
            }
        }
        return new Pattern(1, 0);
    }
}
