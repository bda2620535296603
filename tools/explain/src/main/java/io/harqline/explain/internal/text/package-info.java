/** Puts into words what a decision recorded about itself. Nothing here decides anything. Not part of the API. */
@NullMarked
package io.harqline.explain.internal.text;

import org.jspecify.annotations.NullMarked;
