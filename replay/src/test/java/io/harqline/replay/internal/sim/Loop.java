package io.harqline.replay.internal.sim;

import io.harqline.harq.Cause;
import io.harqline.harq.CellConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.Uci;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Runs a simulation and holds each of the eNB's verdicts against what the UE really decoded. */
final class Loop implements Probe {
    private static final int EXAMPLES = 3;

    final UeConfig config;
    final Witness ue;
    /** The latest UCI, as the eNB got it. */
    final Uci pucch = new Uci();

    final Uci pusch = new Uci();
    final Map<OpenCase, Integer> openCases = new EnumMap<>(OpenCase.class);
    /** Failed blocks that counted as acknowledged, where no open case accounts for it. */
    final List<String> falseAcks = new ArrayList<>();
    /** Windows in which the UE lost nothing, and yet a block was not acknowledged. */
    final List<String> lostAcks = new ArrayList<>();
    /** How many windows were answered on each kind of channel. */
    final Map<String, Integer> channels = new TreeMap<>();

    int transmissions;
    int blocksDecoded;
    int blocksAcknowledged;

    private final Consumer<Air> tamper;

    private Loop(UeConfig config, Consumer<Air> tamper) {
        this.config = config;
        this.tamper = tamper;
        ue = new Witness(config);
    }

    static Loop run(UeConfig config, long seed, double bler, double pdcchMiss, int subframes) {
        return run(config, seed, bler, pdcchMiss, subframes, air -> {});
    }

    static Loop run(UeConfig config, long seed, double bler, double pdcchMiss, int subframes, Consumer<Air> tamper) {
        Loop loop = new Loop(config, tamper);
        Simulation simulation = new Simulation(config, seed, bler, pdcchMiss, loop);
        for (int tti = 0; tti < subframes; tti++) {
            simulation.step(tti, loop.ue);
            loop.ue.endSubframe(tti);
        }
        return loop;
    }

    List<Cause> impossibleEvents() {
        return Arrays.stream(Cause.values())
                .filter(cause -> ue.engine.leftOut(cause) > 0)
                .toList();
    }

    boolean failed(Transmission sent) {
        return Integer.bitCount(ue.decoded(sent)) < sent.blocks;
    }

    @Override
    public void onAir(Air air) {
        tamper.accept(air);
        pucch.copyFrom(air.pucch);
        pusch.copyFrom(air.pusch);
    }

    @Override
    public void onVerdict(Window window, long acks) {
        long sent = 0;
        long decoded = 0;
        for (int index = 0; index < window.size(); index++) {
            sent |= window.blocks(index);
            decoded |= window.blocks(index, ue.decoded(window.get(index)));
        }
        transmissions += window.size();
        blocksDecoded += Long.bitCount(decoded);
        blocksAcknowledged += Long.bitCount(acks);
        channels.merge(channel(), 1, Integer::sum);
        if (decoded == sent && acks != sent) {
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

    private void describe(Window window, long acks, List<String> findings) {
        if (findings.size() == EXAMPLES) {
            return;
        }
        StringBuilder text = new StringBuilder("\n" + config.ackMode());
        for (CellConfig cell : config.cells()) {
            text.append(" [blocks %d, configuration %d, special subframe %d, scheduled by %d]"
                    .formatted(
                            cell.maxTransportBlocks(),
                            cell.subframeAssignment(),
                            cell.specialSubframePatterns(),
                            cell.schedulingCell().orElse(-1)));
        }
        text.append("\nsubframe %d: %s; %s".formatted(window.ackTti(), pucch, pusch));
        for (int index = 0; index < window.size(); index++) {
            Transmission sent = window.get(index);
            text.append("\n  cell %d tti %d %s count %d resource %d blocks %d: %s, acknowledged %d"
                    .formatted(
                            sent.cell,
                            sent.tti,
                            sent.kind,
                            sent.count,
                            sent.resource,
                            sent.blocks,
                            ue.missed(sent) ? "missed" : "decoded " + ue.decoded(sent),
                            acks >> (2 * index) & 3));
        }
        findings.add(text.toString());
    }
}
