package io.harqline.importers.internal;

import io.harqline.importers.internal.qualcomm.Container;
import io.harqline.importers.internal.qualcomm.FileStart;
import io.harqline.importers.internal.srsue.SrsueImport;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.io.LineInput;
import java.io.IOException;
import java.util.regex.Pattern;

/** The kinds of input, told apart by content. */
public enum LogKind {
    SRSUE,
    QUALCOMM,

    /** No log. That is most likely a trace, and else the trace's reader says what is wrong with it. */
    OTHER;

    /** An excerpt may begin inside an RRC message, which has fewer lines than this. */
    private static final int MOST_LINES = 20_000;

    private static final Pattern TRACE_LINE = Pattern.compile("\\{\\s*\".*\"\\s*:.*[^\\[{,\\s]", Pattern.DOTALL);

    /** Reads as little as it can, since a trace may come through a pipe while it is made. */
    public static LogKind of(Rewindable input) throws IOException {
        boolean hasEntry = false;
        try {
            LineInput lines = new LineInput("", input.rewound(), 0);
            boolean first = true;
            while (!hasEntry && lines.number() < MOST_LINES && !input.isLong() && lines.next()) {
                String text = lines.text().strip();
                if (first
                        && text.startsWith("{\"")
                        && TRACE_LINE.matcher(text).matches()
                        && text.chars().noneMatch(character -> character < '\t')) {
                    return OTHER;
                }
                first &= text.isEmpty() || text.startsWith("#");
                hasEntry = !text.startsWith("#") && SrsueImport.recognises(lines);
            }
        } catch (InputException notText) {
            /* It may be binary. */
        }
        byte[] head = FileStart.read(input.rewound()).head();
        return Container.isHdlc(head) ? QUALCOMM : hasEntry ? SRSUE : Container.isDlf(head) ? QUALCOMM : OTHER;
    }
}
