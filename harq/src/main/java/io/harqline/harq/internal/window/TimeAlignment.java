package io.harqline.harq.internal.window;

import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.EventSink;

/** The state of time alignment (TS 36.321 5.2; TS 36.331 5.3.13), as two bits. */
public final class TimeAlignment {
    /** How a UE starts. */
    public static final int ALIGNED = 0;

    private static final int STOPPED = 1;
    private static final int RELEASED = 2;

    private TimeAlignment() {}

    /** Returns the state in a subframe, from that before it. */
    public static int enter(int before, Timeline timeline, long tti) {
        int state = beforeTimerEvents(before, timeline, tti);
        state |= timeline.holds(tti, Place.TIMER_STOPS) ? STOPPED | RELEASED : 0;
        return timeline.holds(tti, Place.TIMER_STARTS) ? state & ~STOPPED : state;
    }

    private static int beforeTimerEvents(int before, Timeline timeline, long tti) {
        if (timeline.holds(tti, Place.STATED_ALIGNMENT)) {
            int stated = timeline.event(tti, 0, Place.STATED_ALIGNMENT);
            return (ControlEvent.isRunning(stated) ? 0 : STOPPED) | (ControlEvent.isReleased(stated) ? RELEASED : 0);
        }
        return Contents.hasConfig(timeline.contents(tti)) ? configured(before) : before;
    }

    /** A configuration sets up again what was released, whether or not the timer runs. */
    public static int configured(int before) {
        return before & ~RELEASED;
    }

    /** Gives the event, if one is needed, that lets an engine start in a subframe without knowing the state before it. */
    public static void republish(int before, Timeline timeline, long tti, EventSink sink) {
        int state = beforeTimerEvents(before, timeline, tti);
        if (state != ALIGNED && !timeline.holds(tti, Place.STATED_ALIGNMENT)) {
            sink.submit(tti, ControlEvent.statedAlignment(!isStopped(state), isReleased(state)));
        }
    }

    /** Returns whether the timeAlignmentTimer is not running. */
    public static boolean isStopped(int state) {
        return (state & STOPPED) != 0;
    }

    /** Returns whether SR, CSI reporting and SRS are released. */
    public static boolean isReleased(int state) {
        return (state & RELEASED) != 0;
    }
}
