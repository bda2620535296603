/** The PHY threads' side: from a host's calls into the ring, and what is lost when it is full. */
@NullMarked
package io.harqline.ringbuffers.internal.publish;

import org.jspecify.annotations.NullMarked;
