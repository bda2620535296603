/** The file through which another process watches a runtime. */
@NullMarked
package io.harqline.ringbuffers.internal.stats;

import org.jspecify.annotations.NullMarked;
