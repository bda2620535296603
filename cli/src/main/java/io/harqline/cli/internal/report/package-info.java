/** Puts the report page together, and into its file. */
@NullMarked
package io.harqline.cli.internal.report;

import org.jspecify.annotations.NullMarked;
