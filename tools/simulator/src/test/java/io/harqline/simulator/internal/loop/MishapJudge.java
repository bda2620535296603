package io.harqline.simulator.internal.loop;

import io.harqline.harq.UeConfig;
import io.harqline.simulator.internal.model.Window;
import java.util.NavigableSet;
import java.util.TreeSet;

/** A judge who knows when the host had mishaps, and so from when the UE must answer again. */
final class MishapJudge extends Judge {
    /** The bound that docs/embedding.md states: an event may be for the fourth subframe ahead, and bears on 13 more. */
    static final int RECOVERY = 17;

    /** A run of repeats that began before the recovery takes its time, at most this long for each repeat. */
    private static final int LONGEST_REPEAT = 10;

    /** The windows that had to be acknowledged, and those of them that came first after a mishap. */
    int obliged;

    int recoveries;

    private final NavigableSet<Long> mishaps = new TreeSet<>();
    private final NavigableSet<Long> spsMishaps = new TreeSet<>();
    private long lastRecoveredFrom = -1;
    private long lastActivation = -1;

    /** The old eNB's windows from this subframe on were dropped by a handover. */
    long handoverTti = Long.MAX_VALUE;

    MishapJudge(UeConfig config) {
        super(config, new Receptions(), new Receptions());
    }

    void onMishap(long tti) {
        mishaps.add(tti);
    }

    /** The stage cannot know the state of SPS from a subframe until the next activation. */
    void onSpsMishap(long tti) {
        spsMishaps.add(tti);
    }

    void onActivation(long tti) {
        lastActivation = tti;
    }

    @Override
    boolean mustBeAnswered(Window window) {
        long lastTti = window.ackTti() + (long) LONGEST_REPEAT * (config.repetitionFactor() - 1);
        long firstTti = window.ackTti() - RECOVERY - (lastTti - window.ackTti());
        Long mishap = mishaps.floor(lastTti);
        Long spsMishap = spsMishaps.floor(lastTti);
        boolean spsUncertain = spsMishap != null && (lastActivation <= spsMishap || lastActivation >= firstTti);
        if ((mishap != null && mishap >= firstTti) || (spsUncertain && window.sps() != Window.ABSENT)) {
            return false;
        }
        obliged++;
        if (mishap != null && mishap != lastRecoveredFrom) {
            lastRecoveredFrom = mishap;
            recoveries++;
        }
        return true;
    }

    @Override
    public void onVerdict(Window window, long acks) {
        if (window.ackTti() < handoverTti) {
            super.onVerdict(window, acks);
        } else if (pucch.ackLength() > 0 || pusch.ack() != 0) {
            falseAcks.add(
                    "subframe " + window.ackTti() + " answers the cell before the handover: " + pucch + "; " + pusch);
        }
    }
}
