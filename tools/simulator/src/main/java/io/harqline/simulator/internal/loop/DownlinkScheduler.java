package io.harqline.simulator.internal.loop;

import io.harqline.harq.AckMode;
import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.DciLocation;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each cell sends to the UE in a subframe, and fills in the DCI. */
final class DownlinkScheduler {
    /** Traffic comes in periods. Light ones bring out the fallbacks, which a full window never reaches. */
    private static final int LOAD_PERIOD = 40;

    private static final double LIGHT_SPELLS = 0.2;
    private static final double LIGHT_LOAD = 0.25;
    private static final double BUSY_LOAD = 0.92;
    private static final double TWO_BLOCKS = 0.8;
    /** A power of two above the longest delay. */
    private static final int RING = 16;

    /** A secondary cell is scheduled from 8 subframes after its activation (4.3). */
    private static final int ACTIVATION_DELAY = 8;

    private final HarqProcesses processes;
    private final SpsScheduler sps;
    private final PowerControl power;
    private final Alignment alignment;
    private final SimulatedUe ue;
    private final RandomSource random;
    private final int rnti;
    private final int[] ariByAckTti = new int[RING];
    private final DciLocation location = new DciLocation();
    private Timetable timetable;
    private ControlChannels channels;
    private List<SentInWindows> sentOfCells;
    private int ariChoices;
    private boolean format3;
    private boolean controlsPower;
    private long lastSpsCommand = -1;
    private double load = BUSY_LOAD;
    private long runStart = -1;
    private long runEnd = -1;

    DownlinkScheduler(
            Setup setup,
            HarqProcesses processes,
            SpsScheduler sps,
            PowerControl power,
            Alignment alignment,
            SimulatedUe ue,
            RandomSource random) {
        this.power = power;
        this.alignment = alignment;
        this.processes = processes;
        this.sps = sps;
        this.ue = ue;
        this.random = random;
        rnti = 0x3D + random.below(0xFFF3 - 0x3D); // TS 36.321 Table 7.1-1
        sentOfCells = Stream.generate(() -> new SentInWindows(0))
                .limit(setup.timetable().cells())
                .toList();
        configure(setup);
    }

    private void configure(Setup setup) {
        timetable = setup.timetable();
        channels = new ControlChannels(setup, processes, rnti, random);
        ariChoices = setup.pucch().ariChoices();
        format3 = setup.config().ackMode() == AckMode.FORMAT3;
        controlsPower = setup.config().powerControl().isPresent();
    }

    void reconfigure(long tti, Setup setup, CellMoves moves) {
        configure(setup);
        sps.configure(setup);
        processes.move(moves);
        sentOfCells = moves.move(sentOfCells, () -> new SentInWindows(tti + ACTIVATION_DELAY));
    }

    void schedule(long tti) {
        if (tti % LOAD_PERIOD == 0) {
            load = random.chance(LIGHT_SPELLS) ? LIGHT_LOAD : BUSY_LOAD;
        }
        if (ariChoices > 0) {
            ariByAckTti[slot(tti + CellTimetable.MAX_ACK_DELAY)] = random.below(ariChoices);
        }
        if (!alignment.isAligned(tti)) {
            sps.clear();
            ue.clearSps();
        }
        if (timetable.isInGap(tti)) {
            sps.skip(tti);
            ue.skipSpsOccasion();
            return;
        }
        assign(tti);
        int ackDelay = timetable.primary().ackDelay(tti);
        ue.endAssignments(tti + ackDelay);
        // 5.1.2.1 can be read in two ways for a DCI 3 beside an SPS command.
        if (controlsPower && ackDelay > 0 && tti != lastSpsCommand) {
            power.commandGroup();
        }
    }

    private void assign(long tti) {
        channels.begin(tti);
        for (int cell = 0; cell < timetable.cells(); cell++) {
            if (timetable.cell(cell).canCarryPdsch(tti) && tti >= sentOfCells.get(cell).activeFrom) {
                long ackTti = tti + timetable.cell(cell).ackDelay(tti);
                Transmission.Kind kind = choose(cell, tti, ackTti);
                if (kind != null) {
                    send(kind, cell, tti, ackTti);
                }
            }
        }
    }

    /**
     * Returns the DAI for a grant sent in {@code tti}: the most that any cell sends in the window (7.3.2). With unequal
     * configurations a grant can precede the end of the window; the subframes still to come are then counted too.
     */
    int uplinkDai(long tti, long puschTti) {
        int most = 0;
        for (int cell = 0; cell < timetable.cells(); cell++) {
            CellTimetable timing = timetable.cell(cell);
            int count = sentOfCells.get(cell).transmissions(puschTti);
            for (long later = tti + 1; later <= puschTti - CellTimetable.MIN_DELAY; later++) {
                count += timing.canCarryPdsch(later) && later + timing.ackDelay(later) == puschTti ? 1 : 0;
            }
            most = Math.max(most, count);
        }
        return Timetable.dai(most);
    }

    private Transmission.@Nullable Kind choose(int cell, long tti, long ackTti) {
        if (!alignment.isAligned(tti)) {
            // These must go unanswered. In a TDD window that ends after the stop, they would look like missed PDCCHs.
            boolean harmless = !timetable.isTdd() || !alignment.isAligned(ackTti);
            return harmless && random.chance(LIGHT_LOAD) ? Transmission.Kind.ASSIGNMENT : null;
        }
        Transmission.Kind due = cell == 0 ? sps.due(tti) : null;
        if (due != null || !isOpen(ackTti)) {
            return due;
        }
        Transmission.Kind command =
                cell == 0 ? sps.offer(tti, ackTti, sentOfCells.get(0).pdcchs(ackTti) == 0) : null;
        if (command != null) {
            return command;
        }
        return random.chance(load) ? Transmission.Kind.ASSIGNMENT : null;
    }

    /** With repetition, an answer that falls due while another is repeated would be dropped (10.2). */
    private boolean isOpen(long ackTti) {
        if (sps.reserves(ackTti)) {
            return false;
        }
        if (!timetable.repeats() || ackTti == runStart) {
            return true;
        }
        long spsAckTti = sps.occasionAckTti();
        return ackTti > runEnd && (spsAckTti <= ackTti || spsAckTti > timetable.lastRepeat(ackTti));
    }

    private void send(Transmission.Kind kind, int cell, long tti, long ackTti) {
        boolean hasPdcch = kind != Transmission.Kind.SPS;
        if (!processes.hasRoom(cell) || (hasPdcch && !channels.allocate(cell, ackTti, aro(cell, ackTti), location))) {
            return;
        }
        CellTimetable timing = timetable.cell(cell);
        Transmission sent = kind == Transmission.Kind.ASSIGNMENT
                ? processes.retransmitOrStart(cell, tti, timing.maxBlocks() == 2 && random.chance(TWO_BLOCKS) ? 2 : 1)
                : processes.start(cell, 1);
        sentOfCells.get(cell).add(ackTti, hasPdcch);
        sent.cell = cell;
        sent.sentOnCell = cell;
        sent.blocks = Math.min(sent.blocks, timing.maxBlocks());
        sent.kind = kind;
        sent.tti = tti;
        sent.ackTti = ackTti;
        sent.count = hasPdcch ? sentOfCells.get(cell).pdcchs(ackTti) : 0;
        sent.dai = timing.assignmentHasDai() ? Timetable.dai(sent.count) : 0;
        sent.location.copyFrom(location);
        sent.tpc = tpc(sent);

        runStart = ackTti;
        runEnd = timetable.lastRepeat(ackTti);
        if (kind == Transmission.Kind.ACTIVATION || kind == Transmission.Kind.RELEASE) {
            lastSpsCommand = tti;
        }
        ue.receive(sent, format3);
    }

    /** With format 3 the resource offset field is the ARI, or beside an ARI in the TPC field it is 0 (TS 36.212 5.3.3.1). */
    private int aro(int cell, long ackTti) {
        if (format3 && cell > 0) {
            return 0;
        }
        return format3 && sentOfCells.get(0).pdcchs(ackTti) > 0 ? ari(ackTti) : EpdcchRegion.ANY_ARO;
    }

    private int ari(long ackTti) {
        return ariByAckTti[slot(ackTti)] % ariChoices;
    }

    private int tpc(Transmission sent) {
        if (sent.isSps() || sent.kind == Transmission.Kind.ACTIVATION) {
            return sps.tpc();
        }
        if (ariChoices > 0 && (sent.cell > 0 || (format3 && sent.count > 1 && !sent.location.isEpdcch()))) {
            return ari(sent.ackTti);
        }
        if (sent.kind == Transmission.Kind.RELEASE) {
            return 0;
        }
        return controlsPower && sent.cell == 0 ? power.command() : random.below(4);
    }

    private static int slot(long tti) {
        return (int) (tti % RING);
    }
}
