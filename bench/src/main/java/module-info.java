/** The JMH benchmarks and the latency harness. */
module io.harqline.bench {
    requires transitive io.harqline.simulator;
    requires com.lmax.disruptor;
    requires jdk.management;
    requires jmh.core;
    requires static org.jspecify;

    exports io.harqline.bench;
}
