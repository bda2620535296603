package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.Window;

/** The bits of format 3, and of a PUSCH with more than one cell (7.3; TS 36.212 5.2.2.6, 5.2.3.1). */
final class Codebook {

    private final Timetable timetable;
    private final int[] slots;

    Codebook(Timetable timetable) {
        this.timetable = timetable;
        slots = new int[timetable.cells()];
    }

    /** Works out B_c for each cell. {@code dai} is that of the grant, or 0. */
    void layOut(Window window, int dai) {
        int announced = dai;
        if (dai > 0 && timetable.daiWraps()) {
            for (int cell = 0; cell < slots.length; cell++) {
                while (announced < window.sizeOf(cell)) {
                    announced += 4;
                }
            }
        }
        for (int cell = 0; cell < slots.length; cell++) {
            int all = timetable.cell(cell).codebookSlots(window.ackTti());
            slots[cell] = dai == 0 ? all : timetable.isInterband() ? Math.min(announced, all) : announced;
        }
    }

    /** Returns the length above which the two bits of each subframe become one (10.1.3, 10.1.3A). */
    int maxUnbundled() {
        return timetable.isMixed() ? 21 : 20;
    }

    int length(boolean bundled) {
        return start(slots.length, bundled);
    }

    long read(Window window, Uci uci, boolean bundled) {
        if (uci.ackLength() != length(bundled)) {
            return 0;
        }
        long acks = 0;
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            if (sent.count > slots[sent.cell]) {
                // A reconfiguration has shortened its cell's special subframe, and with it the codebook.
                continue;
            }
            int width = width(sent.cell, bundled);
            int bit = start(sent.cell, bundled);
            if (!sent.isSps()) {
                bit += (sent.count - 1) * width;
            } else if (timetable.primary().assignmentHasDai()) {
                bit = start(1, bundled) - 1;
            }
            int bits = uci.ack() >> bit;
            acks |= window.blocks(index, width == 1 ? (bits & 1) * 0b11 : bits);
        }
        return acks;
    }

    private int start(int cell, boolean bundled) {
        int bits = 0;
        for (int before = 0; before < cell; before++) {
            bits += slots[before] * width(before, bundled);
        }
        return bits;
    }

    private int width(int cell, boolean bundled) {
        return bundled ? 1 : timetable.cell(cell).maxBlocks();
    }
}
