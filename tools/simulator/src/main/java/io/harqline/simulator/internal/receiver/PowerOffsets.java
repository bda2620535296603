package io.harqline.simulator.internal.receiver;

import io.harqline.harq.AckMode;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.PowerControlConfig.DeltaF;
import io.harqline.harq.PowerControlConfig.DeltaTxD;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;

/** How many dB more than format 1a a PUCCH needs: h, delta F and delta TxD of 5.1.2.1. */
public final class PowerOffsets {
    private final Timetable timetable;
    private final Reports reports;
    private final Codebook codebook;
    private final boolean channelSelection;

    public PowerOffsets(UeConfig config, Timetable timetable, Reports reports) {
        this.timetable = timetable;
        this.reports = reports;
        codebook = new Codebook(timetable);
        channelSelection = config.ackMode() == AckMode.CHANNEL_SELECTION;
    }

    /** Takes a signal with a PUCCH, and the window that it answers if it has HARQ-ACK. */
    double of(UplinkSignal signal, Window window, PowerControlConfig config) {
        Uci pucch = signal.pucch;
        boolean twoPorts = pucch.resourceP1() != Uci.NO_RESOURCE;
        boolean selected = pucch.format() == PucchFormat.F1B && !pucch.sr() && selects(signal.tti);
        DeltaTxD ports = switch (pucch.format()) {
            case F1 -> DeltaTxD.FORMAT1;
            case F1A, F1B -> selected ? DeltaTxD.FORMAT1B_CS : DeltaTxD.FORMAT1A_1B;
            case F2, F2A, F2B -> DeltaTxD.FORMAT2_2A_2B;
            case F3 -> DeltaTxD.FORMAT3;
        };
        double format = switch (pucch.format()) {
            case F1 -> config.deltaF(DeltaF.FORMAT1);
            case F1A -> 0;
            case F1B ->
                selected
                        ? config.deltaF(DeltaF.FORMAT1B_CS)
                                + (timetable.cells() > 1 ? (nHarq(signal, window) - 1) / 2.0 : 0)
                        : config.deltaF(DeltaF.FORMAT1B);
            // Plain format 2 holds HARQ-ACK only with the extended prefix.
            case F2 -> config.deltaF(DeltaF.FORMAT2) + forCsi(pucch.csiLength() + nHarq(signal, window));
            case F2A -> config.deltaF(DeltaF.FORMAT2A) + forCsi(pucch.csiLength());
            case F2B -> config.deltaF(DeltaF.FORMAT2B) + forCsi(pucch.csiLength());
            case F3 -> {
                int nSr = reports.isSrOpportunity(signal.tti) && signal.puschCells == 0 ? 1 : 0;
                int payload = pucch.ackLength() + (pucch.hasSrBit() ? 1 : 0) + pucch.csiLength();
                yield config.deltaF(DeltaF.FORMAT3)
                        + (nHarq(signal, window) + nSr + pucch.csiLength() - 1)
                                / (twoPorts || payload > 11 ? 3.0 : 2.0);
            }
        };
        return format + (twoPorts ? config.deltaTxD(ports) : 0);
    }

    private static double forCsi(int bits) {
        return 10 * StrictMath.log10(Math.max(4, bits) / 4.0);
    }

    /** Returns whether the mode's own resource is one of several that a table chooses from. */
    private boolean selects(long ackTti) {
        if (!channelSelection || timetable.cells() == 1) {
            return channelSelection && timetable.primary().windowSize(ackTti) > 1;
        }
        return timetable.isTdd() || timetable.cell(1).codebookSlots(ackTti) > 0;
    }

    /** Returns n_HARQ of 10.1: the bits that tell the eNB something, so not those of subframes that it left empty. */
    private int nHarq(UplinkSignal signal, Window window) {
        Uci pucch = signal.pucch;
        if (pucch.ackLength() == 0 || (timetable.cells() == 1 && pucch.format() != PucchFormat.F3)) {
            return pucch.ackLength();
        }
        int size = channelSelection
                ? Math.max(
                        timetable.primary().windowSize(signal.tti),
                        timetable.cell(1).windowSize(signal.tti))
                : 1;
        codebook.layOut(window, 0);
        boolean bundled = size > 1 || (pucch.format() == PucchFormat.F3 && pucch.ackLength() < codebook.length(false));
        int bits = 0;
        int cellsWithBits = 0;
        for (int cell = 0; cell < timetable.cells(); cell++) {
            int ofCell = bitsOf(window, cell, bundled) + (cell == 0 && signal.spsReceived ? 1 : 0);
            bits += ofCell;
            cellsWithBits += ofCell > 0 ? 1 : 0;
        }
        return size > 2 ? 2 * cellsWithBits : bits;
    }

    /** Counts what came with a DCI, and what the UE can tell from the DAI that it has missed. */
    private int bitsOf(Window window, int cell, boolean bundled) {
        int bits = 0;
        int detected = 0;
        int lastCount = 0;
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            if (sent.cell == cell && sent.detected) {
                bits += bundled ? 1 : sent.blocks;
                detected++;
                lastCount = sent.count;
            }
        }
        CellTimetable timing = timetable.cell(cell);
        int missed = timing.daiCountsLosses() ? (lastCount - detected) % 4 : 0;
        return bits + missed * (bundled ? 1 : timing.maxBlocks());
    }
}
