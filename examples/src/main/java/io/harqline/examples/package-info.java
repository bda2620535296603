/** Two hosts that embed harqline. */
@NullMarked
package io.harqline.examples;

import org.jspecify.annotations.NullMarked;
