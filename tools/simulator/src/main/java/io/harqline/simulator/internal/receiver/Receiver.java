package io.harqline.simulator.internal.receiver;

import io.harqline.harq.AckMode;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.PucchPlan;
import io.harqline.simulator.internal.model.Reports;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.UplinkSubframe;
import io.harqline.simulator.internal.model.Window;

/**
 * Works out which blocks of a window are acknowledged, from what the eNB scheduled and what is on the signal. It listens
 * only where 10.1 lets the answer be, and only for the number of bits that it expects: all else counts as NACK.
 */
public final class Receiver {
    private final Timetable timetable;
    private final PucchPlan plan;
    private final Reports reports;
    private final ModeReader reader;
    private final boolean simultaneousPucchPusch;
    private final boolean simultaneousAckNackAndCqi;

    public Receiver(UeConfig config, Timetable timetable, PucchPlan plan, Reports reports) {
        this.timetable = timetable;
        this.plan = plan;
        this.reports = reports;
        simultaneousPucchPusch = config.simultaneousPucchPusch();
        simultaneousAckNackAndCqi = config.simultaneousAckNackAndCqi();
        // One FDD cell is answered in one way, whatever pucch-Format is still configured (10.1.2.1).
        reader = switch (!timetable.isTdd() && timetable.cells() == 1 ? AckMode.SINGLE : config.ackMode()) {
            case SINGLE -> new FddReader(plan);
            case BUNDLING -> new BundlingReader(timetable, plan);
            case MULTIPLEXING -> new MultiplexingReader(timetable, plan, false);
            case CHANNEL_SELECTION ->
                timetable.cells() == 1
                        ? new MultiplexingReader(timetable, plan, true)
                        : new TwoCellReader(timetable, plan);
            case FORMAT3 -> new Format3Reader(timetable, plan, reports, config.simultaneousAckNackAndCqiFormat3());
        };
    }

    /** Returns the acknowledged blocks, as {@link Window} numbers them. */
    public long read(Window window, UplinkSignal signal, UplinkSubframe subframe) {
        long acks;
        if (timetable.repeats()) {
            acks = reader.onOwnResource(window, signal.pucch, 0);
        } else if (subframe.heard == 0 || simultaneousPucchPusch) {
            // Periodic CSI leaves the PUCCH when there is a PUSCH.
            acks = readPucch(window, signal.pucch, subframe.heard == 0 ? reports.csiLength(signal.tti) : 0);
        } else if (signal.pusch.ackLength() > 0 && signal.pusch.cell() == subframe.carrier()) {
            acks = reader.onPusch(window, signal.pusch, subframe.carrierDai());
        } else {
            acks = 0;
        }
        return acks == Window.NOT_HEARD ? 0 : acks;
    }

    /** Returns whether a later subframe repeats the first answer to a window, in the right place (10.1.4). */
    public boolean isRepeat(Window window, Uci first, Uci pucch) {
        Transmission last = window.get(window.lastOfPrimary());
        return pucch.ack() == first.ack()
                && pucch.ackLength() == first.ackLength()
                && (last.isSps() ? plan.answers(pucch, last) : plan.isRepeat(pucch));
    }

    private long readPucch(Window window, Uci pucch, int csiLength) {
        long acks = reader.onOwnResource(window, pucch, csiLength);
        if (reports.isSrOpportunity(window.ackTti()) && plan.isOnSrResource(pucch)) {
            acks &= reader.withSr(window, pucch);
        }
        if (csiLength > 0
                && simultaneousAckNackAndCqi
                && plan.isOnCsiResource(pucch, reports.csiCell(window.ackTti()))) {
            acks &= reader.withCsi(window, pucch);
        }
        return acks;
    }
}
