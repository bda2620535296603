/** The timing tables of TS 36.213 clauses 8.0, 9.1.2, 10.1.5 and 10.2, and what follows from them for a cell. */
@NullMarked
package io.harqline.harq.internal.timing;

import org.jspecify.annotations.NullMarked;
