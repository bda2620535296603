package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Window;
import java.util.Arrays;

/** Up to four responses HARQ-ACK(j): the blocks that each stands for, and the PUCCH resource that goes with it. */
final class Responses {
    private final PucchPlan plan;
    private final long[] blocks = new long[4];
    private final int[] resources = new int[4];
    private int size;

    Responses(PucchPlan plan) {
        this.plan = plan;
    }

    void clear(int size) {
        this.size = size;
        Arrays.fill(blocks, 0);
        Arrays.fill(resources, PucchPlan.NONE);
    }

    void set(int j, long blocks, int resource) {
        this.blocks[j] = blocks;
        resources[j] = resource;
    }

    /** Reads format 1b with channel selection, or returns {@link Window#NOT_HEARD}. */
    long readSelection(Uci pucch, SelectionCode code) {
        int scheduled = 0;
        for (int j = 0; j < size; j++) {
            scheduled |= blocks[j] == 0 ? 0 : 1 << j;
        }
        int acks = select(pucch, code, scheduled);
        return acks == SelectionCode.UNUSED ? Window.NOT_HEARD : blocksOf(acks);
    }

    /** Returns the table's entry for the resource that was heard, or {@link SelectionCode#UNUSED}. */
    int select(Uci pucch, SelectionCode code, int scheduled) {
        int entry = SelectionCode.UNUSED;
        for (int j = 0; j < size; j++) {
            if (plan.isSelected(pucch, j, resources[j])) {
                entry &= code.read(j, pucch.ack(), scheduled);
            }
        }
        return entry;
    }

    /** Reads a bit for each response. */
    long readBits(Uci uci) {
        return uci.ackLength() == size ? blocksOf(uci.ack()) : 0;
    }

    /** A block that two responses stand for needs both. */
    private long blocksOf(int acks) {
        long acknowledged = 0;
        long refused = 0;
        for (int j = 0; j < size; j++) {
            if ((acks >> j & 1) != 0) {
                acknowledged |= blocks[j];
            } else {
                refused |= blocks[j];
            }
        }
        return acknowledged & ~refused;
    }
}
