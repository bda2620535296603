/**
 * The runtime: PHY threads publish into a Disruptor ring, and one stage thread decides for many UEs against a deadline.
 * Start at {@link io.harqline.ringbuffers.HarqRuntime}.
 */
@NullMarked
package io.harqline.ringbuffers;

import org.jspecify.annotations.NullMarked;
