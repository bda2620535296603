package io.harqline.replay.internal.journal;

import io.harqline.harq.internal.event.Checkpoint;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.internal.sbe.Version1SnapshotDecoder;

/** Reads a snapshot of format version 1, which has one stretch of uplink subframes uncertain for each kind of loss. */
final class Version1Snapshot {
    private static final long UNTIL_MADE_UP_FOR = Long.MAX_VALUE;

    /** The kinds of its four stretches while they have no end: events, events far ahead, configurations and SPS. */
    private static final int[] OPEN_KINDS = {
        Checkpoint.LOST_EVENTS, Checkpoint.LOST_EVENTS, Checkpoint.LOST_CONFIGS, Checkpoint.LOST_SPS
    };

    private Version1Snapshot() {}

    static void read(Version1SnapshotDecoder message, Checkpoint state) {
        state.firstTti = message.firstTti();
        state.complete = message.complete();
        state.spsIndex = message.spsIndex();
        state.spsSince = 0;
        state.pendingSps = 0;
        state.repetition = message.repetition();
        state.clearLosses();
        for (int stretch = 0; stretch < OPEN_KINDS.length; stretch++) {
            long from = message.losses(3 * stretch);
            long through = message.losses(3 * stretch + 1);
            long lastLoss = message.losses(3 * stretch + 2);
            if (through == UNTIL_MADE_UP_FOR) {
                state.addLoss(OPEN_KINDS[stretch], from, lastLoss);
            } else if (through >= 0) {
                int kind =
                        OPEN_KINDS[stretch] == Checkpoint.LOST_SPS ? Checkpoint.PAST_LOST_SPS : Checkpoint.LOST_EVENTS;
                state.addLoss(kind, from, through - Limits.LONGEST_DELAY);
            }
        }
    }
}
