package io.harqline.harq.internal.procedure;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.reasons.Control;
import io.harqline.harq.internal.reasons.Layout;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.ResourceSource;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Timeline;
import io.harqline.harq.internal.window.Uplink;
import io.harqline.harq.internal.window.Window;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.SelectionTable;
import org.jspecify.annotations.Nullable;

/** A decision in the making. It also keeps how each part came about, so that it can be explained without a rerun. */
public final class Outcome extends DecisionValue implements Reasons.Source {
    private static final Layout[] LAYOUTS = Layout.values();
    private static final ResourceSource[] SOURCES = ResourceSource.values();

    /** Says what time alignment, SRS and power control made of the subframe that was just decided. */
    public interface ControlSource {
        Control control(Uplink uplink, Outcome out);
    }

    private final Window window;
    private final Uplink uplink = new Uplink();

    // Of the UE that is being decided.
    private @Nullable ControlSource controlSource;
    private @Nullable Plan plan;

    private int layout;
    private int state;
    private int entry;
    private int slots;
    private @Nullable SelectionTable table;
    private int source;
    private int sourceCell;
    private int sourceReception;
    private int sourceOffset;

    public Outcome(Timeline timeline, Plan plan) {
        this.window = new Window(timeline, plan);
    }

    /** Turns this and its window to a UE and its plan. A stored reference costs a barrier, so only changes are stored. */
    @SuppressWarnings("ReferenceEquality")
    public void useFor(Timeline timeline, Plan next, ControlSource control) {
        if (controlSource != control || plan != next) {
            controlSource = control;
            plan = next;
            window.useFor(timeline, next);
        }
    }

    /** Lets go of the last UE's configuration. */
    public void release() {
        controlSource = null;
        plan = null;
    }

    public void begin(long tti) {
        set(tti, 0, 0, 0);
        pucch.clear();
        pusch.clear();
        layout = 0;
        entry = 0;
        source = 0;
    }

    /** Takes back all that was to be sent. It is dropped, and not delayed. */
    public void silence(Rule why, boolean forbidsPusch) {
        flagIf(Flag.ACK_DROPPED, pucch.ackLength() + pusch.ackLength() > 0);
        flagIf(Flag.SR_DROPPED, uplink.hasSr());
        flagIf(Flag.CSI_DROPPED, uplink.csiLength() > 0);
        flagIf(Flag.PUSCH_FORBIDDEN, forbidsPusch);
        int kept = flags & ~(1 << Flag.SPATIALLY_BUNDLED.ordinal());
        begin(tti());
        flags = kept;
        rule(why);
    }

    public void rule(Rule made) {
        rule = made.ordinal();
    }

    public void flag(Flag flag) {
        flags |= 1 << flag.ordinal();
    }

    public void flagIf(Flag flag, boolean holds) {
        flags |= (holds ? 1 : 0) << flag.ordinal();
    }

    public void ack(Uci channel, int bits, int length, Layout how) {
        channel.setAck(bits, length);
        layout = how.ordinal();
    }

    /** Sets one bit for each transport block of a reception. */
    public void ackBlocks(Uci channel, int reception) {
        ack(channel, Reception.acks(reception), Reception.blocks(reception), Layout.BLOCKS);
    }

    /** Looks responses up in a table, and returns the entry. */
    public int select(SelectionTable from, int responses, Layout how) {
        if (table != from) {
            table = from;
        }
        state = responses;
        layout = how.ordinal();
        entry = from.lookUp(responses);
        return entry;
    }

    /** {@code slotsOfCells} has four bits for each cell. */
    public void setSlots(int slotsOfCells) {
        slots = slotsOfCells;
    }

    void source(ResourceSource from, int cell, int reception, int offset) {
        source = from.ordinal();
        sourceCell = cell;
        sourceReception = reception;
        sourceOffset = offset;
    }

    @Override
    public Reasons reasons() {
        return new OutcomeReader(this).read();
    }

    @Override
    public Reasons.Timing timing() {
        return new OutcomeReader.PlanTiming(plan());
    }

    Plan plan() {
        return requireNonNull(plan);
    }

    public Window window() {
        return window;
    }

    public Uplink uplink() {
        return uplink;
    }

    Layout layout() {
        return LAYOUTS[layout];
    }

    Control control() {
        return requireNonNull(controlSource).control(uplink, this);
    }

    public boolean usedTable() {
        return entry != 0;
    }

    /** Returns the table that was used, if any. */
    @Nullable
    SelectionTable table() {
        return entry == 0 ? null : table;
    }

    /** Returns the responses that were looked up in {@link #table}. */
    int tableState() {
        return state;
    }

    int tableEntry() {
        return entry;
    }

    /** Returns B_c, for {@link Layout#CODEBOOK}. */
    int slots(int cell) {
        return slots >>> (4 * cell) & 15;
    }

    ResourceSource source() {
        return SOURCES[source];
    }

    int sourceCell() {
        return sourceCell;
    }

    /** Returns the {@link Reception} whose CCE or TPC field gave the resource. */
    int sourceReception() {
        return sourceReception;
    }

    /** Returns 1 for the second of a reception's two resources, else 0. */
    int sourceOffset() {
        return sourceOffset;
    }
}
