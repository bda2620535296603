package io.harqline.replay.internal.parse;

import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.trace.Annotation;
import io.harqline.replay.internal.trace.LineType;
import io.harqline.replay.internal.trace.UciLine;
import org.jspecify.annotations.Nullable;

/** One input line of a trace. The reader reuses it. */
public final class TraceLine {
    public LineType type = LineType.CONFIG;

    /** The 64-bit count, once the reader has undone any wrap. */
    public long tti;

    public int ue;

    /** The packed event. A PDSCH that does not state it is dynamic here, since only its neighbours can show it to be SPS. */
    public int event;

    /** Whether a {@code pdsch} line says if it is SPS. */
    boolean statesSps;

    public @Nullable UeConfig config;
    public final UciLine expected = new UciLine();
    public Annotation annotation = Annotation.NONE;

    /** The line's number in its file. */
    public long number;

    TraceLine() {}
}
