package io.harqline.harq.internal.control;

import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.reasons.TpcField;
import io.harqline.harq.internal.reasons.TpcField.Dci;
import io.harqline.harq.internal.reasons.TpcField.Use;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.window.Place;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.pucch.internal.Epdcch;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;

/** Lists the TPC fields of the window that {@link PowerCommands} read last, off the deadline path. */
record TpcFields(Timeline timeline, PowerCommands commands, long since, IntPredicate counts) {
    List<TpcField> of(long tti, AssociationSet set) {
        List<TpcField> fields = new ArrayList<>();
        for (int i = 0; i < commands.size(); i++) {
            long received = tti - set.delayInTimeOrder(i);
            if (timeline.holds(received, Place.PDCCH) && !timeline.holds(received, Place.PDCCH_LEFT_OUT)) {
                int pdcch = timeline.event(received, 0, Place.PDCCH);
                Dci dci = Epdcch.isEpdcch(Event.location(pdcch)) ? Dci.EPDCCH : Dci.PDCCH;
                Use otherwise = Event.isSpsCommand(pdcch) ? Use.SPS : Use.ARI;
                fields.add(field(received, dci, Event.tpc(pdcch), commands.isFromPdcch(i), commands.db(i), otherwise));
            }
            if (Place.isSound(timeline.entry(received, 0, Place.TPC))) {
                int tpc = timeline.event(received, 0, Place.TPC);
                Dci dci = ControlEvent.tpcFormat(tpc) == TpcFormat.FORMAT_3 ? Dci.FORMAT_3 : Dci.FORMAT_3A;
                fields.add(field(
                        received,
                        dci,
                        ControlEvent.tpcField(tpc),
                        commands.isFromDci3(i),
                        commands.db(i),
                        Use.OVERRIDDEN));
            }
        }
        return fields;
    }

    private TpcField field(long received, Dci dci, int value, boolean isCommand, int db, Use otherwise) {
        return isCommand
                ? new TpcField(received, dci, value, db == 0 || counts.test(db) ? Use.COUNTED : Use.AT_LIMIT, db)
                : new TpcField(received, dci, value, received < since ? Use.DROPPED : otherwise, 0);
    }
}
