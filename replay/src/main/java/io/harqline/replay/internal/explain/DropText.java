package io.harqline.replay.internal.explain;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.Engine;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Uplink;
import io.harqline.pucch.PucchFormat;
import java.util.ArrayList;
import java.util.List;

/** What was due in a subframe and is not sent, and why. */
final class DropText {
    private DropText() {}

    static List<String> lines(Outcome outcome) {
        List<String> lines = new ArrayList<>();
        if (outcome.has(Flag.FORCED_CLOSE)) {
            lines.add("The deadline closed subframe " + (outcome.tti() - Engine.LEAD)
                    + " before the host marked it complete.");
        }
        if (outcome.has(Flag.EVENTS_LOST)) {
            lines.add(
                    "The window's results are withheld: an event that bears on it was lost or cut off, so an ACK could be false.");
        }
        if (outcome.has(Flag.ACK_DROPPED)) {
            lines.add("HARQ-ACK is dropped: "
                    + (outcome.rule() == Rule.REPETITION
                            ? "it falls due while an earlier one is repeated (10.2)"
                            : outcome.rule().description())
                    + ".");
        }
        if (outcome.has(Flag.SR_DROPPED)) {
            lines.add("The SR is not signalled: "
                    + (isRepeating(outcome)
                            ? "nothing else is sent during HARQ-ACK repetition (10.2)"
                            : outcome.rule() == Rule.RESOURCE_GONE
                                    ? "its PUCCH has no resource"
                                    : "there is a PUSCH, and so no PUCCH (10.1)")
                    + ".");
        }
        if (outcome.has(Flag.CSI_DROPPED)) {
            lines.add("Periodic CSI is dropped: " + csiReason(outcome) + ".");
        }
        if (outcome.puschForbidden() && outcome.uplink().hasPusch()) {
            lines.add("The PUSCH is not sent: "
                    + (isRepeating(outcome)
                            ? "HARQ-ACK repetition forbids it (10.2)."
                            : "it holds only an aperiodic report, and gives way to the SR (7.2.1)."));
        }
        return lines;
    }

    private static boolean isRepeating(Outcome outcome) {
        return outcome.puschForbidden() && !outcome.pucch().sr();
    }

    private static String csiReason(Outcome outcome) {
        UeConfig config = outcome.plan().config();
        Uplink uplink = outcome.uplink();
        if (isRepeating(outcome)) {
            return "nothing else is sent during HARQ-ACK repetition (10.2)";
        }
        if (outcome.pucch().csiLength() + outcome.pusch().csiLength() > 0) {
            return "a higher cell's report gives way to that of cell " + uplink.csiCell() + " (7.2.2)";
        }
        if (uplink.hasPusch()) {
            return uplink.hasAperiodicCsi()
                    ? "an aperiodic report takes its place (7.2)"
                    : "a PUSCH of random access carries no control information (10.1)";
        }
        if (outcome.pucch().isSent() && outcome.pucch().format() == PucchFormat.F3) {
            return config.simultaneousAckNackAndCqiFormat3()
                    ? "it does not fit in the 22 bits of format 3, even with spatial bundling (10.1.1)"
                    : "simultaneousAckNackAndCqiFormat3 is not set (10.1.1)";
        }
        if (uplink.hasSr()) {
            return "it collides with a positive SR (7.2.2)";
        }
        return config.simultaneousAckNackAndCqi()
                ? "it collides with HARQ-ACK that format 2 cannot carry in this mode (10.1.1)"
                : "it collides with HARQ-ACK, and simultaneousAckNackAndCqi is not set (7.2.2)";
    }
}
