package io.harqline.ringbuffers;

/** What a {@link HarqRuntime} counts. Later releases may add constants at the end. */
public enum Counter {
    /** Events and marks that the stage has taken from the ring. */
    EVENTS,
    /** Uplink subframes decided, silent ones included. */
    DECISIONS,
    /** Times that the stage closed a UE's subframe because its budget was about to run out, or its batch did not come. */
    FORCED_CLOSES,
    /** Decisions that reached the listener after their budget had run out. */
    DEADLINE_MISSES,
    /** Events and marks that found the ring full. */
    LOST_EVENTS,
    /** Configurations and resets that came too late for their subframe, and took effect in a later one. */
    DEFERRED_CHANGES,
    /** Exceptions that the listener threw. */
    LISTENER_ERRORS,
    /** Records that are missing from the journal because it could not keep up or could not be written. */
    JOURNAL_DROPS
}
