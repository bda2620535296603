package io.harqline.ringbuffers.internal.feed;

import org.agrona.DirectBuffer;

/** Takes events and decisions as the stage packed them. */
@FunctionalInterface
public interface PackedSink {
    /**
     * Takes {@link PackedRecords} that can be read without any before them.
     *
     * @param lowest the lowest subframe that they decide, or {@link Long#MAX_VALUE}
     * @param highest the highest, or -1
     */
    void packed(DirectBuffer buffer, int start, int bytes, int records, long lowest, long highest);
}
