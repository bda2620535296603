package io.harqline.importers.internal.srsue;

import org.jspecify.annotations.Nullable;

/** What one worker did: it read downlink subframe {@code tti} and prepared uplink subframe {@code tti + 4}. */
final class Subframe {
    /** The values of ServCellIndex, by which the arrays go. */
    static final int CARRIERS = 8;

    /** A DCI of format 0. {@code dai} is the value, 0 for none. */
    record Grant(int dai, int ulIndex, boolean csiRequest) {}

    final long tti;
    final @Nullable Assignment[] assignments = new Assignment[CARRIERS];
    final @Nullable Grant[] grants = new Grant[CARRIERS];
    final @Nullable Transmission[] puschs = new Transmission[CARRIERS];

    @Nullable
    Transmission pucch;

    /** The PHICH lines in their order, which is that of the carriers: a bit for each, 1 for ACK. */
    int phichAcks;

    int phichs;

    /** Whether the UE is in random access or connected. */
    boolean active;

    /** Whether lines may be missing, so that finding no transmission proves nothing. */
    boolean unfinished;

    /** Whether even a transmission that is logged cannot be held against the standard. */
    boolean uncertain;

    boolean macReset;
    boolean reconfigured;

    /** With {@link #reconfigured}, the new configuration; null if there is no usable one. */
    @Nullable
    Setup setup;

    Subframe(long tti) {
        this.tti = tti;
    }
}
