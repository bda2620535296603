/**
 * The HARQ-ACK decision of TS 36.213, Release 11. Start at {@link io.harqline.harq.HarqEngine}. Clause numbers are
 * those of TS 36.213 unless another specification is named.
 */
@NullMarked
package io.harqline.harq;

import org.jspecify.annotations.NullMarked;
