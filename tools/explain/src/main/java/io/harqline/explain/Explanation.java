package io.harqline.explain;

import io.harqline.explain.internal.text.SubframeSearch;
import io.harqline.replay.Difference;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;

/** Says in words why a subframe carried what it did, or nothing. The wording may change between releases. */
public final class Explanation {
    private Explanation() {}

    /**
     * Decides a recording up to one subframe of one UE, and returns plain text of several lines: the window, the DAI
     * check, each bit with its block, the table row and the resource. It makes one pass, whatever the recording's range.
     *
     * @param messages takes a journal's notes and damage
     * @throws io.harqline.replay.InputException if the recording does not hold that subframe
     */
    public static String of(Recording recording, int ue, long tti, RecordingListener messages) {
        return SubframeSearch.byCount(recording, ue, tti, messages);
    }

    /** The same for the UE's first subframe that has an SFN, 0..1023, and a number in its frame, 0..9. */
    public static String of(Recording recording, int ue, int sfn, int subframe, RecordingListener messages) {
        if (sfn < 0 || sfn > 1023 || subframe < 0 || subframe > 9) {
            throw new IllegalArgumentException("SFN.subframe must be from 0.0 to 1023.9, not " + sfn + "." + subframe);
        }
        return SubframeSearch.byNumber(recording, ue, 10 * sfn + subframe, messages);
    }

    /** Explains a difference that a pass over the same recording found. */
    public static String of(Recording recording, Difference difference) {
        return of(recording, difference.ue(), difference.tti(), new RecordingListener() {});
    }
}
