/**
 * A simulated eNB and the radio path to one UE. The eNB's side has its own tables and shares no code with the UE's
 * procedures, so that each is a check on the other. Clauses are those of TS 36.213 unless another is named.
 */
@NullMarked
package io.harqline.replay.internal.sim;

import org.jspecify.annotations.NullMarked;
