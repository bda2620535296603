package io.harqline.simulator.internal.loop;

import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.RandomSource;

/**
 * For a UE with power control: lets its timeAlignmentTimer run out now and then, and orders random access (TS 36.321 5.1,
 * 5.2). The preamble and message 3 are not simulated.
 */
final class RandomAccess {
    private static final double TIMER_EXPIRIES = 0.002;
    private static final double PDCCH_ORDERS = 0.005;

    /** Each step takes at least this long, so that no window reaches over it. */
    private static final int SHORTEST_STEP = CellTimetable.MAX_ACK_DELAY + 1;

    private final Alignment alignment;
    private final PowerControl power;
    private final SimulatedUe ue;
    private final RandomSource random;

    private boolean hadPowerControl;
    private long nextExpiryFrom;

    RandomAccess(Alignment alignment, PowerControl power, SimulatedUe ue, RandomSource random) {
        this.alignment = alignment;
        this.power = power;
        this.ue = ue;
        this.random = random;
    }

    /** Takes each uplink subframe, with its configuration. */
    void schedule(long tti, Setup setup) {
        UeConfig config = setup.config();
        if (alignment.needsConfigurationIn(tti)) {
            ue.configure(tti, config);
        }
        if (alignment.startsIn(tti)) {
            ue.timeAlignment(tti, true);
        }
        PowerControlConfig powerControl = config.powerControl().orElse(null);
        if (powerControl != null) {
            if (setup.host() == null && tti >= nextExpiryFrom && random.chance(TIMER_EXPIRIES)) {
                expire(tti);
            }
            // The first response gives the closed loop a known start, whatever the UE did before.
            boolean responds = !hadPowerControl
                    || alignment.startsIn(tti)
                    || (alignment.isAligned(tti) && random.chance(PDCCH_ORDERS));
            power.move(tti, powerControl, responds);
            if (responds) {
                ue.randomAccessResponse(tti, random.below(8), 2 * random.below(6));
            }
        }
        hadPowerControl = powerControl != null;
    }

    private void expire(long tti) {
        long start = tti + SHORTEST_STEP + random.below(10);
        long restored = start + SHORTEST_STEP + random.below(10);
        nextExpiryFrom = restored + SHORTEST_STEP;
        alignment.lose(tti, start, restored);
        ue.timeAlignment(tti, false);
    }
}
