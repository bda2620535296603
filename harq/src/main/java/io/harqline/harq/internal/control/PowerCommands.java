package io.harqline.harq.internal.control;

import io.harqline.harq.AckMode;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.pucch.internal.Epdcch;

/** The power command of each downlink subframe that an uplink subframe answers (5.1.2.1). */
final class PowerCommands {
    /** Table 5.1.2.1-1, and for format 3A Table 5.1.2.1-2. */
    private static final int[] TWO_BITS = {-1, 0, 1, 3};

    private static final int[] ONE_BIT = {-1, 1};

    private final Timeline timeline;

    // Of the window that was read last, by position in time.
    private final byte[] commands = new byte[10];
    private int fromPdcch;
    private int fromDci3;
    private int size;

    PowerCommands(Timeline timeline) {
        this.timeline = timeline;
    }

    /** Reads the primary cell's window, which outside its uplink subframes is empty. Subframes before {@code since} give 0 dB. */
    void read(Plan plan, long tti, long since) {
        AssociationSet set = plan.timing(0).set(Frames.subframe(tti));
        boolean tpcMayBeAri =
                plan.config().ackMode() == AckMode.FORMAT3 && plan.timing(0).assignmentsHaveDai();
        boolean seenDai1 = false;
        fromPdcch = 0;
        fromDci3 = 0;
        size = set.size();
        for (int i = 0; i < size; i++) {
            long received = tti - set.delayInTimeOrder(i);
            int pdcch = timeline.event(received, 0, Place.PDCCH);
            boolean taken = timeline.holds(received, Place.PDCCH) && !timeline.holds(received, Place.PDCCH_LEFT_OUT);
            // An EPDCCH has its ARI in another field (10.1.3.2.2).
            boolean tpcIsAri =
                    tpcMayBeAri && (Event.dai(pdcch) > 1 || seenDai1) && !Epdcch.isEpdcch(Event.location(pdcch));
            seenDai1 |= taken && Event.dai(pdcch) == 1;
            int db = 0;
            if (received < since || (taken && Event.isSpsCommand(pdcch))) {
                // The TPC field of an SPS command is a resource index, or validates it.
            } else if (taken && !tpcIsAri) {
                db = TWO_BITS[Event.tpc(pdcch)];
                fromPdcch |= 1 << i;
            } else if (Place.isSound(timeline.entry(received, 0, Place.TPC))) {
                int dci = timeline.event(received, 0, Place.TPC);
                db = (ControlEvent.tpcFormat(dci) == TpcFormat.FORMAT_3 ? TWO_BITS : ONE_BIT)
                        [ControlEvent.tpcField(dci)];
                fromDci3 |= 1 << i;
            }
            commands[i] = (byte) db;
        }
    }

    int size() {
        return size;
    }

    /** Returns the command of the window's subframe {@code i}, counting from 0 for the earliest. */
    int db(int i) {
        return commands[i];
    }

    boolean isFromPdcch(int i) {
        return (fromPdcch >>> i & 1) != 0;
    }

    boolean isFromDci3(int i) {
        return (fromDci3 >>> i & 1) != 0;
    }
}
