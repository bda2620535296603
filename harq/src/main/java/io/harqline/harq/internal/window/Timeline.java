package io.harqline.harq.internal.window;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.internal.config.CellMap;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.BatchWord;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One UE's recent and coming subframes, as a ring of packed words: the events as they were published, and the receptions
 * and PUSCHs that follow from them. The primary cell's words lie beside the UE's, so that a subframe of one cell takes half a cache line.
 *
 * <pre>
 *   the UE      {@link Contents}   three words of {@link Place}s
 *   each cell   {@link Reception}  the places of: PDCCH and PDSCH;  grants and PHICH;  PUSCH and CSI
 * </pre>
 */
public sealed class Timeline permits SharedTimeline {
    /** Enough for the longest window behind the last complete subframe and the horizon ahead of it. */
    static final int SUBFRAMES = 64;

    private static final int CONTENTS = 0;
    static final int OF_UE = 1;
    static final int CONTROL = 2;
    static final int STATED = 3;

    // The words of the primary cell. Each further cell has as many.
    private static final int RECEPTION = 4;
    static final int DOWNLINK = 5;
    static final int GRANTS = 6;
    static final int PUSCH_AND_CSI = 7;
    private static final int CELL_WORDS = 4;

    static final int WORDS = RECEPTION + CELL_WORDS * Plan.MAX_CELLS;

    /** Those, rounded up to a power of two. */
    private static final int WORDS_BETWEEN_SUBFRAMES = 32;

    /** Its length is a power of two, so that a mask wraps the ring and spares the check of bounds. */
    private final int[] words;

    private final @Nullable Plan[] plans;
    private final int[] moving = new int[Plan.MAX_CELLS];

    public Timeline() {
        this(SUBFRAMES);
    }

    /** {@code subframes} is a power of two. */
    public Timeline(int subframes) {

        this(new int[subframes * WORDS_BETWEEN_SUBFRAMES], subframes);
    }

    Timeline(int[] words, int subframes) {
        this.words = words;
        this.plans = new Plan[subframes];
    }

    /** Returns the {@link Contents} of a subframe. */
    public int contents(long tti) {
        return words[at(tti, 0, CONTENTS)];
    }

    /** Notes that the primary cell's PDCCH of a subframe was taken as an SPS activation or release. */
    public void markSpsCommand(long tti) {
        flag(tti, Contents.SPS_COMMAND);
    }

    /** Keeps a published event in its place. */
    public void store(long tti, int event) {
        int cell = Event.cell(event);
        // A call for each place, so that the compiler sees it as a constant.
        switch (Event.type(event)) {
            case Event.PDCCH -> storePdcch(tti, cell, event);
            case Event.PDSCH -> {
                if (Event.isSps(event)) {
                    put(tti, 0, Place.SPS_PDSCH, event);
                } else {
                    storePdsch(tti, cell, event);
                }
            }
            case Event.UL_GRANT -> storeGrant(tti, cell, event);
            case Event.PHICH -> storePhich(tti, cell, event);
            case Event.PUSCH -> put(tti, cell, Place.STATED_PUSCH, event);
            case Event.SR -> put(tti, 0, Place.SR, event);
            case Event.CSI -> put(tti, cell, Place.CSI, event);
            case Event.RESET -> put(tti, 0, Place.RESET, event);
            default -> storeControl(tti, event);
        }
    }

    /** Keeps the events of a batch whose subframe is open, up to the first of another kind. Returns that one's index. */
    public int storeBatch(long batchTti, int[] batch, int from, int end) {
        int at = from;
        for (; at < end && batch[at] >= 0; at++) {
            int event = BatchWord.event(batch[at]);
            int type = Event.type(event);
            long tti = batchTti + BatchWord.offset(batch[at]);
            if (type == Event.PDCCH) {
                storePdcch(tti, Event.cell(event), event);
            } else if (type == Event.PDSCH && !Event.isSps(event)) {
                storePdsch(tti, Event.cell(event), event);
            } else if (type <= Event.PHICH || (type <= Event.CSI && tti >= batchTti + Limits.LEAD)) {
                store(tti, event);
            } else {
                break;
            }
        }
        return at;
    }

    private void storeControl(long tti, int event) {
        switch (Event.type(event)) {
            case ControlEvent.TPC -> put(tti, 0, Place.TPC, event);
            case ControlEvent.SRS -> put(tti, 0, Place.SRS, event);
            case ControlEvent.PATH_LOSS -> replace(tti, Place.PATH_LOSS, event);
            default -> {
                boolean isResponse = Event.type(event) == ControlEvent.RESPONSE;
                if (ControlEvent.isStated(event)) {
                    replace(tti, isResponse ? Place.STATED_G : Place.STATED_ALIGNMENT, event);
                } else {
                    put(
                            tti,
                            0,
                            isResponse
                                    ? Place.RESPONSE
                                    : ControlEvent.isRunning(event) ? Place.TIMER_STARTS : Place.TIMER_STOPS,
                            event);
                }
            }
        }
    }

    /** For what is a state and no report, so that the later one wins. */
    private void replace(long tti, Place place, int event) {
        remove(tti, 0, place);
        put(tti, 0, place, event);
    }

    public void storePdcch(long tti, int cell, int event) {
        put(tti, cell, Place.PDCCH, event);
        if (Event.isActivation(event) && cell == 0) {
            put(tti, 0, Place.ANY_ACTIVATION, 0);
        }
    }

    /** Not for SPS. */
    public void storePdsch(long tti, int cell, int event) {
        put(tti, cell, Place.PDSCH, event);
    }

    public void storeGrant(long tti, int cell, int event) {
        if (Event.ulIndex(event) == 0) {
            put(tti, cell, Place.GRANT, event);
        } else {
            put(tti, cell, Place.ofGrant(event), event);
        }
    }

    public void storePhich(long tti, int cell, int event) {
        words[at(tti, cell, GRANTS)] |= Place.bitOfPhich(event);
        flag(tti, Contents.GRANT << cell);
    }

    /** Adds what {@link GrantWord#pusch} gave, which may be nothing, unless the cell already has a granted PUSCH. */
    public boolean tryAddPusch(long tti, int cell, int places) {
        int at = at(tti, cell, PUSCH_AND_CSI);
        if ((words[at] & Place.GRANTED_PUSCH.present()) != 0) {
            return false;
        }
        words[at] |= places;
        flag(tti, (-places >> 31 & Contents.PUSCH) << cell);
        return true;
    }

    public void put(long tti, int cell, Place place, int event) {
        putBits(tti, cell, place, place.bitsOf(event));
    }

    private void putBits(long tti, int cell, Place place, int bits) {
        int at = at(tti, cell, place.word());
        words[at] = place.addTo(words[at], bits);
        flag(tti, place.flag() << cell);
    }

    private void flag(long tti, int contents) {
        words[at(tti, 0, CONTENTS)] |= contents;
    }

    private void remove(long tti, int cell, Place place) {
        int at = at(tti, cell, place.word());
        words[at] = place.removeFrom(words[at]);
    }

    /** Returns what a place holds, or 0. */
    public int entry(long tti, int cell, Place place) {
        return place.in(words[at(tti, cell, place.word())]);
    }

    /** Returns whether a place of the UE or of its primary cell holds anything. */
    public boolean holds(long tti, Place place) {
        return entry(tti, 0, place) != 0;
    }

    /** Returns whether a subframe has a reset or a stop of the timer, which drop all that waits. */
    public boolean dropsWaiting(long tti) {
        return holds(tti, Place.RESET) || holds(tti, Place.TIMER_STOPS);
    }

    /** Returns the word with a cell's places of PDCCH and PDSCH. */
    public int downlink(long tti, int cell) {
        return words[at(tti, cell, DOWNLINK)];
    }

    /** Returns the word with its places of grants and PHICHs. */
    public int grants(long tti, int cell) {
        return words[at(tti, cell, GRANTS)];
    }

    /** Returns the event in a place that holds one. */
    public int event(long tti, int cell, Place place) {
        return place.event(entry(tti, cell, place), cell);
    }

    /** Moves what each cell has in a place to that cell's position in a {@link CellMap}. */
    public void move(long tti, Place place, int map) {
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            moving[cell] = entry(tti, cell, place);
            remove(tti, cell, place);
        }
        for (int cell = 0; cell < Plan.MAX_CELLS; cell++) {
            if (moving[cell] != 0 && CellMap.position(map, cell) != CellMap.DROPPED) {
                putBits(tti, CellMap.position(map, cell), place, moving[cell] << place.shift());
            }
        }
    }

    /** Returns a {@link Reception}, or 0. */
    public int reception(long tti, int cell) {
        return words[at(tti, cell, RECEPTION)];
    }

    /** For a reception that is not 0. */
    public void addReception(long tti, int cell, int reception) {
        words[at(tti, cell, RECEPTION)] = reception;
        flag(tti, Contents.RECEPTION << cell);
    }

    public void setReception(long tti, int cell, int reception) {
        words[at(tti, cell, RECEPTION)] = reception;
        words[at(tti, 0, CONTENTS)] = Contents.withReception(contents(tti), cell, Reception.count(reception));
    }

    public void setPlan(long tti, Plan plan) {
        plans[(int) tti & (plans.length - 1)] = plan;
        flag(tti, Contents.CONFIG);
    }

    /** Returns the plan that starts in a subframe that has a configuration. */
    public Plan plan(long tti) {
        return requireNonNull(plans[(int) tti & (plans.length - 1)]);
    }

    /** Empties a subframe, so that the ring can use its words again. */
    public void clear(long tti) {
        int start = at(tti, 0, CONTENTS);
        if (Contents.hasSecondary(words[start])) {
            for (int cell = 1; cell < Plan.MAX_CELLS; cell++) {
                clearFour(start + RECEPTION + CELL_WORDS * cell);
            }
        }
        clearFour(start + RECEPTION);
        clearFour(start);
    }

    public void clearAll() {
        for (int tti = 0; tti < plans.length; tti++) {
            clear(tti);
            plans[tti] = null;
        }
    }

    /** A call of {@code Arrays.fill} takes longer than this. */
    private void clearFour(int first) {
        words[first + 3] = 0;
        words[first + 2] = 0;
        words[first + 1] = 0;
        words[first] = 0;
    }

    private int at(long tti, int cell, int word) {
        return (start(tti) + CELL_WORDS * cell + word) & (words.length - 1);
    }

    /** Returns where a subframe's words begin, before the mask. */
    int start(long tti) {
        return WORDS_BETWEEN_SUBFRAMES * (int) tti;
    }
}
