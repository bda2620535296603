package io.harqline.replay.internal.playback;

/** Uplink subframes, both ends included. */
public record Range(long from, long to) {
    public static final Range ALL = new Range(0, Long.MAX_VALUE);

    public boolean contains(long tti) {
        return tti >= from && tti <= to;
    }
}
