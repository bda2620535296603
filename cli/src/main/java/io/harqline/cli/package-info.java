/** The {@code harqline} command. Its commands and flags are the interface; its classes are not. */
@NullMarked
package io.harqline.cli;

import org.jspecify.annotations.NullMarked;
