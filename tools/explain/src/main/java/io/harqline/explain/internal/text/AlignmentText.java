package io.harqline.explain.internal.text;

import io.harqline.harq.EventKind;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Control;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.replay.internal.trace.AnnotatedEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** When time alignment was lost and regained, and what that cost a subframe (TS 36.321 5.2). */
final class AlignmentText {
    private AlignmentText() {}

    static List<String> lines(Reasons reasons, History history) {
        Control control = reasons.control();
        long tti = reasons.tti();
        Optional<AnnotatedEvent> stop = history.lastTimerStop(tti);
        Optional<Long> restart =
                stop.flatMap(event -> history.firstTimerStart(event.tti(), tti)).map(AnnotatedEvent::tti);
        String stopped = stop.map(event -> "reported as stopped in subframe " + event.tti())
                .orElse("stopped earlier");
        List<String> lines = new ArrayList<>();
        if (!control.timerRunning()) {
            lines.add("the timeAlignmentTimer is not running: it was " + stopped);
            lines.addAll(droppedBefore(tti, reasons, history));
        } else if (restart.isPresent() && (control.released() || tti - restart.get() <= Reasons.LONGEST_DELAY)) {
            lines.add("the timeAlignmentTimer runs again from subframe " + restart.get() + "; it was " + stopped);
            lines.addAll(droppedBefore(restart.get(), reasons, history));
        }
        if (control.released()) {
            Uci pucch = reasons.decision().pucch();
            boolean lacksSrBit = pucch.isSent()
                    && pucch.format() == PucchFormat.F3
                    && reasons.timing().isSrOpportunity(tti);
            lines.add("SR, CSI reporting and SRS are released until the next configuration (TS 36.331 5.3.13)"
                    + (lacksSrBit ? ", so format 3 has no SR bit" : ""));
        }
        return lines;
    }

    /** The stop drops what waits, and what comes while the timer stands is never answered. */
    private static List<String> droppedBefore(long aligned, Reasons reasons, History history) {
        List<String> lines = new ArrayList<>();
        for (CellReceptions cell : reasons.cells()) {
            cell.subframes().stream()
                    .filter(subframe -> subframe.tti() < aligned && subframe.received() == null)
                    .filter(subframe -> history.between(subframe.tti(), subframe.tti()).stream()
                            .anyMatch(event -> event.cell() == cell.cell()
                                    && (event.kind() == EventKind.PDCCH || event.kind() == EventKind.PDSCH)))
                    .forEach(subframe -> lines.add("  so what cell " + cell.cell() + " received in subframe "
                            + subframe.tti() + " is not answered"));
        }
        EventText.bearingOn(reasons, history).stream()
                .filter(event -> event.tti() < aligned && !reasons.due().pusch())
                .filter(event ->
                        event.kind() == EventKind.UL_GRANT || (event.kind() == EventKind.PHICH && !event.isAck()))
                .forEach(event ->
                        lines.add("  so the " + (event.kind() == EventKind.UL_GRANT ? "grant" : "NACK on PHICH")
                                + " in subframe " + event.tti() + " gives no PUSCH"));
        return lines;
    }
}
