package io.harqline.importers.internal.qualcomm;

/**
 * Follows the timeAlignmentTimer (TS 36.321 5.2), which no packet states. It starts with each timing advance, and has
 * expired if its time is up and the modem then falls silent.
 */
final class AlignmentTimer {
    /** How many subframes late a modem may act on the expiry. It applies a timing advance after 6 (TS 36.213 4.2.3). */
    static final int TOLERANCE = 8;

    private static final long NEVER = Long.MAX_VALUE;

    private final RecentRecords records;
    private long due = NEVER;
    private long stoppedAt = NEVER;

    AlignmentTimer(RecentRecords records) {
        this.records = records;
    }

    /** Returns whether it was stopped. {@code length} is 0 for infinity, and a later change of it leaves this run alone. */
    boolean start(long tti, int length) {
        boolean wasStopped = stoppedAt != NEVER;
        due = length == 0 ? NEVER : tti + length;
        stoppedAt = NEVER;
        return wasStopped;
    }

    /** Returns the subframe from {@code tti} on in which its time is up, or {@link Long#MAX_VALUE}. */
    long due(long tti) {
        return due >= tti ? due : NEVER;
    }

    /** Returns whether it expires in a subframe. */
    boolean expires(long tti) {
        if (records.hasEnded(Packet.MAC, tti) || records.mayLack(Packet.MAC, tti, tti)) {
            due = NEVER; // A command may have come unseen.
        }
        if (tti < due) {
            return false;
        }
        due = NEVER;
        stoppedAt = transmitsBeforeNextAdvance(tti) ? NEVER : tti;
        return stoppedAt == tti;
    }

    /** Returns whether the modem transmits although the timer is stopped, so that the log must lack a timing advance. */
    boolean hasStartedUnseen(long tti) {
        return tti - TOLERANCE > stoppedAt && records.at(tti).hasTransmission();
    }

    private boolean transmitsBeforeNextAdvance(long tti) {
        return records.after(tti, QualcommImport.LOOK_AHEAD).entrySet().stream()
                .takeWhile(entry -> !entry.getValue().hasTimingAdvance())
                .anyMatch(entry ->
                        entry.getKey() > tti + TOLERANCE && entry.getValue().hasTransmission());
    }
}
