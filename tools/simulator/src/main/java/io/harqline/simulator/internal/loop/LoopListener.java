package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;
import io.harqline.simulator.internal.receiver.ControlFault;

/** The points at which a test can look into the loop. The arguments are reused after the call. */
public interface LoopListener {
    /** Called with what the UE sends, before the eNB sees it. Changes reach the eNB. */
    default void onSignal(UplinkSignal signal) {}

    /** Called with the blocks of a window that the eNB counts as acknowledged. */
    default void onVerdict(Window window, long acks) {}

    /** Called when the eNB finds fault with a signal, apart from its HARQ-ACK. */
    default void onFault(ControlFault fault, UplinkSignal signal) {}
}
