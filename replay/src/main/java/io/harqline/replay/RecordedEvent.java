package io.harqline.replay;

import io.harqline.harq.EventKind;
import io.harqline.harq.PhyEvents;

/** One event of a recording. Immutable. Hosts do not implement this interface. */
public interface RecordedEvent {
    /** Returns its subframe, as a 64-bit count. */
    long tti();

    /** Returns which call of {@link PhyEvents} it stands for. */
    EventKind kind();

    /** Returns its cell; 0 for an event of the whole UE. */
    int cell();

    /** Makes that call with all its arguments, and returns what the call does. */
    boolean publishTo(PhyEvents ue);

    /** Returns it as a line of a trace. */
    @Override
    String toString();
}
