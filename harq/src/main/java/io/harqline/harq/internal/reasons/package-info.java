/** Why a decision is what it is, as plain values. The explanation sees this package, and no other of the engine. */
@NullMarked
package io.harqline.harq.internal.reasons;

import org.jspecify.annotations.NullMarked;
