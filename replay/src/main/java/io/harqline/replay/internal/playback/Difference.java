package io.harqline.replay.internal.playback;

/** A subframe in which the recording and the decision disagree. {@code line} is 0 for a journal. */
public record Difference(int ue, long tti, long line, String expected, String actual) {}
