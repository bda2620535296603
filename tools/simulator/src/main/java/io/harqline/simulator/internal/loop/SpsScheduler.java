package io.harqline.simulator.internal.loop;

import io.harqline.harq.AckMode;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.Transmission;
import org.jspecify.annotations.Nullable;

/**
 * Activates and releases downlink SPS on the primary cell (9.2; TS 36.321 5.10.1).
 *
 * <p>A UE that missed a command, or whose ACK for it is uncertain, may or may not answer the next SPS occasion, and
 * several codebooks depend on that. So the eNB repeats the command in that occasion and sends nothing else in its
 * window, until it is sure.
 */
final class SpsScheduler {
    private enum State {
        IDLE,
        ACTIVATING,
        ACTIVE,
        /** Still active, and looking for a subframe for the release. */
        ENDING,
        RELEASING
    }

    private static final int VOICE_PERIOD = 20;
    /** Longer than six repeats in configuration 5. */
    private static final int PERIOD_WITH_REPETITION = 160;
    /** No answer to fewer transmissions than this can be misread. */
    private static final int SMALLEST_AMBIGUOUS_WINDOW = 3;

    private final RandomSource random;
    private final int period;
    private Timetable timetable;
    private int choices;
    private boolean laterPdcchCarriesAri;
    private State state = State.IDLE;
    private long occasion;
    private long occasionAckTti = -1;
    /** The window of the last occasion, if that held a command. */
    private long commandAckTti = -1;

    private int occasionsLeft;
    private int tpc;

    SpsScheduler(Setup setup, RandomSource random) {
        this.random = random;
        period = setup.timetable().repeats() ? PERIOD_WITH_REPETITION : VOICE_PERIOD;
        configure(setup);
    }

    void configure(Setup setup) {
        timetable = setup.timetable();
        choices = setup.host() == null ? setup.pucch().spsChoices() : 0;
        laterPdcchCarriesAri = setup.config().ackMode() == AckMode.FORMAT3;
    }

    int period() {
        return period;
    }

    /** Returns the TPC field of the activation. */
    int tpc() {
        return tpc;
    }

    /** Returns the subframe that answers the next occasion; negative if there is none. */
    long occasionAckTti() {
        return state == State.IDLE ? -1 : occasionAckTti;
    }

    /** Returns whether a window is kept for a repeated command. */
    boolean reserves(long ackTti) {
        return ackTti == commandAckTti || (state != State.ACTIVE && ackTti == occasionAckTti());
    }

    /** Returns what must be sent in this subframe if it is an occasion, else null. */
    Transmission.@Nullable Kind due(long tti) {
        if (state == State.IDLE || tti != occasion) {
            return null;
        }
        commandAckTti = state == State.ACTIVE ? -1 : occasionAckTti;
        occasionAfter(tti);
        if (state == State.ACTIVE) {
            state = --occasionsLeft > 0 ? State.ACTIVE : State.ENDING;
            return Transmission.Kind.SPS;
        }
        if (state == State.ACTIVATING) {
            return Transmission.Kind.ACTIVATION;
        }
        state = State.RELEASING;
        return Transmission.Kind.RELEASE;
    }

    /** Passes over a subframe of a measurement gap, as the UE does (TS 36.321 5.3.1). */
    void skip(long tti) {
        if (tti == occasion) {
            commandAckTti = state == State.IDLE || state == State.ACTIVE ? -1 : occasionAckTti;
            occasionAfter(tti);
        }
    }

    /** Without time alignment, both ends clear the assignment (TS 36.321 5.2). */
    void clear() {
        state = State.IDLE;
    }

    /** Returns a command to send in a free subframe of the primary cell, or null. */
    Transmission.@Nullable Kind offer(long tti, long ackTti, boolean firstInWindow) {
        // With format 3, only the first PDCCH of a window has its TPC field to spare (10.1.3.2.2).
        if (state == State.IDLE && choices > 0 && (firstInWindow || !laterPdcchCarriesAri) && random.chance(0.05)) {
            state = State.ACTIVATING;
            tpc = random.below(choices);
            occasionsLeft = 4 + random.below(24);
            occasionAfter(tti);
            return Transmission.Kind.ACTIVATION;
        }
        if (state == State.ENDING
                && timetable.lastRepeat(ackTti) + CellTimetable.MIN_DELAY + CellTimetable.MAX_ACK_DELAY
                        <= occasionAckTti) {
            state = State.RELEASING;
            return Transmission.Kind.RELEASE;
        }
        return null;
    }

    /** Takes note of an acknowledged transmission, one of {@code windowSize} that were answered together. */
    void acknowledged(Transmission sent, int windowSize) {
        if (timetable.isTdd() && windowSize >= SMALLEST_AMBIGUOUS_WINDOW) {
            return;
        }
        if (sent.kind == Transmission.Kind.ACTIVATION) {
            state = State.ACTIVE;
        } else if (sent.kind == Transmission.Kind.RELEASE) {
            state = State.IDLE;
        }
    }

    private void occasionAfter(long tti) {
        occasion = tti + period;
        occasionAckTti = occasion + timetable.primary().ackDelay(occasion);
    }
}
