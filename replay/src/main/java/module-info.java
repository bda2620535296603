/** Writes and reads journals and traces, and runs, replays, checks and exports them. */
module io.harqline.replay {
    requires transitive io.harqline.ringbuffers;
    requires chronicle.bytes;
    requires chronicle.core;
    requires chronicle.queue;
    requires chronicle.wire;
    requires com.lmax.disruptor;
    requires com.fasterxml.jackson.core;
    requires static org.jspecify;
    // Chronicle's jars use these, but as automatic modules they cannot ask for them.
    requires java.compiler;
    requires java.desktop;
    requires java.management;
    requires java.naming;
    requires java.sql;
    requires jdk.unsupported;
    requires org.slf4j;

    exports io.harqline.replay;
    // Lines of text from a file or a stream, and the words for a failure.
    exports io.harqline.replay.internal.io to
            io.harqline.importers,
            io.harqline.explain,
            io.harqline.bench;
    // Writes the lines of a trace.
    exports io.harqline.replay.internal.trace to
            io.harqline.simulator,
            io.harqline.importers,
            io.harqline.explain;
}
