/** What goes on the air: the {@link io.harqline.pucch.Uci} value, its channel coding and its resource elements. */
@NullMarked
package io.harqline.pucch;

import org.jspecify.annotations.NullMarked;
