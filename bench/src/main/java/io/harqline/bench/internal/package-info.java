/** The latency harness and what it shares with the JMH benchmarks. Not part of the API. */
@NullMarked
package io.harqline.bench.internal;

import org.jspecify.annotations.NullMarked;
