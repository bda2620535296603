package io.harqline.replay.internal.run;

import io.harqline.harq.EventKind;
import io.harqline.harq.internal.event.Event;
import io.harqline.replay.internal.parse.TraceLine;
import java.util.ArrayList;
import java.util.List;

/** Remembers where recent events stood in the trace. The stage finds an event impossible only once its subframe is complete. */
final class LineLog {
    private static final int SIZE = 1 << 17;
    private static final int MOST_LINES = 8;

    private final long[] ttis = new long[SIZE];
    private final long[] places = new long[SIZE];
    private final long[] lines = new long[SIZE];
    private long count;

    void add(TraceLine line) {
        int index = (int) (count++ & (SIZE - 1));
        ttis[index] = line.tti;
        places[index] = place(line.ue, Event.cell(line.event), Event.type(line.event));
        lines[index] = line.number;
    }

    /** Returns the numbers of the lines with such an event, in rising order; none if they are too long ago. */
    List<Long> find(int ue, long tti, int cell, EventKind event) {
        List<Long> found = new ArrayList<>();
        long place = place(ue, cell, event.ordinal());
        for (long i = count - 1; i >= Math.max(0, count - SIZE) && found.size() < MOST_LINES; i--) {
            int index = (int) (i & (SIZE - 1));
            if (ttis[index] < tti) {
                break;
            }
            if (ttis[index] == tti && places[index] == place) {
                found.add(0, lines[index]);
            }
        }
        return found;
    }

    private static long place(int ue, int cell, int type) {
        return (long) ue << 8 | (long) cell << 4 | type;
    }
}
