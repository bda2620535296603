package io.harqline.simulator.internal.receiver;

import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;
import java.util.Arrays;

/**
 * Follows what the power of the UE's PUCCH must be (5.1.2.1). A real eNB can only measure it; this one also learns the
 * path loss, and which of its commands arrived.
 */
public final class PowerMonitor {
    /** Table 5.1.2.1-1, by the TPC field. */
    private static final int[] STEPS = {-1, 0, 1, 3};

    /** Half of the 0.1 dB to which a UE states its power, and a little for its own rounding. */
    private static final double TOLERANCE = 0.051;

    private static final double ROUNDING_ERROR = 1e-6;

    /** A power of two that reaches from the oldest command of a window to the newest uplink subframe. */
    private static final int RING = 32;

    /** What was told of one subframe. */
    private static final class Subframe {
        long tti = -1;
        boolean hasCommand;
        int command;
        double pathLoss;
        double pCmax;
        int rampUp;
        int responseStep;
    }

    private final Subframe[] subframes = new Subframe[RING];
    private double pathLoss = Double.NaN;
    private double pCmax;
    private double g;
    private long commandsFrom;
    private long firstDaiAckTti = -1;

    public PowerMonitor() {
        Arrays.setAll(subframes, slot -> new Subframe());
    }

    /** Takes a DCI for the primary cell that arrived. With format 3, all but the first with DAI 1 carry the ARI. */
    public void onDci(Transmission sent, boolean format3) {
        boolean first = sent.dai <= 1 && firstDaiAckTti != sent.ackTti;
        firstDaiAckTti = first ? sent.ackTti : firstDaiAckTti;
        if (sent.kind == Transmission.Kind.ASSIGNMENT && (!format3 || first || sent.location.isEpdcch())) {
            at(sent.tti).hasCommand = true;
            at(sent.tti).command = STEPS[sent.tpc];
        }
    }

    /** Takes a DCI 3 or 3A that arrived, after any assignment of its subframe. */
    public void onGroupCommand(long tti, TpcFormat format, int field) {
        if (!at(tti).hasCommand) {
            // Table 5.1.2.1-2
            at(tti).command = format == TpcFormat.FORMAT_3 ? STEPS[field] : 2 * field - 1;
        }
    }

    public void onPathLoss(long tti, double db, double pCmax) {
        at(tti).pathLoss = db;
        at(tti).pCmax = pCmax;
    }

    public void onRandomAccessResponse(long tti, int tpc, int rampUp) {
        at(tti).rampUp = rampUp;
        // Table 6.2-1
        at(tti).responseStep = 2 * tpc - 6;
    }

    /** A new p0-UE-PUCCH holds from the subframe that is checked next. */
    public void reset(long tti) {
        g = 0;
        commandsFrom = tti;
    }

    /** Takes the signal of every subframe, and returns whether its power is right. */
    public boolean check(UplinkSignal signal, Window window, UeConfig ue, CellTimetable primary, PowerOffsets offsets) {
        PowerControlConfig config = ue.powerControl().orElse(null);
        if (config == null) {
            return Double.isNaN(signal.power);
        }
        Subframe now = at(signal.tti);
        if (!Double.isNaN(now.pathLoss)) {
            pathLoss = now.pathLoss;
            pCmax = now.pCmax;
        }
        boolean sent = signal.pucch.isSent();
        double openLoop = config.p0NominalPucch()
                + config.p0UePucch()
                + pathLoss
                + (sent ? offsets.of(signal, window, config) : 0);
        if (now.rampUp >= 0) {
            g = Math.min(Math.max(0, pCmax - openLoop), now.rampUp) + now.responseStep;
            commandsFrom = signal.tti;
        }
        boolean atMaximum = openLoop + g > pCmax - ROUNDING_ERROR;
        boolean atMinimum = openLoop + g < config.pMin() + ROUNDING_ERROR;
        for (int k = CellTimetable.MIN_DELAY; k <= CellTimetable.MAX_ACK_DELAY; k++) {
            long tti = signal.tti - k;
            int command = tti >= commandsFrom && primary.ackDelay(tti) == k ? at(tti).command : 0;
            g += (command > 0 ? atMaximum : atMinimum) ? 0 : command;
        }
        return sent ? Math.abs(signal.power - Math.min(pCmax, openLoop + g)) < TOLERANCE : Double.isNaN(signal.power);
    }

    private Subframe at(long tti) {
        Subframe subframe = subframes[(int) (tti % RING)];
        if (subframe.tti != tti) {
            subframe.tti = tti;
            subframe.hasCommand = false;
            subframe.command = 0;
            subframe.pathLoss = Double.NaN;
            subframe.rampUp = -1;
        }
        return subframe;
    }
}
