package io.harqline.replay.internal.sim;

import io.harqline.pucch.Uci;

/** What the UE sends in one subframe: all that the eNB can learn from it. */
final class Air {
    final Uci pucch = new Uci();
    final Uci pusch = new Uci();
    long tti;
    /** A bit for each cell on which a PUSCH is sent, with or without control information. */
    int puschCells;
}
