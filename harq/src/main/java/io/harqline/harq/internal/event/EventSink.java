package io.harqline.harq.internal.event;

import io.harqline.harq.UeConfig;

/** Takes one UE's events in packed form. Each call returns false if the event was lost. */
public interface EventSink {
    /** Takes everything, and does nothing with it. */
    EventSink NONE = new EventSink() {
        @Override
        public boolean submit(long tti, int event) {
            return true;
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            return true;
        }
    };

    /** Takes any {@link Event} but a configuration. */
    boolean submit(long tti, int event);

    boolean configure(long tti, UeConfig config);
}
