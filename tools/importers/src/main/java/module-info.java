/** Other UEs' logs as traces. */
module io.harqline.importers {
    requires transitive io.harqline.replay;
    requires java.xml;
    requires static org.jspecify;

    exports io.harqline.importers;
}
