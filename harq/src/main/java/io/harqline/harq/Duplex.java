package io.harqline.harq;

/** The frame structure of all of a UE's cells (TS 36.211 clause 4). */
public enum Duplex {
    /** Frame structure type 1. */
    FDD,
    /** Frame structure type 2. */
    TDD
}
