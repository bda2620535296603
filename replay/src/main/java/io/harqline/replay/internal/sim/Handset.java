package io.harqline.replay.internal.sim;

import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.DecisionListener;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PuschKind;
import io.harqline.harq.UeConfig;

/**
 * The radio path, and the UE's PHY and MAC. It loses PDCCHs and blocks, and tells the rest both to the caller's UE and
 * to an engine of its own, whose UCI goes back to the eNB.
 */
final class Handset implements DecisionListener {
    private static final double POSITIVE_SR = 0.25;
    /** A power of two above the longest delay from a grant. */
    private static final int RING = 8;

    private static final long INACTIVE = -1;

    private final HarqEngine engine;
    private final Reports reports;
    private final int spsPeriod;
    private final Dice dice;
    private final Air air = new Air();
    private final int[] puschCells = new int[RING];
    /** The caller's UE and the engine. */
    private final PhyEvents[] listeners;

    private long tti;
    private long spsOccasion = INACTIVE;
    private boolean spsSent;
    private boolean primaryPdcchSeen;

    Handset(UeConfig config, Reports reports, int spsPeriod, Dice dice) {
        this.reports = reports;
        this.spsPeriod = spsPeriod;
        this.dice = dice;
        engine = HarqEngine.create(0, config, this);
        listeners = new PhyEvents[] {engine, engine};
    }

    void begin(long tti, PhyEvents ue) {
        this.tti = tti;
        listeners[0] = ue;
        spsSent = false;
        primaryPdcchSeen = false;
    }

    void receive(Transmission sent, int dai) {
        if (sent.isSps()) {
            spsSent = true;
            return;
        }
        if (dice.pdcchIsMissed()) {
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
        Crc crc = sent.blocks == 1 ? Crc.of(!dice.blockFails()) : Crc.of(!dice.blockFails(), !dice.blockFails());
        for (PhyEvents listener : listeners) {
            listener.pdcch(tti, sent.cell, sent.nCce, dai, sent.tpc, kind);
            if (kind != PdcchKind.SPS_RELEASE) {
                listener.pdsch(tti, sent.cell, crc);
            }
        }
    }

    /** In an SPS occasion without a PDCCH the UE decodes, even if it missed a release and nothing is there. */
    void endAssignments() {
        if (tti != spsOccasion) {
            return;
        }
        spsOccasion += spsPeriod;
        if (!primaryPdcchSeen) {
            boolean decoded = spsSent && !dice.blockFails();
            for (PhyEvents listener : listeners) {
                listener.spsPdsch(tti, decoded);
            }
        }
    }

    /** A grant for the PUSCHs in {@code first} and {@code last}, which differ only for UL index 3. */
    void grant(int cell, int dai, int ulIndex, boolean csiRequest, long first, long last) {
        if (dice.pdcchIsMissed()) {
            return;
        }
        willSend(cell, first);
        willSend(cell, last);
        for (PhyEvents listener : listeners) {
            listener.ulGrant(tti, cell, dai, ulIndex, csiRequest);
        }
    }

    void phichAck(int cell, int iPhich) {
        for (PhyEvents listener : listeners) {
            listener.phich(tti, cell, true, iPhich);
        }
    }

    void phichNack(int cell, int iPhich, long puschTti) {
        willSend(cell, puschTti);
        for (PhyEvents listener : listeners) {
            listener.phich(tti, cell, false, iPhich);
        }
    }

    void sendSpsPusch(long puschTti) {
        willSend(0, puschTti);
        for (PhyEvents listener : listeners) {
            listener.pusch(puschTti, 0, PuschKind.UNGRANTED, 0);
        }
    }

    /** Ends the downlink subframe, and returns what is sent four subframes later. */
    Air transmit() {
        long uplinkTti = tti + CellTimetable.MIN_DELAY;
        boolean sr = reports.isSrOpportunity(uplinkTti) && dice.chance(POSITIVE_SR);
        int csiLength = reports.csiLength(uplinkTti);
        int csi = csiLength == 0 ? 0 : dice.below(1 << csiLength);
        for (PhyEvents listener : listeners) {
            if (sr) {
                listener.sr(uplinkTti);
            }
            if (csiLength > 0) {
                listener.csi(uplinkTti, csi, csiLength);
            }
        }
        int slot = (int) (uplinkTti % RING);
        air.tti = uplinkTti;
        air.pucch.clear();
        air.pusch.clear();
        air.puschCells = puschCells[slot];
        puschCells[slot] = 0;
        engine.complete(tti);
        return air;
    }

    @Override
    public void onDecision(Decision decision) {
        air.pucch.copyFrom(decision.pucch());
        air.pusch.copyFrom(decision.pusch());
        if (decision.puschForbidden()) {
            air.puschCells = 0;
        }
    }

    private void willSend(int cell, long puschTti) {
        puschCells[(int) (puschTti % RING)] |= 1 << cell;
    }
}
