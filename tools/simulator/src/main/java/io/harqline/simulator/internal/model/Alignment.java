package io.harqline.simulator.internal.model;

/** The eNB's copy of the UE's timeAlignmentTimer (TS 36.321 5.2). It remembers the latest time that the timer stopped. */
public final class Alignment {
    private long stop = -1;
    private long start = -1;
    private long restored = -1;
    private boolean restoredByChange;

    /** The timer stops and starts in these subframes, and SR, CSI and SRS are set up again in {@code restored}. */
    public void lose(long stop, long start, long restored) {
        this.stop = stop;
        this.start = start;
        this.restored = restored;
        restoredByChange = false;
    }

    /** Any configuration sets them up again. */
    public void configured(long tti) {
        if (tti <= restored) {
            restored = tti;
            restoredByChange = true;
        }
    }

    public boolean isAligned(long tti) {
        return tti < stop || tti >= start;
    }

    public boolean startsIn(long tti) {
        return tti == start;
    }

    public boolean isReleased(long tti) {
        return tti >= stop && tti < restored;
    }

    /** Returns whether the UE needs its configuration again in this subframe, since it has had no other. */
    public boolean needsConfigurationIn(long tti) {
        return tti == restored && !restoredByChange;
    }
}
