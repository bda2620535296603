package io.harqline.replay.internal.trace;

import io.harqline.harq.Decision;
import io.harqline.replay.Difference;
import org.jspecify.annotations.Nullable;

/** A difference, with the values behind its text. Those are there for a trace, and null for a journal. */
public record FoundDifference(
        int ue,
        long tti,
        long line,
        String expected,
        String actual,
        @Nullable Values values) implements Difference {
    /** What an {@code expect} line holds and where it came from, and a copy of the decision. */
    public record Values(UciLine expected, Annotation annotation, Decision decided) {}
}
