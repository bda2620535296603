package io.harqline.simulator.internal.loop;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.Duplex;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Draws legal configurations of every mode, with lists of every length and each option on and off. */
final class RandomConfigs {
    private static final int[] BANDWIDTHS = {6, 7, 15, 25, 50, 75, 100, 110};

    /** More resources than nine subframes of 32 ECCEs have. */
    private static final int WIDEST_SET = 300;

    private final Random random;
    private final boolean clashing;
    private int nextResource;

    /** With {@code clashing}, the resources that RRC gives out overlap each other and the implicit ones. */
    RandomConfigs(long seed, boolean clashing) {
        random = new Random(seed);
        this.clashing = clashing;
    }

    UeConfig next() {
        return legal(this::draw);
    }

    /**
     * Returns what a reconfiguration without a handover may make of a configuration: secondary cells come and go, and the
     * mode and the resources may change. The primary cell's timing and the choice of SPS resources stay.
     *
     * @param mayRepeat whether the eNB's SPS period leaves room for HARQ-ACK repetition
     */
    UeConfig after(UeConfig before, boolean mayRepeat) {
        while (true) {
            UeConfig next = legal(() -> change(before));
            if (mayRepeat || next.repetitionFactor() == 1) {
                return next;
            }
        }
    }

    private UeConfig.Builder change(UeConfig before) {
        boolean tdd = before.duplex() == Duplex.TDD;
        CellConfig primary = before.cells().get(0);
        List<CellConfig> cells = new ArrayList<>(List.of(withOtherMode(primary)));
        List<Integer> indices = new ArrayList<>(List.of(0));
        List<Integer> schedulers = new ArrayList<>(List.of(0));
        for (int index = 1; index <= 7; index++) {
            int position = positionOf(before, index);
            if (position > 0 && random.nextInt(4) > 0) {
                CellConfig kept = before.cells().get(position);
                cells.add(withOtherMode(kept));
                schedulers.add(indexOf(before, kept.schedulingCell().orElse(position)));
                indices.add(index);
            } else if (position < 0 && random.nextInt(6) == 0) {
                cells.add(cell(
                        tdd != (random.nextInt(4) == 0), random.nextInt(4) > 0 ? primary.subframeAssignment() : -1));
                schedulers.add(random.nextInt(4) == 0 ? 0 : index);
                indices.add(index);
            }
        }
        AckMode mode = random.nextInt(3) > 0 ? before.ackMode() : AckMode.values()[random.nextInt(5)];
        UeConfig.Builder builder = UeConfig.builder(cells.get(0)).ackMode(mode);
        nextResource = 0;
        boolean indexed = random.nextInt(8) > 0;
        for (int position = 1; position < cells.size(); position++) {
            int scheduler = indices.indexOf(schedulers.get(position));
            CellConfig cell = scheduler < 0 || scheduler == position
                    ? cells.get(position)
                    : cells.get(position).scheduledBy(scheduler);
            builder.addSecondaryCell(withCsi(indexed ? cell.withSCellIndex(indices.get(position)) : cell));
        }
        resources(builder.cyclicPrefix(before.cyclicPrefix()), mode);
        builder.n1PucchAnPersistentList(list(before.n1PucchAnPersistentList().size()))
                .n1PucchAnPersistentListP1(
                        list(before.n1PucchAnPersistentListP1().size()))
                .twoAntennaPortActivatedFormat1a1b(before.twoAntennaPortActivatedFormat1a1b());
        if (before.repetitionFactor() > 1 && random.nextBoolean()) {
            builder.ackNackRepetition(before.repetitionFactor(), resource());
        }
        // Sets come and go, and move. Their resources stay apart, or those of waiting EPDCCHs could meet.
        if (before.epdcchSets().isEmpty() == (random.nextInt(4) == 0)) {
            for (EpdcchSetConfig set : before.epdcchSets().isEmpty() ? epdcchSets() : before.epdcchSets()) {
                builder.addEpdcchSet(
                        new EpdcchSetConfig(set.transmissionType(), set.numberPrbPairs(), nextResource + 2));
                nextResource += WIDEST_SET;
            }
        }
        return builder.n1PucchAn(nextResource + random.nextInt(1000));
    }

    private List<EpdcchSetConfig> epdcchSets() {
        return Stream.generate(() -> new EpdcchSetConfig(
                        EpdcchSetConfig.TransmissionType.values()[random.nextInt(2)],
                        2 << random.nextInt(3),
                        clashing ? random.nextInt(4) : nextResource + random.nextInt(random.nextBoolean() ? 20 : 1000)))
                .limit(1 + random.nextInt(2))
                .toList();
    }

    private static int indexOf(UeConfig config, int position) {
        return config.cells().get(position).sCellIndex().orElse(position);
    }

    private static int positionOf(UeConfig config, int index) {
        return IntStream.range(1, config.cells().size())
                .filter(position -> indexOf(config, position) == index)
                .findFirst()
                .orElse(-1);
    }

    private CellConfig withOtherMode(CellConfig cell) {
        int mode = random.nextInt(4) == 0 ? 1 + random.nextInt(10) : cell.transmissionMode();
        return cell.duplex() == Duplex.TDD
                ? CellConfig.tdd(mode, cell.prb(), cell.subframeAssignment(), cell.specialSubframePatterns())
                : CellConfig.fdd(mode, cell.prb());
    }

    private CellConfig withCsi(CellConfig cell) {
        CellConfig reporting = cell.withCqiPucchResourceIndex(resource());
        return random.nextBoolean()
                ? cell
                : random.nextBoolean() ? reporting : reporting.withCqiPucchResourceIndexP1(resource());
    }

    private static UeConfig legal(Supplier<UeConfig.Builder> draw) {
        while (true) {
            try {
                return draw.get().build();
            } catch (ConfigException refused) {
                // Such as channel selection with DL-reference configuration 5: draw again.
            }
        }
    }

    private UeConfig.Builder draw() {
        nextResource = 0;
        AckMode mode = AckMode.values()[Math.min(random.nextInt(9), 3 + random.nextInt(2))];
        boolean tdd = mode != AckMode.SINGLE && (mode.compareTo(AckMode.MULTIPLEXING) <= 0 || random.nextInt(4) > 0);
        boolean mixed = random.nextInt(5) < 2;
        int cells = switch (mode) {
            case CHANNEL_SELECTION -> random.nextInt(5) == 0 ? 1 : 2;
            case FORMAT3 -> 1 + random.nextInt(5);
            default -> 1;
        };
        int shared = random.nextInt(3) == 0 ? random.nextInt(7) : -1;
        UeConfig.Builder builder = UeConfig.builder(cell(tdd, shared)).ackMode(mode);
        int firstIndex = random.nextInt(3);
        for (int index = 1; index < cells; index++) {
            CellConfig cell = cell(tdd != (mixed && random.nextInt(4) > 0), shared);
            cell = withCsi(random.nextInt(3) == 0 ? cell.scheduledBy(random.nextInt(cells)) : cell);
            builder.addSecondaryCell(cell.withSCellIndex(index + firstIndex));
        }
        resources(builder.cyclicPrefix(random.nextInt(4) == 0 ? CyclicPrefix.EXTENDED : CyclicPrefix.NORMAL), mode);
        if (random.nextInt(5) < 2) {
            epdcchSets().forEach(builder::addEpdcchSet);
        }
        return builder.n1PucchAn(clashing ? random.nextInt(4) : nextResource + random.nextInt(1000));
    }

    private void resources(UeConfig.Builder builder, AckMode mode) {
        builder.simultaneousAckNackAndCqi(random.nextBoolean()).simultaneousPucchPusch(random.nextInt(4) == 0);
        commonResources(builder);
        modeResources(builder, mode);
        if (random.nextInt(3) == 0) {
            int pattern = random.nextInt(2);
            builder.measGap(new MeasGapConfig(pattern, random.nextInt(40 << pattern)));
        }
        if (random.nextInt(3) == 0) {
            SrsConfig srs = SrsConfig.of(random.nextInt(15), random.nextBoolean());
            builder.srs(
                    random.nextInt(5) == 0
                            ? srs
                            : srs.withConfigIndex(random.nextInt(random.nextInt(4) == 0 ? 645 : 25)));
        }
        if (random.nextBoolean()) {
            builder.powerControl(powerControl());
        }
    }

    /** Half have the same p0-UE-PUCCH, so that a change often keeps the closed loop. */
    private PowerControlConfig powerControl() {
        PowerControlConfig power = PowerControlConfig.of(
                        -127 + random.nextInt(32), random.nextBoolean() ? 0 : random.nextInt(16) - 8)
                .withPMin(random.nextBoolean() ? -40 : random.nextInt(20));
        for (PowerControlConfig.DeltaF format : PowerControlConfig.DeltaF.values()) {
            power = power.withDeltaF(format, random.nextInt(9) - 2);
        }
        for (PowerControlConfig.DeltaTxD format : PowerControlConfig.DeltaTxD.values()) {
            power = power.withDeltaTxD(format, -random.nextInt(3));
        }
        return power;
    }

    private CellConfig cell(boolean tdd, int shared) {
        int mode = 1 + random.nextInt(10);
        int prb = BANDWIDTHS[random.nextInt(BANDWIDTHS.length)];
        return tdd
                ? CellConfig.tdd(mode, prb, shared >= 0 ? shared : random.nextInt(7), random.nextInt(10))
                : CellConfig.fdd(mode, prb);
    }

    private void commonResources(UeConfig.Builder builder) {
        builder.n1PucchAnPersistentList(list(random.nextInt(5)));
        if (random.nextBoolean()) {
            builder.twoAntennaPortActivatedFormat1a1b(true).n1PucchAnPersistentListP1(list(random.nextInt(5)));
        }
        if (random.nextInt(5) > 0) {
            builder.schedulingRequest(resource(), random.nextBoolean() ? random.nextInt(158) : 155 + random.nextInt(3));
            if (random.nextBoolean()) {
                builder.srPucchResourceIndexP1(resource());
            }
        }
        if (random.nextInt(5) > 0) {
            builder.cqiPucchResourceIndex(resource());
            if (random.nextBoolean()) {
                builder.cqiPucchResourceIndexP1(resource());
            }
        }
    }

    private void modeResources(UeConfig.Builder builder, AckMode mode) {
        if (mode == AckMode.FORMAT3) {
            builder.n3PucchAnList(list(1 + random.nextInt(4)))
                    .n3PucchAnListP1(list(random.nextInt(5)))
                    .simultaneousAckNackAndCqiFormat3(random.nextBoolean());
        } else if (mode == AckMode.CHANNEL_SELECTION) {
            for (int lists = Math.min(2, random.nextInt(6)); lists > 0; lists--) {
                builder.addN1PucchAnCsList(list(1 + random.nextInt(4)));
            }
            builder.n1PucchAnCsListP1(list(random.nextBoolean() ? 0 : 2 + random.nextInt(3)));
        } else if (mode != AckMode.MULTIPLEXING && random.nextInt(3) == 0) {
            builder.ackNackRepetition(2 + 2 * random.nextInt(3), resource());
            if (random.nextBoolean()) {
                builder.n1PucchAnRepP1(resource());
            }
        }
    }

    private int[] list(int size) {
        return IntStream.range(0, size).map(index -> resource()).toArray();
    }

    private int resource() {
        nextResource += 2;
        return clashing ? random.nextInt(8) : nextResource - 2;
    }
}
