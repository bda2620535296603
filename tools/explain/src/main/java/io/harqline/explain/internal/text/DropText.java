package io.harqline.explain.internal.text;

import io.harqline.harq.Decision;
import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.pucch.PucchFormat;
import java.util.ArrayList;
import java.util.List;

/** What was due in a subframe and is not sent, and why. */
public final class DropText {
    private DropText() {}

    static List<String> lines(Reasons reasons) {
        Decision decision = reasons.decision();
        List<String> lines = new ArrayList<>();
        if (decision.has(Flag.FORCED_CLOSE)) {
            lines.add("The deadline closed subframe " + (decision.tti() - Reasons.LEAD)
                    + " before the host marked it complete.");
        }
        if (decision.has(Flag.EVENTS_LOST)) {
            lines.add(
                    "The window's results are withheld: an event that bears on it was lost or cut off, so an ACK could be false.");
        }
        if (isSilenced(decision)) {
            lines.addAll(silenced(reasons));
            return lines;
        }
        if (decision.has(Flag.ACK_DROPPED)) {
            lines.add("HARQ-ACK is dropped: "
                    + (decision.rule() == Rule.REPETITION
                            ? "it falls due while an earlier one is repeated (10.2)"
                            : decision.rule().description())
                    + ".");
        }
        if (decision.has(Flag.SR_DROPPED)) {
            lines.add("The SR is not signalled: "
                    + (isRepeating(decision)
                            ? "nothing else is sent during HARQ-ACK repetition (10.2)"
                            : decision.rule() == Rule.RESOURCE_GONE
                                    ? "its PUCCH has no resource"
                                    : "there is a PUSCH, and so no PUCCH (10.1)")
                    + ".");
        }
        if (decision.has(Flag.CSI_DROPPED)) {
            lines.add("Periodic CSI is dropped: " + csiReason(reasons) + ".");
        }
        if (decision.puschForbidden() && reasons.due().pusch()) {
            lines.add("The PUSCH is not sent: "
                    + (isRepeating(decision)
                            ? "HARQ-ACK repetition forbids it (10.2)."
                            : "it holds only an aperiodic report, and gives way to the SR (7.2.1)."));
        }
        return lines;
    }

    /** Returns whether a gap or the lack of time alignment closes the subframe. */
    public static boolean isSilenced(Decision decision) {
        return decision.rule() == Rule.MEASUREMENT_GAP || decision.rule() == Rule.NOT_TIME_ALIGNED;
    }

    private static List<String> silenced(Reasons reasons) {
        Decision decision = reasons.decision();
        String because = decision.rule() == Rule.MEASUREMENT_GAP
                ? ": a measurement gap closes the subframe."
                : ": the UE is not time aligned.";
        List<String> lines = new ArrayList<>();
        if (decision.has(Flag.ACK_DROPPED)) {
            lines.add("HARQ-ACK is dropped, and not delayed" + because);
        }
        if (decision.has(Flag.SR_DROPPED)) {
            lines.add("The SR is not signalled" + because);
        }
        if (decision.has(Flag.CSI_DROPPED)) {
            lines.add("Periodic CSI is dropped" + because);
        }
        if (decision.puschForbidden() && reasons.due().pusch()) {
            lines.add("The PUSCH is not sent" + because);
        }
        return lines;
    }

    private static boolean isRepeating(Decision decision) {
        return decision.puschForbidden() && !decision.pucch().sr();
    }

    private static String csiReason(Reasons reasons) {
        Decision decision = reasons.decision();
        UeConfig config = reasons.config();
        Reasons.Due due = reasons.due();
        if (isRepeating(decision)) {
            return "nothing else is sent during HARQ-ACK repetition (10.2)";
        }
        if (decision.pucch().csiLength() + decision.pusch().csiLength() > 0) {
            return "a higher cell's report gives way to that of cell " + due.csiCell() + " (7.2.2)";
        }
        if (due.pusch()) {
            return due.aperiodicCsi()
                    ? "an aperiodic report takes its place (7.2)"
                    : "a PUSCH of random access carries no control information (10.1)";
        }
        if (decision.pucch().isSent() && decision.pucch().format() == PucchFormat.F3) {
            return config.simultaneousAckNackAndCqiFormat3()
                    ? "it does not fit in the 22 bits of format 3, even with spatial bundling (10.1.1)"
                    : "simultaneousAckNackAndCqiFormat3 is not set (10.1.1)";
        }
        if (due.sr()) {
            return "it collides with a positive SR (7.2.2)";
        }
        return config.simultaneousAckNackAndCqi()
                ? "it collides with HARQ-ACK that format 2 cannot carry in this mode (10.1.1)"
                : "it collides with HARQ-ACK, and simultaneousAckNackAndCqi is not set (7.2.2)";
    }
}
