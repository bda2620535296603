package io.harqline.ringbuffers;

/**
 * Records all that a stage takes in and emits. Hosts do not implement this interface: the {@code Journal} of the
 * {@code replay} module does.
 */
public interface Recorder extends AutoCloseable {
    /** Writes out what is left and releases the files. The runtime that was given the recorder calls this. */
    @Override
    void close();
}
