package io.harqline.harq.internal.reasons;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One cell's window.
 *
 * @param subframes its subframes, the earliest first; their number is M
 * @param missedCount how many PDCCHs the last DAI shows to be missing, modulo 4
 * @param codebookSlots B_c, for {@link Layout#CODEBOOK}
 */
public record CellReceptions(
        int cell, int maxBlocks, boolean hasDai, List<Subframe> subframes, int missedCount, int codebookSlots) {

    /**
     * One subframe n-k of the window.
     *
     * @param tti negative for one before the first frame
     * @param position m, its place in the list K
     */
    public record Subframe(
            long tti,
            int delay,
            int position,
            boolean shortSpecial,
            @Nullable Received received) {}

    /** Returns what was received, the earliest first. */
    public List<Received> received() {
        return subframes.stream()
                .map(Subframe::received)
                .filter(Objects::nonNull)
                .toList();
    }
}
