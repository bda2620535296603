package io.harqline.pucch;

/** The cyclic prefix (ul-CyclicPrefixLength, TS 36.331). The downlink is taken to use the same. */
public enum CyclicPrefix {
    /** Seven symbols a slot. */
    NORMAL,
    /** Six symbols a slot. */
    EXTENDED
}
