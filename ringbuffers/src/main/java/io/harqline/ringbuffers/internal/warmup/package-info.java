/** Made-up traffic that gets the deadline path compiled, and keeps it in the processor's caches. */
@NullMarked
package io.harqline.ringbuffers.internal.warmup;

import org.jspecify.annotations.NullMarked;
