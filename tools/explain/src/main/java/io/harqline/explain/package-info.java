/** Why a UE sent what it did: {@link io.harqline.explain.Explanation} in words, and {@link io.harqline.explain.Report} as a page. */
@NullMarked
package io.harqline.explain;

import org.jspecify.annotations.NullMarked;
