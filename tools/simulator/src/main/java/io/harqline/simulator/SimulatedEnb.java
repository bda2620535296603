package io.harqline.simulator;

import static java.util.Objects.requireNonNull;

import io.harqline.harq.Decision;
import io.harqline.harq.Duplex;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Limits;
import io.harqline.replay.TraceRun;
import io.harqline.simulator.internal.loop.Enb;
import io.harqline.simulator.internal.loop.Score;
import io.harqline.simulator.internal.model.HostMac;
import io.harqline.simulator.internal.model.RandomSource;

/**
 * An eNB that serves one UE in a closed loop, for a host's tests. It gives the host what a PHY would have decoded, reads
 * the host's answers as a receiver would, and sends again what was not acknowledged.
 *
 * <pre>{@code
 * SimulatedEnb enb = SimulatedEnb.builder(config).bler(0.1).build();
 * HarqEngine ue = HarqEngine.create(0, config, enb::receive);
 * for (int i = 0; i < 1000; i++) {
 *     ue.complete(enb.transmit(ue));
 * }
 * }</pre>
 *
 * <p>With a runtime, pass each decision to {@link #receive} from its listener, and drain it after each mark. Any thread
 * may call that method; one thread at a time the others. The same settings and answers give the same events on any JDK.
 */
public final class SimulatedEnb {
    private final Score score = new Score();
    private final Enb enb;
    private final DecisionValue answer = new DecisionValue();
    private boolean awaitsAnswer;
    private boolean hasAnswer;

    private SimulatedEnb(Builder builder) {
        enb = new Enb(
                builder.firstTti,
                builder.config,
                new RandomSource(builder.seed, builder.bler, builder.pdcchMiss),
                score);
    }

    /** Starts to set up an eNB that has given its UE this configuration. */
    public static Builder builder(UeConfig config) {
        return new Builder(config);
    }

    /**
     * Schedules the next subframe. It tells {@code ue} that subframe's downlink events, and the uplink events of the fourth after
     * it. The caller marks it complete. A UE with power control loses time alignment now and then, and is then given its
     * configuration again.
     *
     * @return the subframe
     */
    public long transmit(PhyEvents ue) {
        synchronized (this) {
            endSubframe();
            awaitsAnswer = true;
        }
        // Not under the lock, since a host may wait in these calls for a thread that is in receive.
        enb.transmit(ue);
        return enb.tti();
    }

    /**
     * Takes the UE's decision for the fourth subframe after the last {@link #transmit}. One for any other subframe is
     * ignored: a late answer is no answer. This copies the decision, and does not allocate.
     */
    public synchronized void receive(Decision decision) {
        if (awaitsAnswer && decision.tti() == enb.tti() + Limits.LEAD) {
            answer.copyFrom(decision);
            hasAnswer = true;
        }
    }

    private void endSubframe() {
        if (awaitsAnswer) {
            enb.receive(hasAnswer ? answer : null);
        }
        awaitsAnswer = false;
        hasAnswer = false;
    }

    /**
     * Changes the configuration while results wait, as RRC does. The SPS resource that is in use must stay.
     *
     * @return the subframe for which the host must call {@link PhyEvents#configure}, before its next mark
     * @throws IllegalArgumentException if the primary cell's timing changes
     * @throws IllegalStateException if fewer than five subframes have passed since the last change
     */
    public synchronized long reconfigure(UeConfig config) {
        endSubframe();
        enb.reconfigure(config);
        return enb.tti() + Limits.LEAD;
    }

    /** Returns the transport blocks and SPS releases whose answer was due before the last {@link #transmit}. */
    public synchronized long blocksSent() {
        return score.sent;
    }

    /** Returns how many of those the UE was told that it had decoded. */
    public synchronized long blocksDecoded() {
        return score.decoded;
    }

    /** Returns how many of those the eNB took as acknowledged. */
    public synchronized long blocksAcknowledged() {
        return score.acknowledged;
    }

    /**
     * Returns how many failed blocks it took as acknowledged. A correct UE has none in FDD. In TDD the standard lets some
     * pass, in the cases that the manual lists.
     */
    public synchronized long falseAcks() {
        return score.falseAcks;
    }

    /**
     * Returns how often the UE sent in a measurement gap or without time alignment, shortened its PUCCH wrongly, sent or
     * dropped an SRS wrongly, or had the wrong PUCCH power. A correct UE whose events and answers are in time has none.
     */
    public synchronized long controlErrors() {
        return score.controlErrors;
    }

    /** Collects the settings, on one thread. */
    public static final class Builder {
        final UeConfig config;
        long seed = 1;
        double bler = 0.1;
        double pdcchMiss = 0.01;
        long firstTti;

        private Builder(UeConfig config) {
            this.config = requireNonNull(config);
        }

        /** Sets the seed of all chance; 1 by default. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets the probability, 0..1, that a transport block fails its CRC in either direction; 0.1 by default. */
        public Builder bler(double probability) {
            bler = probability;
            return this;
        }

        /** Sets the probability, 0..1, that the UE does not detect a PDCCH; 0.01 by default. */
        public Builder pdcchMiss(double probability) {
            pdcchMiss = probability;
            return this;
        }

        /** Sets the first subframe, such as the one that {@link PhyEvents#synchronize} gave; 0 by default. */
        public Builder firstTti(long tti) {
            firstTti = Arguments.tti(tti);
            return this;
        }

        /** Returns the eNB. Throws {@link IllegalArgumentException} for a probability outside 0..1. */
        public SimulatedEnb build() {
            return new SimulatedEnb(this);
        }

        /**
         * Returns the eNB as a radio, for a host that has a MAC of its own. If the primary cell has a CSI resource, the eNB
         * expects a report of {@code csiLength} bits, 1..11, whenever {@code cqiPmiConfigIndex} makes one due (7.2.2).
         */
        public SimulatedRadio radio(int cqiPmiConfigIndex, int csiLength) {
            Arguments.range("cqiPmiConfigIndex", cqiPmiConfigIndex, 0, config.duplex() == Duplex.TDD ? 315 : 541);
            if (cqiPmiConfigIndex == 317) {
                throw new IllegalArgumentException("cqiPmiConfigIndex 317 is reserved (TS 36.213 Table 7.2.2-1A)");
            }
            return new SimulatedRadio(
                    this, new HostMac(cqiPmiConfigIndex, Arguments.range("csiLength", csiLength, 1, 11)));
        }

        /** Returns the trace of some UEs with these settings, each with traffic of its own and harqline's answers. */
        public SimulatedTrace trace(int ues, long subframes) {
            return new SimulatedTrace(this, Arguments.range("ues", ues, 1, TraceRun.MAX_UES), subframes);
        }
    }
}
