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
    private boolean tdd;
    private boolean hasTransmission;
    private @Nullable Assignment contentionResolution;

    RadioLines(Subframes subframes) {
        this.subframes = subframes;
    }

    /** Returns whether a PHY line is about a channel that bears on HARQ-ACK. Other lines need not have a subframe. */
    static boolean isChannel(LogLine line) {
        boolean remark = line.startsWith("pucch: sr transmission")
                || line.startsWith("pucch: periodic")
                || line.startsWith("pusch: aperiodic");
        return !remark
                && (line.startsWith("pdcch:")
                        || line.startsWith("pdsch:")
                        || line.startsWith("pucch:")
                        || line.startsWith("pusch:")
                        || line.startsWith("phich:"));
    }

    /** An eNB logs the same channels, but sends those that a UE receives. */
    static boolean isFromEnb(LogLine line) {
        if (line.startsWith("pucch:") || line.startsWith("pusch:")) {
            return !line.has("tti_tx") && line.has("rnti") && (line.has("corr") || line.has("crc") || line.has("snr"));
        }
        return line.has("tti_tx_dl") || line.has("tti_tx");
    }

    /** {@code mayBeCut} is for a last line without a line end. */
    void onChannel(LogLine line, boolean mayBeCut) {
        if (line.stamp() == NONE) {
            throw new InputException("it has no subframe number from 0 to 10239");
        }
        boolean onPucch = line.startsWith("pucch:");
        boolean sends = onPucch || line.startsWith("pusch:");
        Subframe subframe = subframes.enter(line.stamp());
        byWorker[line.worker()] = subframe;
        try {
            if (sends) {
                Transmission sent = transmission(line, subframe, onPucch);
                subframe.uncertain |= (mayBeCut && !sent.isSurelyWhole()) || mayLackAssignments(subframe, sent);
            } else if (line.startsWith("pdcch:")) {
                pdcch(line, subframe);
            } else if (line.startsWith("pdsch:")) {
                pdsch(line, subframe);
            } else if (subframe.phichs.size() < 2 * Subframe.CARRIERS) {
                subframe.phichs.add(new Subframe.Indicator(line.field("hi", 1) == 1, line.number()));
            }
        } catch (InputException e) {
            subframe.uncertain = true;
            throw e;
        }
    }

    /** An excerpt may begin between an assignment and its answer. In FDD one worker logs both, the primary cell first. */
    private boolean mayLackAssignments(Subframe subframe, Transmission sent) {
        return sent.ackLength > 0
                && (tdd
                        ? subframes.isNearStart(subframe, Frames.LONGEST_DELAY)
                        : subframes.isNearStart(subframe, 0) && subframe.assignments[0] == null);
    }

    /** Of two DCIs for one carrier, srsUE acts on the first. */
    private void pdcch(LogLine line, Subframe subframe) {
        boolean release18 = line.has("cce_index");
        int seenOn = release18 ? 0 : line.field("cc", LAST_CARRIER);
        int carrier = line.field("cif", LAST_CARRIER, seenOn);
        String format = release18 ? line.wordAfter("dci format") : line.word("f");
        tdd |= line.has("dai");
        if (format.equals("0")) {
            if (subframe.grants[carrier] == null) {
                subframe.grants[carrier] = new Subframe.Grant(
                        line.field("dai", 3, NONE) + 1,
                        line.field("ul_idx", 3, 0),
                        line.word("cqi").equals("yes") || line.field("csi", 3, 0) != 0,
                        line.number());
            }
        } else if (!line.has("preamb_idx") && subframe.assignments[carrier] == null) {
            settle(subframe, seenOn - 1);
            subframe.assignments[carrier] = new Assignment(line, format);
        }
    }

    private void pdsch(LogLine line, Subframe subframe) {
        int carrier = line.has("l_crb") ? 0 : line.field("cc", LAST_CARRIER);
        Assignment assignment = subframe.assignments[carrier];
        if (assignment == null && subframes.isNearStart(subframe, 0)) {
            subframe.uncertain = true;
            return;
        }
        if (assignment == null) {
            throw new InputException("no PDCCH line comes before this PDSCH line");
        }
        assignment.onPdsch(line, temporaryRnti);
        settle(subframe, carrier);
        subframe.active |= assignment.isRandomAccessResponse() || !assignment.isBroadcast(subframe);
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
            subframe.puschs[line.has("alloc") ? 0 : line.field("cc", LAST_CARRIER)] = sent;
        }
        settle(subframe, LAST_CARRIER);
        subframe.active = true;
        hasTransmission = true;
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

    /** srsUE logs an SRS only where it sends nothing else on that carrier. */
    void onSrs(LogLine line) {
        if (line.stamp() != NONE && (line.has("tx_tti") || line.has("tti_tx"))) {
            subframes.enter(line.stamp()).srsLine = line.number();
        }
    }

    boolean hasTransmission() {
        return hasTransmission;
    }

    void onMac(LogLine line) {
        if (line.startsWith("dl pid ") && line.contains("received duplicate")) {
            duplicate(line.numberAfter("dl pid ", 10), line.numberAfter("duplicate tb", 10));
        } else if (line.startsWith("resetting mac")) {
            temporaryRnti = NONE;
            subframes.resetMac();
        } else if (line.startsWith("time alignment timer expired")) {
            subframes.onTimerExpiry();
        } else if (line.startsWith("received ta=")) {
            subframes.onTimingAdvance();
        } else if (line.startsWith("ra:")) {
            randomAccess(line);
        }
    }

    private void randomAccess(LogLine line) {
        if (line.has("t-crnti")) {
            temporaryRnti = line.field("t-crnti", 0xFFFF);
            subframes.onTimingAdvance();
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
        if (process == NONE || block > 1) {
            throw new InputException("it does not name a HARQ process and a block");
        }
        for (Subframe subframe : byWorker) {
            for (int carrier = 0; subframe != null && carrier <= LAST_CARRIER; carrier++) {
                Assignment assignment = subframe.assignments[carrier];
                if (assignment != null
                        && assignment.pending
                        && (assignment.process == process || assignment.process == NONE)) {
                    assignment.onDuplicate(block);
                }
            }
        }
    }
}
