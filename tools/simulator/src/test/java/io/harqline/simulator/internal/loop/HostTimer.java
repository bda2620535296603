package io.harqline.simulator.internal.loop;

import io.harqline.harq.internal.event.ControlEvent;

/** What a host knows of its timeAlignmentTimer, and whether the stage may believe otherwise. */
final class HostTimer {
    private boolean running = true;
    private boolean everStopped;
    private boolean released;
    private boolean mustBeRestated;
    private boolean releaseIsUncertain;

    /** Takes a start or a stop, as it really happens. */
    void set(boolean running) {
        this.running = running;
        everStopped |= !running;
        released |= !running;
    }

    /** The eNB has set SR, CSI and SRS up again. */
    void restore() {
        released = false;
        releaseIsUncertain = false;
    }

    /** Returns whether the stage may need a start. */
    boolean onHandover() {
        running = true;
        restore();
        mustBeRestated |= everStopped;
        return everStopped;
    }

    /** A start or a stop was lost, or did not come in its time. */
    void onMishap() {
        mustBeRestated = true;
        releaseIsUncertain |= released;
    }

    /** A configuration that the host gives again ends the release in the stage, but not in the eNB. */
    void onConfiguration() {
        releaseIsUncertain |= released;
    }

    /** Returns whether the host must now give {@link #event}, and unless {@link #isReleased} its configuration. */
    boolean takeRestatement() {
        boolean due = mustBeRestated;
        mustBeRestated = false;
        return due;
    }

    int event() {
        return running ? ControlEvent.TIMER_STARTS : ControlEvent.TIMER_STOPS;
    }

    boolean isReleased() {
        return released;
    }

    boolean releaseIsUncertain() {
        return releaseIsUncertain;
    }
}
