/** The TDD feedback modes (7.3.2, 10.1.3), one in each file. */
@NullMarked
package io.harqline.harq.internal.procedure.tdd;

import org.jspecify.annotations.NullMarked;
