package io.harqline.replay;

/** How far long work has come, in bytes or any other unit. Another thread may ask. */
public interface Progress {
    /** Returns how much is done. */
    long done();

    /** Returns how much there is in all, or 0 if the size is not known, as with a pipe. */
    long total();
}
