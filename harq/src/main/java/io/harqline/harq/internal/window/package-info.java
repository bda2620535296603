/** What an uplink subframe answers, with the counters of 7.3.2, and what else it holds. */
@NullMarked
package io.harqline.harq.internal.window;

import org.jspecify.annotations.NullMarked;
