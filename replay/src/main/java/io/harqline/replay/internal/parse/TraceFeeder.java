package io.harqline.replay.internal.parse;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Crc;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventSink;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.trace.LineType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Publishes a trace as a host would. A trace lists an SR, a CSI report, a PUSCH, a configuration and a reset at the
 * subframe n in which they act, so subframe n-4 is marked complete only once the reader is past n.
 */
public final class TraceFeeder {
    public static final int MOST_UES = 4096;

    /** The values of {@link Crc}, rounded up. */
    private static final int RESULTS = 8;

    private static final Crc[] CRCS = Crc.values();
    private static final int MOST_EXPECTATIONS = 16;
    private static final int LEAD = Limits.LEAD;

    /** What a trace is fed to. */
    public interface Target {
        EventSink addUe(int ue, long tti, UeConfig config);

        /** Called for each line, {@code expect} lines too, before anything is published for it. */
        void onLine(TraceLine line);

        /** Returns whether every subframe must be marked by itself, even while nothing waits. */
        default boolean isPaced() {
            return false;
        }

        /** Called before a subframe is marked complete for the UEs that are busy in it. */
        default void beforeMarks(long tti) {}

        /** Returns whether the rest of the trace is of no interest. */
        default boolean isDone() {
            return false;
        }
    }

    private static final class Ue {
        final int id;
        final EventSink sink;
        int longestWait;
        long marked;
        /** The last uplink subframe that can carry anything, or that has an expectation. */
        long busyThrough = -1;

        long lastExpectationTti = -1;
        int expectations;
        long lastEventTti = -1;
        int cellsWithPdcch;
        /** For each cell, a bit for each {@link Crc} that a pdsch line of this subframe had. */
        long results;

        Ue(int id, EventSink sink, long firstTti) {
            this.id = id;
            this.sink = sink;
            this.marked = firstTti - LEAD - 1;
        }

        int countExpectation(long tti) {
            expectations = tti == lastExpectationTti ? expectations + 1 : 1;
            lastExpectationTti = tti;
            return expectations;
        }
    }

    private final TraceReader reader;
    private final Target target;
    private final Int2ObjectHashMap<Ue> byId = new Int2ObjectHashMap<>();
    private final List<Ue> inRisingOrder = new ArrayList<>();
    private final List<Ue> withResults = new ArrayList<>();
    private long now = -1;
    private long marked;
    private long busyThrough = -1;

    public TraceFeeder(TraceReader reader, Target target) {
        this.reader = reader;
        this.target = target;
    }

    /** Feeds the whole trace. A line that cannot be used ends it as the end of the file would, and is then thrown. */
    public void feed() {
        try {
            for (TraceLine line = reader.next(); line != null && !target.isDone(); line = reader.next()) {
                take(line);
            }
        } catch (InputException e) {
            finish();
            throw e;
        }
        finish();
    }

    private void finish() {
        publishResults();
        markThrough(busyThrough - LEAD);
    }

    private void take(TraceLine line) {
        Ue ue = byId.get(line.ue);
        check(line, ue);
        if (line.tti != now) {
            publishResults();
            marked = now < 0 ? line.tti - LEAD - 1 : marked;
            markThrough(line.tti - LEAD - 1);
            now = line.tti;
        }
        target.onLine(line);
        if (ue == null) {
            ue = add(line);
        } else {
            mark(ue, marked);
            publish(ue, line);
        }
        // A configuration counts too, since results that wait through it may be repeated under it.
        ue.busyThrough = Math.max(ue.busyThrough, line.type == LineType.EXPECT ? now : now + ue.longestWait);
        busyThrough = Math.max(busyThrough, ue.busyThrough);
    }

    private void check(TraceLine line, @Nullable Ue ue) {
        boolean change = line.type == LineType.CONFIG || line.type == LineType.RESET;
        String problem = null;
        if (ue == null && line.type != LineType.CONFIG) {
            problem = "a config line" + (line.ue == 0 && byId.isEmpty() ? "" : " for UE " + line.ue)
                    + " must come before this " + line.type.word() + " line";
        } else if (ue == null && byId.size() == MOST_UES) {
            problem = "there are more UEs than the limit of " + MOST_UES;
        } else if (ue != null && line.type == LineType.EXPECT && ue.countExpectation(line.tti) > MOST_EXPECTATIONS) {
            problem = "one UE has more expect lines in one subframe than the limit of " + MOST_EXPECTATIONS;
        } else if (ue != null && change && ue.lastEventTti == line.tti) {
            problem = "lines are out of order: " + line.type.word() + " must come before the other lines of its tti";
        }
        if (problem != null) {
            throw new InputException(problem).at(reader.input().name(), line.number);
        }
    }

    private Ue add(TraceLine line) {
        UeConfig config = requireNonNull(line.config);
        Ue ue = new Ue(line.ue, target.addUe(line.ue, now, config), now);
        ue.longestWait = Limits.longestWait(config);
        byId.put(ue.id, ue);
        inRisingOrder.add(
                -1 - Collections.binarySearch(inRisingOrder, ue, Comparator.comparingInt(other -> other.id)), ue);
        return ue;
    }

    private void publish(Ue ue, TraceLine line) {
        switch (line.type) {
            case EXPECT -> {}
            case CONFIG -> {
                UeConfig config = requireNonNull(line.config);
                ue.sink.configure(now, config);
                ue.longestWait = Limits.longestWait(config);
            }
            case RESET, TIME_ALIGNMENT -> ue.sink.submit(now, line.event);
            default -> publishEvent(ue, line.event, line.statesSps);
        }
    }

    private void publishEvent(Ue ue, int event, boolean statesSps) {
        if (ue.lastEventTti != now) {
            ue.lastEventTti = now;
            ue.cellsWithPdcch = 0;
        }
        if (Event.type(event) == Event.PDSCH && !statesSps) {
            // Whether it is SPS is known only when all lines of the subframe are read.
            if (ue.results == 0) {
                withResults.add(ue);
            }
            ue.results |= 1L << (RESULTS * Event.cell(event) + Event.crc(event).ordinal());
            return;
        }
        ue.cellsWithPdcch |= Event.type(event) == Event.PDCCH ? 1 << Event.cell(event) : 0;
        ue.sink.submit(now, event);
    }

    private void publishResults() {
        for (int i = 0; i < withResults.size(); i++) {
            Ue ue = withResults.get(i);
            for (; ue.results != 0; ue.results &= ue.results - 1) {
                int bit = Long.numberOfTrailingZeros(ue.results);
                Crc crc = CRCS[bit % RESULTS];
                int event = Event.pdsch(bit / RESULTS, crc.acks(), crc.blocks(), false);
                boolean sps = (ue.cellsWithPdcch & 1) == 0 && Event.couldBeSps(event);
                ue.sink.submit(now, sps ? Event.pdsch(0, Event.acks(event), 1, true) : event);
            }
        }
        withResults.clear();
    }

    /** Goes a subframe at a time while any UE is busy, so that the output is in order of subframe and then of UE. */
    private void markThrough(long tti) {
        boolean paced = target.isPaced();
        long lastStep = paced ? tti : Math.min(tti, busyThrough - LEAD);
        while (marked < lastStep && !target.isDone()) {
            target.beforeMarks(++marked);
            for (int i = 0; i < inRisingOrder.size(); i++) {
                Ue ue = inRisingOrder.get(i);
                if (paced || ue.busyThrough >= marked + LEAD) {
                    mark(ue, marked);
                }
            }
        }
        marked = Math.max(marked, tti);
    }

    private static void mark(Ue ue, long tti) {
        if (ue.marked < tti) {
            ue.marked = tti;
            ue.sink.submit(tti, Event.COMPLETE);
        }
    }
}
