package io.harqline.replay.internal.sim;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.Random;
import java.util.stream.IntStream;

/** Draws legal configurations of every mode, with lists of every length and each option on and off. */
final class RandomConfigs {
    private static final int[] BANDWIDTHS = {6, 7, 15, 25, 50, 75, 100, 110};

    private final Random random;
    private final boolean clashing;
    private int nextResource;

    /** With {@code clashing}, the resources that RRC gives out overlap each other and the implicit ones. */
    RandomConfigs(long seed, boolean clashing) {
        random = new Random(seed);
        this.clashing = clashing;
    }

    UeConfig next() {
        while (true) {
            try {
                return draw().build();
            } catch (ConfigException refused) {
                // Such as channel selection with DL-reference configuration 5: draw again.
            }
        }
    }

    private UeConfig.Builder draw() {
        nextResource = 0;
        AckMode mode = AckMode.values()[Math.min(random.nextInt(9), 3 + random.nextInt(2))];
        boolean tdd = mode != AckMode.SINGLE && (mode.compareTo(AckMode.MULTIPLEXING) <= 0 || random.nextInt(5) > 0);
        int cells = switch (mode) {
            case CHANNEL_SELECTION -> random.nextInt(5) == 0 ? 1 : 2;
            case FORMAT3 -> 1 + random.nextInt(5);
            default -> 1;
        };
        int shared = random.nextInt(3) == 0 ? random.nextInt(7) : -1;
        UeConfig.Builder builder = UeConfig.builder(cell(tdd, shared)).ackMode(mode);
        for (int index = 1; index < cells; index++) {
            CellConfig cell = cell(tdd, shared);
            builder.addSecondaryCell(random.nextInt(3) == 0 ? cell.scheduledBy(random.nextInt(cells)) : cell);
        }
        builder.cyclicPrefix(random.nextInt(4) == 0 ? CyclicPrefix.EXTENDED : CyclicPrefix.NORMAL)
                .simultaneousAckNackAndCqi(random.nextBoolean())
                .simultaneousPucchPusch(random.nextInt(4) == 0);
        commonResources(builder);
        modeResources(builder, mode);
        return builder.n1PucchAn(clashing ? random.nextInt(4) : nextResource + random.nextInt(1000));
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
