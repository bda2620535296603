package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.importers.internal.rrc.CommonConfig;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.IntStream;

/** What one connection shows of the primary cell's bandwidth and frame structure. */
final class CellEvidence {
    private static final int[] BANDWIDTHS = {6, 15, 25, 50, 75, 100, 110};
    private static final int TDD_CONFIGURATIONS = 7;

    /** One that leaves room for a PDSCH. With any other, the special subframe has no assignment to answer. */
    private static final int SPECIAL_SUBFRAME = 7;

    private int widestPdsch;
    private boolean hasDai;

    // Each has a bit for each subframe of a frame.
    private int assigned;
    private int sent;
    private int acknowledging;

    void add(Subframe subframe) {
        Assignment assignment = subframe.assignments[0];
        int uplink = 1 << Frames.subframe(subframe.tti + 4);
        if (assignment != null && !assignment.isBroadcast(subframe) && assignment.result() != null) {
            widestPdsch = Math.max(widestPdsch, assignment.prb);
            hasDai |= assignment.dai > 0;
            assigned |= 1 << Frames.subframe(subframe.tti);
        }
        sent |= subframe.pucch != null || subframe.puschs[0] != null ? uplink : 0;
        acknowledging |= subframe.acknowledgement() != null ? uplink : 0;
    }

    /** Returns {@code known} with what it lacks, and names each such setting in {@code inferred}. */
    CommonConfig complete(CommonConfig known, Set<String> inferred) {
        CommonConfig common = known;
        if (hasDai && !common.isTdd()) {
            int best = IntStream.range(0, TDD_CONFIGURATIONS)
                    .boxed()
                    .min(Comparator.comparingInt(this::misfit))
                    .orElseThrow();
            common = common.withTdd(best, SPECIAL_SUBFRAME);
            inferred.add("TDD configuration " + best);
        }
        if (common.prb() == NONE) {
            int prb = Arrays.stream(BANDWIDTHS)
                    .filter(width -> width >= widestPdsch)
                    .findFirst()
                    .orElseThrow();
            common = common.withCarrier(prb, common.antennaPorts());
            inferred.add("a bandwidth of at least " + prb + " PRBs");
        }
        return common;
    }

    /** Counts the subframes of a frame that a configuration does not account for. */
    private int misfit(int configuration) {
        CellTiming timing = new CellTiming(
                UeConfig.builder(CellConfig.tdd(1, 6, configuration, SPECIAL_SUBFRAME))
                        .ackMode(AckMode.BUNDLING)
                        .n1PucchAn(0)
                        .build(),
                0);
        int uplink = 0;
        int answering = 0;
        for (int subframe = 0; subframe < 10; subframe++) {
            uplink |= timing.isUplink(subframe) ? 1 << subframe : 0;
            answering |= (assigned >> subframe & 1) << (subframe + timing.answerDelay(subframe)) % 10;
        }
        return Integer.bitCount(assigned & uplink)
                + Integer.bitCount(sent & ~uplink)
                + Integer.bitCount(answering ^ acknowledging);
    }
}
