/** The eNB's reading of each feedback mode, written from the network's side. */
@NullMarked
package io.harqline.simulator.internal.receiver;

import org.jspecify.annotations.NullMarked;
