/** Other UEs' logs as traces. Start at {@link io.harqline.importers.LogImport}. */
@NullMarked
package io.harqline.importers;

import org.jspecify.annotations.NullMarked;
