package io.harqline.ringbuffers.internal.stage;

import io.harqline.ringbuffers.UciListener;
import org.agrona.ErrorHandler;
import org.agrona.concurrent.NanoClock;

/** What a stage is built with. Times are in nanoseconds. */
public record StageSettings(
        UciListener listener, int ringSize, long budget, long margin, NanoClock clock, ErrorHandler errorHandler) {}
