/** The simulated eNB. */
module io.harqline.simulator {
    requires transitive io.harqline.replay;
    requires static org.jspecify;

    exports io.harqline.simulator;
}
