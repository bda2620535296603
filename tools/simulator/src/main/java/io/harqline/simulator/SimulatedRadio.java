package io.harqline.simulator;

import io.harqline.harq.Decision;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.event.ControlEvent;
import io.harqline.harq.internal.event.DecisionValue;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.event.EventEncoder;
import io.harqline.harq.internal.event.Limits;
import io.harqline.simulator.RadioSubframe.Assignment;
import io.harqline.simulator.RadioSubframe.Block;
import io.harqline.simulator.internal.loop.Enb;
import io.harqline.simulator.internal.loop.Score;
import io.harqline.simulator.internal.model.HostMac;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Transmission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The simulated eNB for a host that has a MAC of its own, from {@link SimulatedEnb.Builder#radio}. The host gets DCIs with
 * their process and NDI, decides what to decode, and gives SR, CSI and SRS by its own schedules. The eNB assigns on the
 * PDCCH only, without SPS, and the UE stays time aligned. Any thread may call any method.
 *
 * <p>As on the air, the decision for subframe n is needed only when {@link #next} gives n. So a host can work on several
 * subframes at once.
 */
public final class SimulatedRadio {
    /** Sizes from Table 7.1.7.2.1-1. */
    private static final int[] SIZES = {4008, 7992};

    private static final int PROCESSES = 16;

    /** A transport block of one process. */
    private static final class Buffer {
        int serial;
        boolean decoded;
    }

    private final Score score = new Score();
    private final Enb enb;
    private final long firstAnswerTti;
    private final Buffer[][] buffers;
    private final DecisionValue[] answers = new DecisionValue[Limits.LEAD];
    private final List<Integer> controlEvents = new ArrayList<>();
    private final PhyEvents control = new ControlFilter();
    private long blocksToDeliver;

    SimulatedRadio(SimulatedEnb.Builder settings, HostMac host) {
        RandomSource random = new RandomSource(settings.seed, settings.bler, settings.pdcchMiss);
        enb = new Enb(settings.firstTti, settings.config, host, random, score);
        firstAnswerTti = settings.firstTti + Limits.LEAD;
        buffers = new Buffer[settings.config.cells().size()][2 * PROCESSES];
        for (Buffer[] ofCell : buffers) {
            Arrays.setAll(ofCell, block -> new Buffer());
        }
        Arrays.setAll(answers, slot -> new DecisionValue());
    }

    /** Reads the UE's answer in the next subframe, and returns that subframe's downlink. */
    public synchronized RadioSubframe next() {
        long tti = enb.tti();
        if (tti >= firstAnswerTti) {
            enb.read(tti, answer(tti).tti() == tti ? answer(tti) : null);
        }
        controlEvents.clear();
        enb.transmit(control);
        List<Assignment> assignments = new ArrayList<>();
        for (int cell = 0; cell < buffers.length; cell++) {
            Transmission sent = enb.sentOn(cell);
            if (sent == null) {
                continue;
            }
            List<Block> blocks = IntStream.range(0, sent.blocks)
                    .mapToObj(codeword -> send(sent, codeword))
                    .toList();
            if (sent.detected) {
                assignments.add(new Assignment(cell, sent.location.first, sent.dai, sent.tpc, sent.process, blocks));
            }
        }
        enb.advance();
        return new RadioSubframe(tti, assignments, controlEvents);
    }

    private Block send(Transmission sent, int codeword) {
        int index = sent.firstBlock + codeword;
        Buffer buffer = buffers[sent.cell][2 * sent.process + index];
        if (sent.newData) {
            buffer.serial++;
            buffer.decoded = false;
        }
        boolean passes = (sent.decoded >> codeword & 1) != 0;
        blocksToDeliver += passes && !buffer.decoded ? 1 : 0;
        buffer.decoded |= passes;
        sent.decoded |= sent.detected && buffer.decoded ? 1 << codeword : 0;
        // A UE that missed every DCI of a block sees the same NDI twice. The size then shows that the data is new.
        return new Block(index, (buffer.serial & 1) != 0, SIZES[buffer.serial >> 1 & 1], passes);
    }

    /**
     * Takes the UE's decision for one of the four subframes that {@link #next} gives next; any other is ignored. This copies
     * the decision, and does not allocate.
     */
    public synchronized void receive(Decision decision) {
        if (decision.tti() >= enb.tti() && decision.tti() < enb.tti() + Limits.LEAD) {
            answer(decision.tti()).copyFrom(decision);
        }
    }

    private DecisionValue answer(long tti) {
        return answers[(int) (tti % answers.length)];
    }

    /** Returns how many different transport blocks have passed their CRC. A correct MAC delivers each once. */
    public synchronized long blocksToDeliver() {
        return blocksToDeliver;
    }

    /** As {@link SimulatedEnb#blocksDecoded}. A block that is sent again counts again. */
    public synchronized long blocksDecoded() {
        return score.decoded;
    }

    /** As {@link SimulatedEnb#blocksAcknowledged}. */
    public synchronized long blocksAcknowledged() {
        return score.acknowledged;
    }

    /** As {@link SimulatedEnb#falseAcks}. */
    public synchronized long falseAcks() {
        return score.falseAcks;
    }

    /** As {@link SimulatedEnb#controlErrors}. */
    public synchronized long controlErrors() {
        return score.controlErrors;
    }

    /** Keeps the events that the host's MAC has no say in. */
    private final class ControlFilter extends EventEncoder {
        @Override
        protected long lastClosed() {
            return enb.tti() - 1;
        }

        @Override
        public boolean submit(long tti, int event) {
            return switch (Event.type(event)) {
                case Event.PDCCH, Event.PDSCH, Event.SR, Event.CSI, ControlEvent.SRS -> true;
                default -> controlEvents.add(event);
            };
        }

        @Override
        public boolean configure(long tti, UeConfig config) {
            throw new UnsupportedOperationException("a UE that stays time aligned keeps its configuration");
        }
    }
}
