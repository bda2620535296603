package io.harqline.harq.internal.window;

import java.util.List;
import java.util.stream.IntStream;

/** A timeline in one array with others, so that their words for one subframe lie side by side. They are for one thread. */
public final class SharedTimeline extends Timeline {
    private final int firstWord;
    private final int wordsBetweenSubframes;

    private SharedTimeline(int[] words, int index, int count) {
        super(words, SUBFRAMES);
        this.firstWord = index * WORDS;
        this.wordsBetweenSubframes = count * WORDS;
    }

    /** Returns at least so many. */
    public static List<SharedTimeline> sideBySide(int least) {
        int[] words = new int[Integer.highestOneBit(2 * least * SUBFRAMES * WORDS - 1)];
        int count = words.length / (SUBFRAMES * WORDS);
        return IntStream.range(0, count)
                .mapToObj(index -> new SharedTimeline(words, index, count))
                .toList();
    }

    @Override
    int start(long tti) {
        return firstWord + wordsBetweenSubframes * ((int) tti & (SUBFRAMES - 1));
    }
}
