package io.harqline.simulator.internal.loop;

import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.TpcFormat;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.UplinkSignal;

/** Moves the UE about the cell, and steers the level at which its PUCCH arrives (5.1.2.1). */
final class PowerControl {
    private static final int PATH_LOSS_PERIOD = 20;

    /** The most that the path loss changes at once, in tenths of a dB. */
    private static final int PATH_LOSS_STEP = 60;

    private static final int MAX_PATH_LOSS = 250;

    /** Power class 3, in dBm. */
    private static final int MAX_POWER = 23;

    /** The UE goes this many dB beyond where its power can follow, in both directions. */
    private static final int BEYOND_LIMITS = 10;

    private static final double GROUP_COMMANDS = 0.1;

    /** TPC fields to draw from. */
    private static final int[] UP = {1, 2, 2, 3};

    private static final int[] DOWN = {0, 0, 0, 1};

    private final SimulatedUe ue;
    private final RandomSource random;

    /** In tenths of a dB: where the UE is, and where it is going. */
    private int pathLoss = -1;

    private int destination;
    private int targetLevel;
    private boolean tooWeak;

    PowerControl(SimulatedUe ue, RandomSource random) {
        this.ue = ue;
        this.random = random;
    }

    /** Tells the path loss of an uplink subframe now and then, or else if it is {@code needed}. */
    void move(long tti, PowerControlConfig config, boolean needed) {
        if (!needed && tti % PATH_LOSS_PERIOD != 0) {
            return;
        }
        int p0 = config.p0NominalPucch() + config.p0UePucch();
        if (pathLoss < 0) {
            pathLoss = anyPathLoss(p0, config.pMin());
            destination = pathLoss;
        }
        if (pathLoss == destination) {
            destination = anyPathLoss(p0, config.pMin());
            targetLevel = p0 - 6 + random.below(13);
        }
        int distance = destination - pathLoss;
        pathLoss += Integer.signum(distance) * Math.min(Math.abs(distance), random.below(PATH_LOSS_STEP));
        // TS 36.101 6.2.3 lets the UE lower its maximum by up to 2 dB.
        ue.pathLoss(tti, pathLoss / 10.0, (10 * MAX_POWER - random.below(21)) / 10.0);
    }

    /** Returns the TPC field for an assignment of the primary cell. */
    int command() {
        return (tooWeak ? UP : DOWN)[random.below(UP.length)];
    }

    /** Sends a DCI 3 or 3A now and then, in a downlink subframe of the primary cell. */
    void commandGroup() {
        if (random.chance(GROUP_COMMANDS)) {
            // RRC would settle on one of the formats. No configuration here names it, so both can be tried.
            boolean twoBits = random.chance(0.5);
            ue.groupCommand(twoBits ? TpcFormat.FORMAT_3 : TpcFormat.FORMAT_3A, twoBits ? command() : tooWeak ? 1 : 0);
        }
    }

    void measure(UplinkSignal signal) {
        if (!Double.isNaN(signal.power)) {
            tooWeak = signal.power - pathLoss / 10.0 < targetLevel;
        }
    }

    private int anyPathLoss(int p0, int pMin) {
        int lowest = Math.max(0, Math.min(pMin, MAX_POWER) - BEYOND_LIMITS - p0);
        int highest = Math.min(MAX_PATH_LOSS, MAX_POWER + BEYOND_LIMITS - p0);
        return 10 * lowest + random.below(10 * (highest - lowest));
    }
}
