package io.harqline.harq.internal.reasons;

import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.Event;
import io.harqline.pucch.internal.Epdcch;

/** The fields of a packed event, in dB and dBm. Each method is for the kinds of event that have its field. */
public record EventFields(int event) {
    public boolean isEpdcch() {
        return Epdcch.isEpdcch(Event.location(event));
    }

    /** Returns whether it only gives the state with which a recording starts in mid-run. */
    public boolean isStated() {
        return ControlEvent.isStated(event);
    }

    public boolean isRunning() {
        return ControlEvent.isRunning(event);
    }

    /** For a DCI 3 or 3A, or a random access response. */
    public int tpc() {
        return ControlEvent.tpcField(event);
    }

    public TpcFormat tpcFormat() {
        return ControlEvent.tpcFormat(event);
    }

    public double pathLoss() {
        return ControlEvent.pathLossTenths(event) / 10.0;
    }

    public double pCmax() {
        return ControlEvent.pCmaxTenths(event) / 10.0;
    }

    public int rampUp() {
        return ControlEvent.rampUp(event);
    }

    public double statedG() {
        return (double) ControlEvent.g(event) / ControlEvent.STEPS_IN_DB;
    }
}
