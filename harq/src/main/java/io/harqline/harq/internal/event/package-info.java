/** Packed events, decisions and checkpoints. The runtime and the journal see this package, and no other of the engine. */
@NullMarked
package io.harqline.harq.internal.event;

import org.jspecify.annotations.NullMarked;
