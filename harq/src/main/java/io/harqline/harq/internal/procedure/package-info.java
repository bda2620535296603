/** What all feedback modes share: the resources (10.1.2 to 10.1.5) and repetition (10.1.4). */
@NullMarked
package io.harqline.harq.internal.procedure;

import org.jspecify.annotations.NullMarked;
