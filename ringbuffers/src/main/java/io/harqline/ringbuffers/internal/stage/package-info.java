/** The stage thread's side: from the ring into each UE's engine, with the deadline and the counters. */
@NullMarked
package io.harqline.ringbuffers.internal.stage;

import org.jspecify.annotations.NullMarked;
