/** Ties a configuration to its plan and its procedure. */
@NullMarked
package io.harqline.harq.internal;

import org.jspecify.annotations.NullMarked;
