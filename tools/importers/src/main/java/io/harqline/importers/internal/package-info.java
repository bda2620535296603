/** Tells the kinds of log apart. */
@NullMarked
package io.harqline.importers.internal;

import org.jspecify.annotations.NullMarked;
