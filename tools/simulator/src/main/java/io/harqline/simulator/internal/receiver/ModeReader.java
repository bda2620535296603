package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.Window;

/** How one feedback mode is read in each of the four places where its answer can be. Each returns a set of blocks. */
interface ModeReader {
    /**
     * Reads the mode's own PUCCH resources, or returns {@link Window#NOT_HEARD}.
     *
     * @param csiLength the size of a periodic report that is due on PUCCH, or 0
     */
    long onOwnResource(Window window, Uci pucch, int csiLength);

    long withSr(Window window, Uci pucch);

    long withCsi(Window window, Uci pucch);

    /** Reads a PUSCH whose grant had this DAI; 0 if it had none. */
    long onPusch(Window window, Uci pusch, int dai);
}
