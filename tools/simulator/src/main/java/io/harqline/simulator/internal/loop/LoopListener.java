package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;

/** Two points at which a test can look into the loop. The arguments are reused after the call. */
public interface LoopListener {
    /** Called with what the UE sends, before the eNB sees it. Changes reach the eNB. */
    default void onSignal(UplinkSignal signal) {}

    /** Called with the blocks of a window that the eNB counts as acknowledged. */
    default void onVerdict(Window window, long acks) {}
}
