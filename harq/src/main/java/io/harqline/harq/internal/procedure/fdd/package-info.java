/** The FDD feedback modes (7.3.1, 10.1.2), one in each file. */
@NullMarked
package io.harqline.harq.internal.procedure.fdd;

import org.jspecify.annotations.NullMarked;
