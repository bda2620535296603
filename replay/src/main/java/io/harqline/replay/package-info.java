/** The {@link io.harqline.replay.Journal}, from which {@code harqline replay} decides a run again bit for bit. */
@NullMarked
package io.harqline.replay;

import org.jspecify.annotations.NullMarked;
