/** What RRC messages add up to (TS 36.331), whichever log they come from. */
@NullMarked
package io.harqline.importers.internal.rrc;

import org.jspecify.annotations.NullMarked;
