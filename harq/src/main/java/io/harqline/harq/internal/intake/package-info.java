/** From events to windows: the order of arrival, grants (8.0), impossible events and losses. */
@NullMarked
package io.harqline.harq.internal.intake;

import org.jspecify.annotations.NullMarked;
