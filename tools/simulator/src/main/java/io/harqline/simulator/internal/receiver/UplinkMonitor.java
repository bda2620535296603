package io.harqline.simulator.internal.receiver;

import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.UplinkSignal;
import org.jspecify.annotations.Nullable;

/** Checks when the UE sends, and what becomes of the last symbol (8.2; TS 36.133 8.1.2.1; TS 36.321 5.2). */
public final class UplinkMonitor {
    private final Timetable timetable;
    private final Reports reports;
    private final Alignment alignment;

    public UplinkMonitor(Timetable timetable, Reports reports, Alignment alignment) {
        this.timetable = timetable;
        this.reports = reports;
        this.alignment = alignment;
    }

    /** Returns whether the HARQ-ACK of a subframe is lost because the timer was stopped then, or at its PDSCH. */
    public boolean isUnaligned(long ackTti) {
        // In TDD the eNB sends no PDSCH whose window ends after the timer has started again.
        return !alignment.isAligned(ackTti)
                || (!timetable.isTdd() && !alignment.isAligned(ackTti - CellTimetable.MIN_DELAY));
    }

    /** Returns what is wrong with a signal, or null. */
    public @Nullable ControlFault check(UplinkSignal signal) {
        Uci pucch = signal.pucch;
        if (timetable.isClosed(signal.tti) || !alignment.isAligned(signal.tti)) {
            return signal.isSilent() ? null : ControlFault.NOT_SILENT;
        }
        if (isUnaligned(signal.tti) && pucch.ackLength() + signal.pusch.ackLength() > 0) {
            return ControlFault.NOT_SILENT;
        }
        boolean shortened = pucch.isSent() && !isFormat2(pucch) && reports.srs().shortens(signal.tti);
        if (pucch.isShortened() != shortened) {
            return ControlFault.SHORTENING;
        }
        // A repeated HARQ-ACK is sent alone (10.2), so one beside an SR is not repeated: it is the NACK for a missed
        // assignment. Only the primary cell's PUSCH makes room for its SRS.
        boolean lastSymbolIsTaken = (pucch.isSent() && !shortened)
                || (timetable.repeats() && pucch.ackLength() > 0 && !pucch.sr())
                || signal.puschCells > 1;
        return signal.srs == (reports.isSrsInstance(signal.tti) && !lastSymbolIsTaken) ? null : ControlFault.SRS;
    }

    private static boolean isFormat2(Uci pucch) {
        return pucch.format() == PucchFormat.F2
                || pucch.format() == PucchFormat.F2A
                || pucch.format() == PucchFormat.F2B;
    }
}
