/** A trace through the ring and the stage thread. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.run;

import org.jspecify.annotations.NullMarked;
