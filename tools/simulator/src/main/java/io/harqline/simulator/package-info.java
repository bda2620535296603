/** A simulated eNB, for traces and for a host's own tests. Start at {@link io.harqline.simulator.SimulatedEnb}. */
@NullMarked
package io.harqline.simulator;

import org.jspecify.annotations.NullMarked;
