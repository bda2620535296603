/** The runtime: publishers, the stage thread, its deadline and its counters. */
module io.harqline.ringbuffers {
    requires transitive io.harqline.harq;
    requires transitive org.agrona;
    requires transitive HdrHistogram;
    requires com.lmax.disruptor;
    requires java.management;
    requires static org.jspecify;

    exports io.harqline.ringbuffers;
    // What the stage hands to the journal thread.
    exports io.harqline.ringbuffers.internal.feed to
            io.harqline.replay;
    // The latency harness waits for the compiler too.
    exports io.harqline.ringbuffers.internal.warmup to
            io.harqline.bench;
}
