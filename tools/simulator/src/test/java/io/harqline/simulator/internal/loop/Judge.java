package io.harqline.simulator.internal.loop;

import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import io.harqline.simulator.internal.model.Transmission;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.Window;
import io.harqline.simulator.internal.receiver.ControlFault;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Holds each of the eNB's verdicts against what the UE really decoded. */
class Judge implements LoopListener {
    private static final int EXAMPLES = 3;

    UeConfig config;

    /** What the UE decoded. */
    final Receptions truth;

    /** What its HARQ-ACK stage was told of that in time. An open case needs a loss that the stage had to answer. */
    final Receptions known;

    /** The latest UCI, as the eNB got it. */
    final Uci pucch = new Uci();

    final Uci pusch = new Uci();
    final Map<OpenCase, Integer> openCases = new EnumMap<>(OpenCase.class);

    /** Failed blocks that counted as acknowledged, where no open case accounts for it. */
    final List<String> falseAcks = new ArrayList<>();

    /** Windows in which the UE lost nothing, and yet a block was not acknowledged. */
    final List<String> lostAcks = new ArrayList<>();

    /** What the eNB found wrong with silence, shortening, SRS and power. */
    final List<String> controlFaults = new ArrayList<>();

    /** How many windows were answered on each kind of channel. */
    final Map<String, Integer> channels = new TreeMap<>();

    int transmissions;
    /** In the windows that could be answered. */
    int blocksDecoded;

    int blocksAcknowledged;

    Judge(UeConfig config, Receptions truth, Receptions known) {
        this.config = config;
        this.truth = truth;
        this.known = known;
    }

    /** Returns whether a window that was decoded whole must be acknowledged. */
    boolean mustBeAnswered(Window window) {
        return true;
    }

    boolean failed(Transmission sent) {
        return Integer.bitCount(known.decoded(sent)) < sent.blocks;
    }

    @Override
    public void onSignal(UplinkSignal signal) {
        pucch.copyFrom(signal.pucch);
        pusch.copyFrom(signal.pusch);
    }

    @Override
    public void onFault(ControlFault fault, UplinkSignal signal) {
        if (controlFaults.size() < EXAMPLES) {
            controlFaults.add("%s in subframe %d: %s; %s; PUSCH cells %d, SRS %b, %s dBm%s"
                    .formatted(
                            fault,
                            signal.tti,
                            signal.pucch,
                            signal.pusch,
                            signal.puschCells,
                            signal.srs,
                            signal.power,
                            describeConfig()));
        }
    }

    @Override
    public void onVerdict(Window window, long acks) {
        long sent = 0;
        long decoded = 0;
        for (int index = 0; index < window.size(); index++) {
            sent |= window.blocks(index);
            decoded |= window.blocks(index, truth.decoded(window.get(index)));
        }
        transmissions += window.size();
        if (window.isSilenced()) {
            channels.merge("silenced", 1, Integer::sum);
            return;
        }
        blocksDecoded += Long.bitCount(decoded);
        blocksAcknowledged += Long.bitCount(acks);
        channels.merge(channel(), 1, Integer::sum);
        if (decoded == sent && mustBeAnswered(window) && acks != sent) {
            describe(window, acks, lostAcks);
        }
        for (int cell = 0; cell < config.cells().size(); cell++) {
            if ((acks & ~decoded & window.blocksOfCell(cell)) != 0) {
                classify(window, acks, cell);
            }
        }
    }

    private String channel() {
        if (pucch.ackLength() == 0) {
            return pusch.ackLength() == 0 ? "none" : "pusch";
        }
        return pucch.sr() ? "sr" : pucch.csiLength() > 0 ? "csi" : "pucch";
    }

    private void classify(Window window, long acks, int cell) {
        List<Transmission> all =
                IntStream.range(0, window.size()).mapToObj(window::get).toList();
        List<Transmission> ofCell =
                all.stream().filter(sent -> sent.cell == cell).toList();
        for (OpenCase open : OpenCase.values()) {
            if (open.explains(this, ofCell, all)) {
                openCases.merge(open, 1, Integer::sum);
                return;
            }
        }
        describe(window, acks, falseAcks);
    }

    private StringBuilder describeConfig() {
        StringBuilder text = new StringBuilder("\n" + config.ackMode() + " " + config.epdcchSets());
        for (CellConfig cell : config.cells()) {
            text.append(" [blocks %d, configuration %d, special subframe %d, scheduled by %d]"
                    .formatted(
                            cell.maxTransportBlocks(),
                            cell.subframeAssignment(),
                            cell.specialSubframePatterns(),
                            cell.schedulingCell().orElse(-1)));
        }
        return text;
    }

    private void describe(Window window, long acks, List<String> findings) {
        if (findings.size() == EXAMPLES) {
            return;
        }
        StringBuilder text = describeConfig();
        text.append("\nsubframe %d: %s; %s".formatted(window.ackTti(), pucch, pusch));
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            text.append("\n  cell %d tti %d %s count %d resource %d blocks %d: %s, acknowledged %d"
                    .formatted(
                            sent.cell,
                            sent.tti,
                            sent.kind + (sent.location.isEpdcch() ? " on EPDCCH" : ""),
                            sent.count,
                            sent.resource,
                            sent.blocks,
                            (truth.missed(sent) ? "missed" : "decoded " + truth.decoded(sent))
                                    + (known.missed(sent) ? ", not known" : ", known as " + known.decoded(sent)),
                            acks >> (2 * index) & 3));
        }
        findings.add(text.toString());
    }
}
