/** Puts into words what a decision recorded about itself. Nothing here decides anything. Not part of the API. */
@NullMarked
package io.harqline.replay.internal.explain;

import org.jspecify.annotations.NullMarked;
