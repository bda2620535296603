package io.harqline.harq.internal.procedure;

import io.harqline.harq.Flag;
import io.harqline.harq.Rule;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.reasons.ResourceSource;
import io.harqline.harq.internal.window.Reception;
import io.harqline.harq.internal.window.Window;

/** HARQ-ACK repetition (10.1.4, 10.2): a run of uplink subframes that all send the same bits, and nothing else. */
public final class Repetition {
    private int remaining;
    private int bits;
    private int length;
    private int spsIndex = Event.NO_SPS;

    /** Goes on with a run, or starts one. Returns false if the subframe belongs to none. */
    public boolean decide(Procedure procedure, Window window, Outcome out) {
        if (remaining > 0) {
            remaining--;
            out.rule(Rule.REPETITION);
            out.flagIf(Flag.ACK_DROPPED, !window.isEmpty());
            out.pucch.setAck(bits, length);
            procedure.resources.sendRepeat(out, spsIndex);
        } else if (window.isEmpty() || window.missedAssignment()) {
            return false;
        } else {
            procedure.onPucch(window, out);
            if (out.pucch.resource() < 0) {
                return true;
            }
            remaining = procedure.plan.config().repetitionFactor() - 1;
            bits = out.pucch.ack();
            length = out.pucch.ackLength();
            spsIndex = out.source() == ResourceSource.SPS ? Reception.tpc(out.sourceReception()) : Event.NO_SPS;
        }
        out.flag(Flag.PUSCH_FORBIDDEN);
        return true;
    }

    public void end() {
        remaining = 0;
    }

    /** Returns the run as a checkpoint stores it, four bits a field; 0 if there is none. */
    public int save() {
        return remaining == 0 ? 0 : remaining | bits << 4 | length << 8 | (spsIndex + 1) << 12;
    }

    public void restore(int state) {
        remaining = state & 7;
        bits = state >>> 4 & 3;
        length = state >>> 8 & 3;
        spsIndex = Math.min(4, state >>> 12 & 7) - 1;
    }
}
