/** Writing and reading journals. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.journal;

import org.jspecify.annotations.NullMarked;
