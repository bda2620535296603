/** The explanation of a subframe, and the report with its page. */
module io.harqline.explain {
    requires transitive io.harqline.replay;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;

    exports io.harqline.explain;
}
