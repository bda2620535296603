package io.harqline.replay.internal.io;

/** How far long work has come, in bytes or any other unit. Another thread may ask. */
public interface Progress {
    long done();

    /** Returns 0 if the size is not known, as with a pipe. */
    long total();
}
