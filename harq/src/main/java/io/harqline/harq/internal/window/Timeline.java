package io.harqline.harq.internal.window;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.PdcchKind;
import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One UE's recent and coming subframes, as a ring of packed words: the events as they were published, and the receptions
 * and PUSCHs that follow from them. A subframe's words are its {@link Contents}, its {@link Uplink}, a {@link Reception}
 * for each cell, and the {@link Place}s of its events.
 */
public final class Timeline {
    /** Enough for the longest window behind the last complete subframe and the horizon ahead of it. */
    private static final int SUBFRAMES = 64;

    private static final int WINDOWS = 16;

    private static final int CONTENTS = 0;
    private static final int UPLINK = 1;
    private static final int RECEPTIONS = 2;
    private static final int PLACES = RECEPTIONS + Plan.MAX_CELLS;
    private static final int WORDS = PLACES + Place.WORDS;

    private final int mask;
    private final int[] words;
    private final WindowSums sums;
    private final @Nullable Plan[] plans;
    private final int[] moving = new int[Plan.MAX_CELLS];

    public Timeline() {
        this(SUBFRAMES, WINDOWS);
    }

    /** Both sizes are powers of two. */
    public Timeline(int subframes, int windows) {
        sums = new WindowSums(windows);
        mask = subframes - 1;
        words = new int[subframes * WORDS];
        plans = new Plan[subframes];
    }

    public WindowSums sums() {
        return sums;
    }

    /** Returns the {@link Contents} of a subframe. */
    public int contents(long tti) {
        return words[start(tti) + CONTENTS];
    }

    /** Notes that the primary cell's PDCCH of a subframe was taken as an SPS activation or release. */
    public void markSpsCommand(long tti) {
        words[start(tti) + CONTENTS] |= Contents.SPS_COMMAND;
    }

    /** Keeps a published event in its place. */
    public void store(long tti, int event) {
        int cell = Event.cell(event);
        // A call for each place, so that the compiler sees it as a constant.
        switch (Event.type(event)) {
            case Event.PDCCH -> {
                put(tti, cell, Place.PDCCH, event);
                words[start(tti) + CONTENTS] |= cell == 0 && Event.isActivation(event) ? Contents.ACTIVATION : 0;
            }
            case Event.PDSCH -> {
                if (Event.isSps(event)) {
                    put(tti, 0, Place.SPS_PDSCH, event);
                } else {
                    put(tti, cell, Place.PDSCH, event);
                }
            }
            case Event.UL_GRANT -> put(tti, cell, Place.ofGrant(event), event);
            case Event.PHICH -> put(tti, cell, Place.ofPhich(event), event);
            case Event.PUSCH -> put(tti, cell, Place.STATED_PUSCH, event);
            case Event.SR -> put(tti, 0, Place.SR, event);
            case Event.CSI -> put(tti, cell, Place.CSI, event);
            default -> put(tti, 0, Place.RESET, event);
        }
    }

    public void put(long tti, int cell, Place place, int event) {
        putEntry(start(tti), cell, place, place.entryOf(event));
    }

    private void putEntry(int start, int cell, Place place, int entry) {
        place.add(words, start + PLACES, cell, entry);
        words[start + CONTENTS] |= place.flag() << cell;
    }

    /** Returns what a place holds, or 0. */
    public int entry(long tti, int cell, Place place) {
        return place.get(words, start(tti) + PLACES, cell);
    }

    /** Returns the event in a place that holds one. */
    public int event(long tti, int cell, Place place) {
        return place.event(entry(tti, cell, place), cell);
    }

    /** Moves what each cell has in a place to that cell's position in a {@link CellMap}. */
    public void move(long tti, Place place, int map) {
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            moving[cell] = entry(tti, cell, place);
            place.clear(words, start(tti) + PLACES, cell);
        }
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            if (moving[cell] != 0 && CellMap.position(map, cell) != CellMap.DROPPED) {
                putEntry(start(tti), CellMap.position(map, cell), place, moving[cell]);
            }
        }
    }

    /** Returns a {@link Reception}, or 0. */
    public int reception(long tti, int cell) {
        return words[start(tti) + RECEPTIONS + cell];
    }

    public void setReception(long tti, int cell, int reception) {
        int start = start(tti);
        words[start + RECEPTIONS + cell] = reception;
        words[start + CONTENTS] = Contents.withReception(words[start + CONTENTS], cell, Reception.count(reception));
    }

    /** Returns an {@link Uplink} word. */
    public int uplink(long tti) {
        return words[start(tti) + UPLINK];
    }

    public void setUplink(long tti, int uplink) {
        words[start(tti) + UPLINK] = uplink;
    }

    public void setPlan(long tti, Plan plan) {
        plans[(int) tti & mask] = plan;
        words[start(tti) + CONTENTS] |= Contents.CONFIG;
    }

    /** Returns the plan that starts in a subframe that has a configuration. */
    public Plan plan(long tti) {
        return requireNonNull(plans[(int) tti & mask]);
    }

    /** Gives events that would put a subframe in the state that it is in. */
    public void republish(long tti, EventSink sink) {
        int contents = contents(tti);
        if (contents == 0) {
            return;
        }
        if (Contents.hasConfig(contents)) {
            sink.configure(tti, plan(tti).config());
        }
        republish(tti, 0, Place.RESET, sink);
        republish(tti, 0, Place.SR, sink);
        if (Contents.hasActivation(contents) && Place.isContradicted(entry(tti, 0, Place.PDCCH))) {
            sink.submit(tti, Event.pdcch(0, 0, 0, 0, PdcchKind.SPS_ACTIVATION));
        }
        int cells = Contents.downlinkCells(contents)
                | Contents.grantCells(contents)
                | Contents.puschCells(contents)
                | Contents.csiCells(contents);
        for (; cells != 0; cells &= cells - 1) {
            int cell = Integer.numberOfTrailingZeros(cells);
            republish(tti, cell, Place.PDCCH, sink);
            republish(tti, cell, Place.PDSCH, sink);
            republish(tti, cell, Place.SPS_PDSCH, sink);
            for (int index = 0; index < Place.GRANT_AND_PHICH_PLACES; index++) {
                republish(tti, cell, Place.grantOrPhich(index), sink);
            }
            republish(tti, cell, Place.STATED_PUSCH, sink);
            republish(tti, cell, Place.CSI, sink);
        }
    }

    private void republish(long tti, int cell, Place place, EventSink sink) {
        int entry = entry(tti, cell, place);
        if (entry != 0) {
            sink.submit(tti, place.event(entry, cell));
        }
        if (Place.isContradicted(entry)) {
            sink.submit(tti, Event.contradiction(place.event(entry, cell)));
        }
    }

    /** Empties a subframe, so that the ring can use its words again. */
    public void clear(long tti) {
        int start = start(tti);
        if (words[start + CONTENTS] != 0) {
            Arrays.fill(words, start, start + WORDS, 0);
        }
    }

    private int start(long tti) {
        return ((int) tti & mask) * WORDS;
    }
}
