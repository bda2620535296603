/** What goes on the air: the UCI value, its channel coding and the PUCCH resource elements. */
module io.harqline.pucch {
    requires static org.jspecify;

    exports io.harqline.pucch;
    // The selection tables, the implicit resource and the pseudo-random sequence.
    exports io.harqline.pucch.internal to
            io.harqline.harq,
            io.harqline.replay,
            io.harqline.importers;
}
