package io.harqline.ringbuffers.internal;

import io.harqline.ringbuffers.Recorder;

/** A recorder, as the runtime sees it. */
public interface TapOwner extends Recorder {
    /** Returns the tap that the recorder reads. Only one runtime may ask. */
    Tap claimTap();
}
