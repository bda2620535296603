package io.harqline.explain.internal.report;

/** The uplink subframes that a page shows in detail, both ends included. */
public record DetailRange(long from, long to) {
    /** Leaves the choice to the report. */
    public static final DetailRange ALL = new DetailRange(0, Long.MAX_VALUE);

    boolean contains(long tti) {
        return tti >= from && tti <= to;
    }
}
