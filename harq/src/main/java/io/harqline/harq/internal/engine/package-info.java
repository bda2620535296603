/** The clock, the collisions of HARQ-ACK with SR, CSI and PUSCH (7.2, 10.1), and checkpoints. */
@NullMarked
package io.harqline.harq.internal.engine;

import org.jspecify.annotations.NullMarked;
