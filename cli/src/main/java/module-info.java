/** The command line. No other module exports an internal package to it. */
module io.harqline.cli {
    requires io.harqline.bench;
    requires io.harqline.explain;
    requires io.harqline.importers;
    requires info.picocli;
    requires static org.jspecify;

    exports io.harqline.cli;

    opens io.harqline.cli to
            info.picocli;
}
