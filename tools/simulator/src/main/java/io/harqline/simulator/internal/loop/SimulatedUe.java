package io.harqline.simulator.internal.loop;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.DciLocation;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The radio path, and the UE's PHY and MAC. It loses PDCCHs and blocks, and tells the rest to the UE under test. */
final class SimulatedUe {
    private static final double POSITIVE_SR = 0.25;

    /** A power of two above the longest delay from a grant. */
    private static final int RING = 8;

    private static final long INACTIVE = -1;

    private final int spsPeriod;
    private final RandomSource random;
    private final UplinkSignal signal = new UplinkSignal();
    private final int[] puschCells = new int[RING];
    private Reports reports;
    private @Nullable PhyEvents ue;
    private long tti;
    private long spsOccasion = INACTIVE;
    private @Nullable Transmission spsSent;
    private boolean primaryPdcchSeen;

    SimulatedUe(Reports reports, int spsPeriod, RandomSource random) {
        this.reports = reports;
        this.spsPeriod = spsPeriod;
        this.random = random;
    }

    void setReports(Reports reports) {
        this.reports = reports;
    }

    void move(CellMoves moves) {
        Arrays.setAll(puschCells, slot -> moves.move(puschCells[slot]));
    }

    void begin(long tti, PhyEvents ue) {
        this.tti = tti;
        this.ue = ue;
        spsSent = null;
        primaryPdcchSeen = false;
    }

    private PhyEvents ue() {
        return requireNonNull(ue);
    }

    void receive(Transmission sent, int dai) {
        sent.decoded = 0;
        if (sent.isSps()) {
            spsSent = sent;
            return;
        }
        if (random.pdcchIsMissed()) {
            return;
        }
        primaryPdcchSeen |= sent.cell == 0;
        PdcchKind kind = PdcchKind.ASSIGNMENT;
        if (sent.kind == Transmission.Kind.ACTIVATION) {
            kind = PdcchKind.SPS_ACTIVATION;
            spsOccasion = tti + spsPeriod;
        } else if (sent.kind == Transmission.Kind.RELEASE) {
            kind = PdcchKind.SPS_RELEASE;
            spsOccasion = INACTIVE;
        }
        Crc crc = sent.blocks == 1 ? Crc.of(!random.blockFails()) : Crc.of(!random.blockFails(), !random.blockFails());
        sent.decoded = kind == PdcchKind.SPS_RELEASE ? 1 : crc.acks();
        DciLocation at = sent.location;
        if (at.isEpdcch()) {
            ue().epdcch(tti, sent.cell, at.set, at.first, at.antennaPort, at.aro, dai, sent.tpc, kind);
        } else {
            ue().pdcch(tti, sent.cell, at.first, dai, sent.tpc, kind);
        }
        if (kind != PdcchKind.SPS_RELEASE) {
            ue().pdsch(tti, sent.cell, crc);
        }
    }

    /** In an SPS occasion without a PDCCH the UE decodes, even if it missed a release and nothing is there. */
    void endAssignments() {
        if (tti != spsOccasion) {
            return;
        }
        spsOccasion += spsPeriod;
        if (!primaryPdcchSeen) {
            boolean decoded = spsSent != null && !random.blockFails();
            if (spsSent != null) {
                spsSent.decoded = decoded ? 1 : 0;
            }
            ue().spsPdsch(tti, decoded);
        }
    }

    /** A grant for the PUSCHs in {@code first} and {@code last}, which differ only for UL index 3. */
    void grant(int cell, int dai, int ulIndex, boolean csiRequest, long first, long last) {
        if (random.pdcchIsMissed()) {
            return;
        }
        willSend(cell, first);
        willSend(cell, last);
        ue().ulGrant(tti, cell, dai, ulIndex, csiRequest);
    }

    void phichAck(int cell, int iPhich) {
        ue().phich(tti, cell, true, iPhich);
    }

    void phichNack(int cell, int iPhich, long puschTti) {
        willSend(cell, puschTti);
        ue().phich(tti, cell, false, iPhich);
    }

    void sendSpsPusch(long puschTti) {
        willSend(0, puschTti);
        ue().pusch(puschTti, 0, PuschKind.UNGRANTED, 0);
    }

    /** Tells of the SR and the CSI report of the fourth subframe from now. */
    void report() {
        long uplinkTti = tti + CellTimetable.MIN_DELAY;
        if (reports.isSrOpportunity(uplinkTti) && random.chance(POSITIVE_SR)) {
            ue().sr(uplinkTti);
        }
        int csiLength = reports.csiLength(uplinkTti);
        if (csiLength > 0) {
            ue().csi(uplinkTti, reports.csiCell(uplinkTti), random.below(1 << csiLength), csiLength);
        }
    }

    /** Returns what goes on the air in that subframe. {@code moves} is set if the cells have new positions in it. */
    UplinkSignal send(@Nullable Decision decision, @Nullable CellMoves moves) {
        signal.tti = tti + CellTimetable.MIN_DELAY;
        int slot = (int) (signal.tti % RING);
        signal.puschCells = moves == null ? puschCells[slot] : moves.move(puschCells[slot]);
        puschCells[slot] = 0;
        signal.pucch.clear();
        signal.pusch.clear();
        if (decision != null) {
            signal.pucch.copyFrom(decision.pucch());
            signal.pusch.copyFrom(decision.pusch());
            signal.puschCells = decision.puschForbidden() ? 0 : signal.puschCells;
        }
        return signal;
    }

    private void willSend(int cell, long puschTti) {
        puschCells[(int) (puschTti % RING)] |= 1 << cell;
    }
}
