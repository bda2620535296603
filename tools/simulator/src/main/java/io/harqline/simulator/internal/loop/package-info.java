/** The schedulers and the radio path, in a closed loop. */
@NullMarked
package io.harqline.simulator.internal.loop;

import org.jspecify.annotations.NullMarked;
