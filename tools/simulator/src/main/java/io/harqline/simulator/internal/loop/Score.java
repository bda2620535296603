package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;
import io.harqline.simulator.internal.receiver.ControlFault;

/** Holds the eNB's verdicts against what the UE decoded, and counts. */
public final class Score implements LoopListener {
    public long sent;
    public long decoded;
    public long acknowledged;
    public long falseAcks;
    public long controlErrors;

    @Override
    public void onVerdict(Window window, long acks) {
        long succeeded = 0;
        for (int index = 0; index < window.size(); index++) {
            sent += window.get(index).blocks;
            succeeded |= window.blocks(index, window.get(index).decoded);
        }
        decoded += Long.bitCount(succeeded);
        acknowledged += Long.bitCount(acks);
        falseAcks += Long.bitCount(acks & ~succeeded);
    }

    @Override
    public void onFault(ControlFault fault, UplinkSignal signal) {
        controlErrors++;
    }
}
