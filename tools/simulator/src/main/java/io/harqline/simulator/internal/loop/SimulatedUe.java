package io.harqline.simulator.internal.loop;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.DciLocation;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.receiver.PowerMonitor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The radio path, and the UE's PHY and MAC. It loses PDCCHs and blocks, and tells the rest to the UE under test. */
final class SimulatedUe {
    private static final double POSITIVE_SR = 0.25;

    /** A power of two above the longest delay from a grant. */
    private static final int RING = 8;

    private static final long INACTIVE = -1;

    private final int spsPeriod;
    private final PowerMonitor power;
    private final RandomSource random;
    private final UplinkSignal signal = new UplinkSignal();
    private final int[] puschCells = new int[RING];
    private Reports reports;
    private @Nullable PhyEvents ue;
    private long tti;
    private long spsOccasion = INACTIVE;
    private long spsAckTti = -1;
    private @Nullable Transmission spsSent;
    private boolean primaryPdcchSeen;

    SimulatedUe(Reports reports, int spsPeriod, PowerMonitor power, RandomSource random) {
        this.power = power;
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

    void receive(Transmission sent, boolean format3) {
        sent.detected = false;
        sent.decoded = 0;
        if (sent.isSps()) {
            spsSent = sent;
            return;
        }
        if (random.pdcchIsMissed()) {
            return;
        }
        sent.detected = true;
        if (sent.cell == 0) {
            primaryPdcchSeen = true;
            power.onDci(sent, format3);
        }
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
            ue().epdcch(tti, sent.cell, at.set, at.first, at.antennaPort, at.aro, sent.dai, sent.tpc, kind);
        } else {
            ue().pdcch(tti, sent.cell, at.first, sent.dai, sent.tpc, kind);
        }
        if (kind != PdcchKind.SPS_RELEASE) {
            ue().pdsch(tti, sent.cell, crc);
        }
    }

    /** In an SPS occasion without a PDCCH the UE decodes, even if it missed a release and nothing is there. */
    void endAssignments(long ackTti) {
        if (tti != spsOccasion) {
            return;
        }
        spsOccasion += spsPeriod;
        if (!primaryPdcchSeen) {
            boolean decoded = spsSent != null && !random.blockFails();
            if (spsSent != null) {
                spsSent.decoded = decoded ? 1 : 0;
            }
            spsAckTti = ackTti;
            ue().spsPdsch(tti, decoded);
        }
    }

    void skipSpsOccasion() {
        spsOccasion += tti == spsOccasion ? spsPeriod : 0;
    }

    void clearSps() {
        spsOccasion = INACTIVE;
    }

    void groupCommand(TpcFormat format, int field) {
        if (!random.pdcchIsMissed()) {
            power.onGroupCommand(tti, format, field);
            ue().tpc(tti, format, field);
        }
    }

    void pathLoss(long uplinkTti, double db, double pCmax) {
        power.onPathLoss(uplinkTti, db, pCmax);
        ue().pathLoss(uplinkTti, db, pCmax);
    }

    void randomAccessResponse(long uplinkTti, int tpc, int rampUp) {
        power.onRandomAccessResponse(uplinkTti, tpc, rampUp);
        ue().randomAccessResponse(uplinkTti, tpc, rampUp);
    }

    void timeAlignment(long uplinkTti, boolean running) {
        ue().timeAlignment(uplinkTti, running);
    }

    void configure(long uplinkTti, UeConfig config) {
        ue().configure(uplinkTti, config);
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

    /** Tells of the SR, the CSI report and the SRS of the fourth subframe from now. */
    void report() {
        long uplinkTti = tti + CellTimetable.MIN_DELAY;
        if (reports.isSrOpportunity(uplinkTti) && random.chance(POSITIVE_SR)) {
            ue().sr(uplinkTti);
        }
        int csiLength = reports.csiLength(uplinkTti);
        if (csiLength > 0) {
            ue().csi(uplinkTti, reports.csiCell(uplinkTti), random.below(1 << csiLength), csiLength);
        }
        if (reports.isSrsInstance(uplinkTti)) {
            ue().srs(uplinkTti);
        }
    }

    /** Returns what goes on the air in a subframe. {@code moves} is set if the cells have new positions in it. */
    UplinkSignal send(long uplinkTti, @Nullable Decision decision, @Nullable CellMoves moves) {
        signal.tti = uplinkTti;
        int slot = (int) (signal.tti % RING);
        signal.puschCells = moves == null ? puschCells[slot] : moves.move(puschCells[slot]);
        puschCells[slot] = 0;
        signal.pucch.clear();
        signal.pusch.clear();
        signal.srs = decision != null && decision.sendsSrs();
        signal.power = decision == null ? Double.NaN : decision.pucchPower();
        signal.spsReceived = spsAckTti == signal.tti;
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
