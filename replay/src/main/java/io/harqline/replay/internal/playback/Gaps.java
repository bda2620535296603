package io.harqline.replay.internal.playback;

import io.harqline.harq.PhyEvents;
import java.util.function.BiConsumer;
import org.agrona.collections.Long2LongHashMap;

/** Words a journal's gaps. The subframes of one are known only at the first decision after it. */
final class Gaps {
    private static final long NONE = -1;

    private final BiConsumer<Long, String> onGap;
    private final Long2LongHashMap lastOfUe = new Long2LongHashMap(NONE);
    private long last = NONE;
    private long openRecords = NONE;

    Gaps(BiConsumer<Long, String> onGap) {
        this.onGap = onGap;
    }

    void open(long records) {
        close(last, "on");
        openRecords = Math.max(0, records);
    }

    /** UEs need not be in step. If they are far apart, the gap is given in the count of the first to follow it. */
    void onDecision(int ue, long tti) {
        if (openRecords != NONE) {
            long own = lastOfUe.get(ue);
            boolean inStep = own == NONE ? tti > last : Math.abs(own - last) <= PhyEvents.HORIZON;
            close(inStep ? last : own, "to " + (tti - 1) + (inStep ? "" : " of UE " + ue));
        }
        last = tti;
        lastOfUe.put(ue, tti);
    }

    void onRemoved(int ue) {
        lastOfUe.remove(ue);
    }

    void end() {
        close(last, "to the end");
    }

    private void close(long before, String end) {
        if (openRecords != NONE) {
            onGap.accept(
                    openRecords,
                    "gap: " + openRecords + " records were not journaled, for subframes from "
                            + (before == NONE ? "the start" : before + 1) + " " + end);
            openRecords = NONE;
        }
    }
}
