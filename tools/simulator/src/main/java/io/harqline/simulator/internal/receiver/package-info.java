/** The eNB's reading of each feedback mode, and its checks of silence, SRS and power, written from the network's side. */
@NullMarked
package io.harqline.simulator.internal.receiver;

import org.jspecify.annotations.NullMarked;
