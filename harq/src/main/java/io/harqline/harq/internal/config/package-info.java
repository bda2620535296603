/** The checks of a configuration, and all that is worked out from it once. */
@NullMarked
package io.harqline.harq.internal.config;

import org.jspecify.annotations.NullMarked;
