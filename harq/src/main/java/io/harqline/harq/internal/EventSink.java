package io.harqline.harq.internal;

import io.harqline.harq.UeConfig;

/** Takes one UE's events in packed form. Each call returns false if the event was lost. */
public interface EventSink {
    /** Takes any {@link Event} but a configuration. */
    boolean submit(long tti, int event);

    boolean configure(long tti, UeConfig config);
}
