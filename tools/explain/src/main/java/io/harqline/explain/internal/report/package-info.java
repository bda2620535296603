/** Collects what the report page shows, in one pass and in bounded memory. */
@NullMarked
package io.harqline.explain.internal.report;

import org.jspecify.annotations.NullMarked;
