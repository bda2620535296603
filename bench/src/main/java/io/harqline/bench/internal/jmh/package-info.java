/** The JMH benchmarks. */
@NullMarked
package io.harqline.bench.internal.jmh;

import org.jspecify.annotations.NullMarked;
