package io.harqline.ringbuffers.internal.feed;

/** Takes all records of a run in the order in which the stage made them. */
public interface RunSink extends OutlineSink, PackedReader.Listener {
    /** Stands for the latency of a decision whose subframe had no budget. */
    long NO_LATENCY = -1;
}
