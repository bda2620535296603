package io.harqline.simulator.internal.loop;

import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;
import io.harqline.simulator.internal.receiver.ControlFault;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeMap;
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

    /** How often each feature came up. */
    final Map<String, Integer> features = new TreeMap<>();

    private final NavigableSet<Long> mishaps = new TreeSet<>();
    private final NavigableSet<Long> spsMishaps = new TreeSet<>();
    private long lastRecoveredFrom = -1;
    private long lastActivation = -1;

    /** The last random access response that no mishap bore on. */
    private long lastCleanResponse = -1;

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

    /** A lost or late command stays in the closed loop until a random access response starts that anew. */
    void onResponse(long tti) {
        lastCleanResponse = isCalm(tti) && !isSpsUncertain(tti) ? tti : -1;
    }

    void count(int event) {
        if (ControlEvent.isOne(event)) {
            count(Event.kind(event).name());
        }
    }

    private void count(String feature) {
        features.merge(feature, 1, Integer::sum);
    }

    /** Returns how far a run of repeats can reach. */
    private long run() {
        return (long) LONGEST_REPEAT * (config.repetitionFactor() - 1);
    }

    private boolean isCalm(long tti) {
        Long mishap = mishaps.floor(tti + run());
        return mishap == null || mishap < tti - RECOVERY - run();
    }

    private boolean isSpsUncertain(long tti) {
        Long mishap = spsMishaps.floor(tti + run());
        return mishap != null && (lastActivation <= mishap || lastActivation >= tti - RECOVERY - run());
    }

    private boolean isPowerKnown(long tti) {
        Long mishap = mishaps.floor(tti);
        return lastCleanResponse >= 0
                && lastCleanResponse <= tti
                && (mishap == null || mishap < lastCleanResponse - RECOVERY);
    }

    @Override
    public void onSignal(UplinkSignal signal) {
        super.onSignal(signal);
        if (!Double.isNaN(signal.power) && isPowerKnown(signal.tti)) {
            count("judged powers");
        }
        if (signal.srs && isCalm(signal.tti)) {
            count("judged SRS");
        }
    }

    @Override
    public void onFault(ControlFault fault, UplinkSignal signal) {
        if (fault == ControlFault.POWER ? isPowerKnown(signal.tti) : isCalm(signal.tti)) {
            super.onFault(fault, signal);
        }
    }

    @Override
    boolean mustBeAnswered(Window window) {
        if (!isCalm(window.ackTti()) || (isSpsUncertain(window.ackTti()) && window.sps() != Window.ABSENT)) {
            return false;
        }
        if (config.cells().stream().anyMatch(cell -> cell.duplex() != config.duplex())) {
            count(config.duplex() + " with the other, " + config.ackMode());
        }
        if (window.get(0).location.isEpdcch()) {
            count("EPDCCH");
        }
        Long mishap = mishaps.floor(window.ackTti());
        obliged++;
        if (mishap != null && mishap != lastRecoveredFrom) {
            lastRecoveredFrom = mishap;
            recoveries++;
        }
        return true;
    }

    @Override
    public void onVerdict(Window window, long acks) {
        if (window.isSilenced()) {
            count("silenced windows");
        }
        if (window.ackTti() < handoverTti) {
            super.onVerdict(window, acks);
        } else if (pucch.ackLength() > 0 || pusch.ack() != 0) {
            falseAcks.add(
                    "subframe " + window.ackTti() + " answers the cell before the handover: " + pucch + "; " + pusch);
        }
    }
}
