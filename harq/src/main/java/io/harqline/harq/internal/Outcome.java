package io.harqline.harq.internal;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.SelectionTable;
import org.jspecify.annotations.Nullable;

/** A decision in the making. It also keeps how each part came about, so that it can be explained without a rerun. */
public final class Outcome extends DecisionValue {
    private static final Layout[] LAYOUTS = Layout.values();
    private static final ResourceSource[] SOURCES = ResourceSource.values();

    private final Window window;
    private final Uplink uplink;
    private Plan plan;

    private int layout;
    private int state;
    private int entry;
    private int slots;
    private @Nullable SelectionTable table;
    private int source;
    private int sourceCell;
    private int sourceReception;
    private int sourceOffset;

    Outcome(Window window, Uplink uplink, Plan plan) {
        this.window = window;
        this.uplink = uplink;
        this.plan = plan;
    }

    void setPlan(Plan plan) {
        this.plan = plan;
    }

    void begin(long tti) {
        set(tti, 0, 0, 0);
        pucch.clear();
        pusch.clear();
        layout = 0;
        entry = 0;
        source = 0;
    }

    void rule(Rule made) {
        rule = made.ordinal();
    }

    void flag(Flag flag) {
        flags |= 1 << flag.ordinal();
    }

    void flagIf(Flag flag, boolean holds) {
        flags |= (holds ? 1 : 0) << flag.ordinal();
    }

    void ack(Uci channel, int bits, int length, Layout how) {
        channel.setAck(bits, length);
        layout = how.ordinal();
    }

    /** Sets one bit for each transport block of a reception. */
    void ackBlocks(Uci channel, int reception) {
        ack(channel, Reception.acks(reception), Reception.blocks(reception), Layout.BLOCKS);
    }

    /** Looks responses up in a table, and returns the entry. */
    int select(SelectionTable from, int responses, Layout how) {
        if (table != from) {
            table = from;
        }
        state = responses;
        layout = how.ordinal();
        entry = from.lookUp(responses);
        return entry;
    }

    /** {@code slotsOfCells} has four bits for each cell. */
    void setSlots(int slotsOfCells) {
        slots = slotsOfCells;
    }

    void source(ResourceSource from, int cell, int reception, int offset) {
        source = from.ordinal();
        sourceCell = cell;
        sourceReception = reception;
        sourceOffset = offset;
    }

    public Plan plan() {
        return plan;
    }

    public Window window() {
        return window;
    }

    public Uplink uplink() {
        return uplink;
    }

    public Layout layout() {
        return LAYOUTS[layout];
    }

    /** Returns the table that was used, if any. */
    public @Nullable SelectionTable table() {
        return entry == 0 ? null : table;
    }

    /** Returns the responses that were looked up in {@link #table}. */
    public int tableState() {
        return state;
    }

    public int tableEntry() {
        return entry;
    }

    /** Returns B_c, for {@link Layout#CODEBOOK}. */
    public int slots(int cell) {
        return slots >>> (4 * cell) & 15;
    }

    public ResourceSource source() {
        return SOURCES[source];
    }

    public int sourceCell() {
        return sourceCell;
    }

    /** Returns the {@link Reception} whose CCE or TPC field gave the resource. */
    public int sourceReception() {
        return sourceReception;
    }

    /** Returns 1 for the second of a reception's two resources, else 0. */
    public int sourceOffset() {
        return sourceOffset;
    }
}
