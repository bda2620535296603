/** The benchmarks: {@link io.harqline.bench.LatencyBenchmark} and {@link io.harqline.bench.JmhSuite}. */
@NullMarked
package io.harqline.bench;

import org.jspecify.annotations.NullMarked;
