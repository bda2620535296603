package io.harqline.harq.internal.reasons;

import org.jspecify.annotations.Nullable;

/**
 * What time alignment, SRS and power control made of a subframe.
 *
 * @param released whether SR, CSI reporting and SRS are released
 * @param power null without power control
 */
public record Control(
        boolean timerRunning,
        boolean released,
        SrsFate srs,
        @Nullable Power power) {}
