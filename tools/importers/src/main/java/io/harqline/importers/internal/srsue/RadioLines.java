package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.internal.timing.Frames;
import io.harqline.replay.InputException;
import org.jspecify.annotations.Nullable;

/** Files the lines of the workers and of the MAC under their subframes. */
final class RadioLines {
    private static final int LAST_CARRIER = Subframe.CARRIERS - 1;

    private final Subframes subframes;
    private final @Nullable Subframe[] byWorker = new Subframe[10];
    private int temporaryRnti = NONE;
    private @Nullable Assignment contentionResolution;

    RadioLines(Subframes subframes) {
        this.subframes = subframes;
    }

    /** {@code mayBeCut} is for a last line without a line end. */
    void onWorker(LogLine line, boolean mayBeCut) {
        if (line.stamp() == NONE) {
            throw new InputException("it has no subframe number from 0 to 10239");
        }
        boolean onPucch = line.startsWith("pucch:");
        boolean sends = onPucch || line.startsWith("pusch:");
        // Other lines need not move the clock, and some of them are written before a worker has a subframe.
        if (!sends && !line.startsWith("pdcch:") && !line.startsWith("pdsch:") && !line.startsWith("phich:")) {
            return;
        }
        Subframe subframe = subframes.enter(line.stamp());
        byWorker[line.worker()] = subframe;
        try {
            if (sends) {
                Transmission sent = transmission(line, subframe, onPucch);
                subframe.uncertain |= mayBeCut && !sent.isSurelyWhole();
            } else if (line.startsWith("pdcch:")) {
                pdcch(line, subframe);
            } else if (line.startsWith("pdsch:")) {
                pdsch(line, subframe);
            } else if (subframe.phichs < Integer.SIZE) {
                subframe.phichAcks |= line.field("hi", 1) << subframe.phichs++;
            }
        } catch (InputException e) {
            subframe.uncertain = true;
            throw e;
        }
    }

    /** Of two DCIs for one carrier, srsUE acts on the first. */
    private static void pdcch(LogLine line, Subframe subframe) {
        int seenOn = line.field("cc", LAST_CARRIER);
        int carrier = line.field("cif", LAST_CARRIER, seenOn);
        String format = line.word("f");
        if (format.equals("0")) {
            if (subframe.grants[carrier] == null) {
                subframe.grants[carrier] = new Subframe.Grant(
                        line.field("dai", 3, NONE) + 1,
                        line.field("ul_idx", 3, 0),
                        line.word("cqi").equals("yes") || line.field("csi", 3, 0) != 0);
            }
        } else if (!line.has("preamb_idx") && subframe.assignments[carrier] == null) {
            settle(subframe, seenOn - 1);
            subframe.assignments[carrier] = new Assignment(line, format);
        }
    }

    private void pdsch(LogLine line, Subframe subframe) {
        int carrier = line.field("cc", LAST_CARRIER);
        Assignment assignment = subframe.assignments[carrier];
        if (assignment == null) {
            throw new InputException("no PDCCH line comes before this PDSCH line");
        }
        assignment.onPdsch(line, temporaryRnti);
        settle(subframe, carrier);
        subframe.active |= assignment.isRandomAccessResponse() || !assignment.isBroadcast();
        if (assignment.isFor(temporaryRnti)) {
            contentionResolution = assignment;
        }
    }

    private Transmission transmission(LogLine line, Subframe subframe, boolean onPucch) {
        if (line.field("tti_tx", Frames.CYCLE - 1) != (subframe.tti + 4) % Frames.CYCLE) {
            throw new InputException("tti_tx is not four subframes after the line's own");
        }
        Transmission sent = new Transmission(line, onPucch, temporaryRnti);
        if (onPucch) {
            subframe.pucch = sent;
        } else {
            subframe.puschs[line.field("cc", LAST_CARRIER)] = sent;
        }
        settle(subframe, LAST_CARRIER);
        subframe.active = true;
        return sent;
    }

    /** A worker goes through the carriers in order, and then to the uplink. */
    private static void settle(Subframe subframe, int throughCarrier) {
        for (int carrier = 0; carrier <= throughCarrier; carrier++) {
            Assignment assignment = subframe.assignments[carrier];
            if (assignment != null) {
                assignment.pending = false;
            }
        }
    }

    void onMac(LogLine line) {
        if (line.startsWith("dl pid ") && line.contains("received duplicate")) {
            duplicate(line.numberAfter("dl pid ", 10), line.numberAfter("duplicate tb", 10));
        } else if (line.startsWith("resetting mac")) {
            temporaryRnti = NONE;
            subframes.resetMac();
        } else if (line.startsWith("ra:")) {
            randomAccess(line);
        }
    }

    private void randomAccess(LogLine line) {
        if (line.has("t-crnti")) {
            temporaryRnti = line.field("t-crnti", 0xFFFF);
            contentionResolution = null;
        } else if (line.contains("random access complete")) {
            temporaryRnti = NONE;
        } else if (line.contains("contention id differs") && contentionResolution != null) {
            contentionResolution.unresolved = true;
        }
    }

    /**
     * The MAC names neither the carrier nor the exact subframe, so every assignment that it can mean is told. One that
     * it does not mean goes on to log a PDSCH with all its blocks, and that decides.
     */
    private void duplicate(int process, int block) {
        if (process == NONE || block == NONE || block > 1) {
            throw new InputException("it does not name a HARQ process and a block");
        }
        for (Subframe subframe : byWorker) {
            for (int carrier = 0; subframe != null && carrier <= LAST_CARRIER; carrier++) {
                Assignment assignment = subframe.assignments[carrier];
                if (assignment != null && assignment.pending && assignment.process == process) {
                    assignment.onDuplicate(block);
                }
            }
        }
    }
}
