package io.harqline.importers.internal.srsue;

import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The PUCCH resources that a UE used in one connection. The subframes are first decided under {@link #MARKERS}, so the
 * decision itself tells which setting each resource came from, in any mode.
 */
final class ResourceEvidence {
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    record Values(int n1PucchAn, List<int[]> selectionLists, int[] n3) {}

    /** Above any implicit resource with n1PUCCH-AN 0. */
    private static final int FIRST_MARKER = 2000;

    private static final int LIST = 4;
    static final Values MARKERS = new Values(0, List.of(list(FIRST_MARKER), list(FIRST_MARKER + LIST)), list(0));

    private final Votes n1 = new Votes();
    private final List<Votes> selection =
            Stream.generate(Votes::new).limit(2 * LIST).toList();
    private final List<Votes> n3 = Stream.generate(Votes::new).limit(LIST).toList();

    private static int[] list(int first) {
        return IntStream.range(first, first + LIST).toArray();
    }

    /** Takes what the UE sent, and what was decided for the same subframe under the markers. */
    void add(Transmission sent, Uci decided) {
        if (!decided.isSent() || decided.format() != sent.format) {
            return;
        }
        if (decided.format() == PucchFormat.F3) {
            if (decided.resource() < LIST) {
                n3.get(decided.resource()).add(sent.resource);
            }
        } else if (!sent.sr && (decided.format() == PucchFormat.F1A || decided.format() == PucchFormat.F1B)) {
            int marker = decided.resource() - FIRST_MARKER;
            if (marker >= 0 && marker < selection.size()) {
                selection.get(marker).add(sent.resource);
            } else if (sent.resource >= decided.resource()) {
                n1.add(sent.resource - decided.resource());
            }
        }
    }

    boolean showsN1PucchAn() {
        return !n1.isEmpty();
    }

    /** A value that no subframe shows is 0. No decision needed it. */
    Values values() {
        return new Values(
                n1.winner(0),
                List.of(winners(selection.subList(0, LIST)), winners(selection.subList(LIST, 2 * LIST))),
                winners(n3));
    }

    private static int[] winners(List<Votes> entries) {
        return entries.stream().mapToInt(entry -> entry.winner(0)).toArray();
    }
}
