/** Diagnostic logs of Qualcomm modems. docs/qualcomm.md has the rules. */
@NullMarked
package io.harqline.importers.internal.qualcomm;

import org.jspecify.annotations.NullMarked;
