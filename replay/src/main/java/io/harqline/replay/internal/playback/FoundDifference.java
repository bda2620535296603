package io.harqline.replay.internal.playback;

import io.harqline.replay.Difference;

record FoundDifference(int ue, long tti, long line, String expected, String actual) implements Difference {}
