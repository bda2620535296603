package io.harqline.importers.internal.srsue;

import io.harqline.importers.internal.rrc.RrcState;
import io.harqline.importers.internal.rrc.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one worker did: it read downlink subframe {@code tti} and prepared uplink subframe {@code tti + 4}. */
final class Subframe {
    /** The values of ServCellIndex, by which the arrays go. */
    static final int CARRIERS = Setup.CARRIERS;

    /** How far from a grant or a PHICH its PUSCH can be (TS 36.213 8.0, 9.1.2). */
    static final int PUSCH_REACH = 7;

    /** A DCI of format 0. {@code dai} is the value, 0 for none. */
    record Grant(int dai, int ulIndex, boolean csiRequest, long line) {}

    /** One {@code PHICH:} line. */
    record Indicator(boolean ack, long line) {}

    final long tti;
    final @Nullable Assignment[] assignments = new Assignment[CARRIERS];
    final @Nullable Grant[] grants = new Grant[CARRIERS];
    final @Nullable Transmission[] puschs = new Transmission[CARRIERS];

    @Nullable
    Transmission pucch;

    /** In their order, which is that of the carriers. */
    final List<Indicator> phichs = new ArrayList<>();

    /** With a grant or a PHICH, the PUSCHs of the uplink subframes within {@link #PUSCH_REACH}, the earliest first. */
    List<@Nullable Transmission[]> puschsAround = List.of();

    /** Whether the UE is in random access or connected. */
    boolean active;

    /** Whether lines may be missing, so that finding no transmission proves nothing. */
    boolean unfinished;

    /** Whether even a transmission that is logged cannot be held against the standard. */
    boolean uncertain;

    /** The line of an SRS that is sent with nothing else, or 0. */
    long srsLine;

    boolean macReset;

    /** Whether the timeAlignmentTimer expires here, and whether a timing advance then starts it. */
    boolean timerExpires;

    boolean timerStarts;

    /** What the log says of the configuration from here on, if that is news. */
    @Nullable
    RrcState change;

    Subframe(long tti) {
        this.tti = tti;
    }

    boolean hasGrantOrPhich() {
        return !phichs.isEmpty() || Arrays.stream(grants).anyMatch(Objects::nonNull);
    }

    /** Returns the PUSCH of the uplink subframe that is {@code delay} after this one. */
    @Nullable
    Transmission pusch(long delay, int carrier) {
        return Math.abs(delay) > PUSCH_REACH ? null : puschsAround.get((int) delay + PUSCH_REACH)[carrier];
    }

    /** Returns the first of its transmissions that has HARQ-ACK, or null. */
    @Nullable
    Transmission acknowledgement() {
        Transmission found = pucch != null && pucch.ackLength > 0 ? pucch : null;
        for (Transmission pusch : puschs) {
            found = found == null && pusch != null && pusch.ackLength > 0 ? pusch : found;
        }
        return found;
    }
}
