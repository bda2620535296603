package io.harqline.harq.internal;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One UE's recent and coming subframes, as a ring of packed words: the events as they were published, and the
 * receptions and PUSCHs that follow from them.
 */
public final class Timeline {
    /** Enough for the longest window behind the last complete subframe and the horizon ahead of it. */
    private static final int SUBFRAMES = 64;

    private static final int WINDOWS = 16;

    // A subframe's flags. The first five kinds have a bit for each cell.
    static final int HAS_DOWNLINK = 1;
    static final int HAS_GRANT = 1 << 5;
    static final int HAS_RECEPTION = 1 << 10;
    static final int HAS_PUSCH = 1 << 15;
    static final int HAS_CSI = 1 << 20;
    static final int HAS_SR = 1 << 25;
    static final int HAS_RESET = 1 << 26;
    static final int HAS_CONFIG = 1 << 27;
    static final int HAS_SPS_COMMAND = 1 << 28;
    static final int HAS_CHANGE = HAS_CONFIG | HAS_RESET;

    // A subframe's words: the flags, the control word, the uplink word, then four for each cell.
    static final int CONTROL_WORD = 1;
    static final int DOWNLINK_WORD = 4;
    static final int GRANT_WORD = 5;
    static final int PUSCH_WORD = 6;
    private static final int UPLINK_WORD = 2;
    private static final int RECEPTION_WORD = 3;
    private static final int CELL_WORDS = 4;
    private static final int WORDS = 3 + CELL_WORDS * Plan.MAX_CELLS;

    static final int ALL_CELLS = (1 << Plan.MAX_CELLS) - 1;

    private final int mask;
    private final int[] words;
    private final Tallies tallies;
    private final @Nullable Plan[] plans;

    Timeline() {
        this(SUBFRAMES, WINDOWS);
    }

    /** Both sizes are powers of two. */
    public Timeline(int subframes, int windows) {
        tallies = new Tallies(windows);
        mask = subframes - 1;
        words = new int[subframes * WORDS];
        plans = new Plan[subframes];
    }

    /** Returns a bit for each cell that has a flag of one of the first five kinds. */
    static int cells(int flags, int kind) {
        return flags >>> Integer.numberOfTrailingZeros(kind) & ALL_CELLS;
    }

    Tallies tallies() {
        return tallies;
    }

    int flags(long tti) {
        return words[start(tti)];
    }

    void addFlag(long tti, int flag) {
        words[start(tti)] |= flag;
    }

    /** Keeps a published event in its place. */
    public void store(long tti, int event) {
        int cell = Event.cell(event);
        switch (Event.type(event)) {
            case Event.PDCCH -> put(tti, cell, Place.PDCCH, event);
            case Event.PDSCH -> {
                if (Event.isSps(event)) {
                    put(tti, 0, Place.SPS_PDSCH, event);
                } else {
                    put(tti, cell, Place.PDSCH, event);
                }
            }
            case Event.UL_GRANT -> put(tti, cell, Place.GRANTS[Event.ulIndex(event)], event);
            case Event.PHICH -> put(tti, cell, Place.PHICHS[Event.payload(event)], event);
            case Event.PUSCH -> put(tti, cell, Place.STATED_PUSCH, event);
            case Event.SR -> put(tti, 0, Place.SR, event);
            case Event.CSI -> put(tti, cell, Place.CSI, event);
            default -> put(tti, 0, Place.RESET, event);
        }
    }

    void put(long tti, int cell, Place place, int event) {
        int start = start(tti);
        int index = start + place.word() + CELL_WORDS * cell;
        int held = words[index] >>> place.shift() & place.entryMask();
        int entry = place.entryOf(event);
        words[index] |= (held == 0 || held == entry ? entry : Place.CONTRADICTED) << place.shift();
        words[start] |= place.flag() << cell;
    }

    /** Returns what a place holds, or 0. */
    int entry(long tti, int cell, Place place) {
        return words[start(tti) + place.word() + CELL_WORDS * cell] >>> place.shift() & place.entryMask();
    }

    /** Returns the event in a place that holds one. */
    int event(long tti, int cell, Place place) {
        return place.event(entry(tti, cell, place), cell);
    }

    /** Moves what each cell has in a place of up to eight bits to that cell's position in a {@link CellMap}. */
    void move(long tti, Place place, int map) {
        int first = start(tti) + place.word();

        long entries = 0;
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            entries |= (long) entry(tti, cell, place) << (Byte.SIZE * cell);
            words[first + CELL_WORDS * cell] &= ~(place.entryMask() << place.shift());
        }
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            int entry = (int) (entries >>> (Byte.SIZE * cell)) & 255;
            int position = CellMap.position(map, cell);
            if (entry != 0 && position != CellMap.DROPPED) {
                words[first + CELL_WORDS * position] |= entry << place.shift();
                addFlag(tti, place.flag() << position);
            }
        }
    }

    /** Returns a {@link Reception}, or 0. */
    int reception(long tti, int cell) {
        return words[start(tti) + RECEPTION_WORD + CELL_WORDS * cell];
    }

    void setReception(long tti, int cell, int reception) {
        int start = start(tti);
        words[start + RECEPTION_WORD + CELL_WORDS * cell] = reception;
        words[start] = (words[start] & ~(HAS_RECEPTION << cell)) | (Reception.count(reception) * HAS_RECEPTION) << cell;
    }

    /** Returns an {@link Uplink} word. */
    int uplink(long tti) {
        return words[start(tti) + UPLINK_WORD];
    }

    void setUplink(long tti, int uplink) {
        words[start(tti) + UPLINK_WORD] = uplink;
    }

    void setPlan(long tti, Plan plan) {
        plans[(int) tti & mask] = plan;
        addFlag(tti, HAS_CONFIG);
    }

    /** Returns the plan that starts in a subframe with {@link #HAS_CONFIG}. */
    Plan plan(long tti) {
        return requireNonNull(plans[(int) tti & mask]);
    }

    /** Gives events that would put a subframe in the state that it is in. */
    void republish(long tti, EventSink sink) {
        int flags = flags(tti);
        if (flags == 0) {
            return;
        }
        if ((flags & HAS_CONFIG) != 0) {
            sink.configure(tti, plan(tti).config());
        }
        for (Place place : Place.OF_THE_UE) {
            republish(tti, 0, place, sink);
        }
        for (int cells = cells(flags, HAS_DOWNLINK)
                        | cells(flags, HAS_GRANT)
                        | cells(flags, HAS_PUSCH)
                        | cells(flags, HAS_CSI);
                cells != 0;
                cells &= cells - 1) {
            for (Place place : Place.OF_A_CELL) {
                republish(tti, Integer.numberOfTrailingZeros(cells), place, sink);
            }
        }
    }

    private void republish(long tti, int cell, Place place, EventSink sink) {
        int entry = entry(tti, cell, place);
        if (entry != 0) {
            sink.submit(tti, place.event(entry, cell));
        }
        if (Place.isContradicted(entry)) {
            sink.submit(tti, place.event(entry, cell) ^ Event.of(0, 0, place.twin()));
        }
    }

    /** Empties a subframe, so that the ring can use its words again. */
    void clear(long tti) {
        int start = start(tti);
        if (words[start] != 0) {
            Arrays.fill(words, start, start + WORDS, 0);
        }
    }

    private int start(long tti) {
        return ((int) tti & mask) * WORDS;
    }
}
