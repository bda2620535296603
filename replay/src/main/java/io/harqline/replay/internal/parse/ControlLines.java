package io.harqline.replay.internal.parse;

import io.harqline.harq.TpcFormat;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.trace.Field;
import io.harqline.replay.internal.trace.LineWriter;
import io.harqline.replay.internal.trace.Words;

/** Reads the lines of time alignment and power control. */
final class ControlLines {
    private ControlLines() {}

    static int tpc(LineFields fields) {
        TpcFormat format = fields.has(Field.FORMAT) ? fields.word(Field.FORMAT, Words.TPC_FORMAT) : TpcFormat.FORMAT_3;
        return ControlEvent.tpc(format, fields.optional(Field.TPC, 0, format == TpcFormat.FORMAT_3 ? 3 : 1, 0));
    }

    static int timeAlignment(LineFields fields) {
        boolean running = fields.flag(Field.RUNNING);
        if (fields.has(Field.RELEASED)) {
            return ControlEvent.statedAlignment(running, fields.flag(Field.RELEASED));
        }
        return running ? ControlEvent.TIMER_STARTS : ControlEvent.TIMER_STOPS;
    }

    static int pathLoss(LineFields fields) {
        return ControlEvent.pathLoss(
                fields.tenths(Field.DB, 0, ControlEvent.MAX_PATH_LOSS),
                fields.tenths(Field.P_CMAX, -ControlEvent.MAX_P_CMAX, ControlEvent.MAX_P_CMAX));
    }

    static int response(LineFields fields) {
        if (!fields.has(Field.G)) {
            return ControlEvent.response((int) fields.number(Field.TPC, 0, 7), (int)
                    fields.number(Field.RAMP_UP, 0, ControlEvent.MAX_RAMP_UP));
        }
        if (fields.has(Field.TPC) || fields.has(Field.RAMP_UP)) {
            throw new InputException("g takes the place of tpc and rampUp; give either it or them");
        }
        double g = fields.decimal(Field.G, LineWriter.DECIMALS_OF_G, -ControlEvent.MAX_G, ControlEvent.MAX_G);
        return ControlEvent.statedG((int) Math.round(g * ControlEvent.STEPS_IN_DB));
    }
}
