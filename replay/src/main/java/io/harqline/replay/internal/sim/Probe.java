package io.harqline.replay.internal.sim;

/** Two points at which a test can look into the loop. The arguments are reused after the call. */
interface Probe {
    /** Called with what the UE sends, before the eNB sees it. Changes reach the eNB. */
    default void onAir(Air air) {}

    /** Called with the blocks of a window that the eNB counts as acknowledged. */
    default void onVerdict(Window window, long acks) {}
}
