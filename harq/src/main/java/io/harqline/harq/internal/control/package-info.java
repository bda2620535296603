/** What surrounds the decision on a live network: silence in gaps and without time alignment, SRS, and PUCCH power. */
@NullMarked
package io.harqline.harq.internal.control;

import org.jspecify.annotations.NullMarked;
