package io.harqline.replay;

/** A subframe in which a recording and the decision disagree. Immutable. Hosts do not implement this interface. */
public interface Difference {
    /** Returns the UE. */
    int ue();

    /** Returns the uplink subframe, as a 64-bit count. */
    long tti();

    /** Returns the number of the trace's {@code expect} line, or of the line of an imported log; 0 if there is none. */
    long line();

    /** Returns what the recording holds, with the fields of a {@code uci} line. */
    String expected();

    /** Returns what was decided, in the same form. */
    String actual();
}
