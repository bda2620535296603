package io.harqline.ringbuffers.internal.warmup;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.Crc;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.PuschKind;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.TpcFormat;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.SplittableRandom;

/**
 * Seeded configurations and events of every kind, the impossible ones too. It is no model of a network: its one purpose
 * is to reach every branch.
 */
public final class RandomTraffic {
    private static final Crc[] CRCS = Crc.values();
    private static final PuschKind[] PUSCH_KINDS = PuschKind.values();
    private static final PdcchKind[] PDCCH_KINDS = PdcchKind.values();
    private static final AckMode[] MODES = AckMode.values();

    private static final EpdcchSetConfig.TransmissionType[] SET_TYPES = EpdcchSetConfig.TransmissionType.values();

    private final SplittableRandom random;

    public RandomTraffic(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Returns true once in {@code times} calls, on average. */
    public boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    /** Returns a legal configuration. */
    public UeConfig config() {
        while (true) {
            try {
                return draw(MODES[below(MODES.length)]).build();
            } catch (ConfigException illegal) {
                // Drawing again is simpler than stating the rules a second time.
            }
        }
    }

    private UeConfig.Builder draw(AckMode mode) {
        boolean aggregates = mode == AckMode.CHANNEL_SELECTION || mode == AckMode.FORMAT3;
        boolean tdd = mode != AckMode.SINGLE && (!aggregates || !oneIn(3));
        int shared = oneIn(2) ? below(7) : -1;
        boolean indexed = !oneIn(4);
        int highestIndex = 5 + below(2);
        UeConfig.Builder config =
                UeConfig.builder(cell(tdd, shared)).ackMode(mode).n1PucchAn(below(100));
        for (int more = !aggregates ? 0 : mode == AckMode.FORMAT3 ? below(5) : Math.min(1, below(4));
                more > 0;
                more--) {
            CellConfig cell = cell(tdd ^ oneIn(6), shared);
            cell = oneIn(3) ? cell.scheduledBy(0) : cell;
            cell = oneIn(2) ? cell.withCqiPucchResourceIndex(below(100)) : cell;
            config.addSecondaryCell(indexed ? cell.withSCellIndex(highestIndex - more) : cell);
        }
        boolean twoPorts = oneIn(3);
        config.cyclicPrefix(oneIn(4) ? CyclicPrefix.EXTENDED : CyclicPrefix.NORMAL)
                .n1PucchAnPersistentList(resources())
                .twoAntennaPortActivatedFormat1a1b(twoPorts)
                .simultaneousAckNackAndCqi(!oneIn(3))
                .simultaneousPucchPusch(oneIn(4));
        if (!oneIn(8)) {
            config.schedulingRequest(below(100), oneIn(2) ? 157 : below(15)).cqiPucchResourceIndex(below(100));
        }
        if (twoPorts) {
            config.n1PucchAnPersistentListP1(resources());
        }
        if (mode == AckMode.FORMAT3) {
            config.n3PucchAnList(resources()).simultaneousAckNackAndCqiFormat3(oneIn(2));
        } else if (mode == AckMode.CHANNEL_SELECTION) {
            config.addN1PucchAnCsList(resources()).addN1PucchAnCsList(resources());
        } else if (oneIn(4)) {
            config.ackNackRepetition(2 + 2 * below(3), below(100));
        }
        return oneIn(3) ? withControl(config) : config;
    }

    private UeConfig.Builder withControl(UeConfig.Builder config) {
        for (int sets = below(3); sets > 0; sets--) {
            config.addEpdcchSet(new EpdcchSetConfig(SET_TYPES[below(2)], 2 << below(3), below(40)));
        }
        if (oneIn(2)) {
            config.measGap(new MeasGapConfig(below(2), below(40)));
        }
        if (!oneIn(3)) {
            config.srs(SrsConfig.of(oneIn(2) ? 7 : 0, !oneIn(3)).withConfigIndex(below(12)));
        }
        return oneIn(4) ? config : config.powerControl(PowerControlConfig.of(-100, below(2)));
    }

    private CellConfig cell(boolean tdd, int sharedConfiguration) {
        int tm = oneIn(2) ? 2 : 4;
        return tdd
                ? CellConfig.tdd(tm, 25, sharedConfiguration < 0 ? below(7) : sharedConfiguration, below(8))
                : CellConfig.fdd(tm, 25);
    }

    private int[] resources() {
        return random.ints(oneIn(4) ? 2 : 4, 0, 500).toArray();
    }

    /** Publishes the downlink events of one subframe, and the uplink events of the fourth after it. Allocates nothing. */
    public void publish(long tti, int cells, PhyEvents ue) {
        boolean quiet = tti / 20 % 3 == 0;
        for (int cell = 0; cell < cells; cell++) {
            if (quiet ? oneIn(cell == 0 ? 4 : 24) : !oneIn(4)) {
                downlink(tti, oneIn(200) ? below(5) : cell, ue);
            }
        }
        if (oneIn(quiet ? 5 : 12)) {
            ue.spsPdsch(tti, !oneIn(4));
        }
        while (oneIn(4)) {
            uplink(tti, oneIn(50) ? below(5) : below(cells), ue);
        }
        while (oneIn(6)) {
            ue.sr(tti + 4);
        }
        while (oneIn(5)) {
            ue.csi(tti + 4, oneIn(4) ? below(cells) : 0, below(2), 1 + below(11));
        }
        while (oneIn(6)) {
            control(tti, ue);
        }
    }

    private void control(long tti, PhyEvents ue) {
        switch (below(8)) {
            case 0 -> ue.tpc(tti, oneIn(2) ? TpcFormat.FORMAT_3 : TpcFormat.FORMAT_3A, below(2));
            case 1 -> ue.pathLoss(tti + 4, 50 + below(800) / 10.0, 23);
            case 2 -> ue.randomAccessResponse(tti + 4, below(8), below(10));
            case 3, 4 -> ue.timeAlignment(Math.max(0, tti + below(8) - 2), !oneIn(12));
            default -> ue.srs(tti + 4);
        }
    }

    private void downlink(long tti, int cell, PhyEvents ue) {
        do {
            int dai = oneIn(40) ? 0 : oneIn(2) ? 1 : 1 + below(4);
            PdcchKind kind = oneIn(cell == 0 ? 4 : 30) ? PDCCH_KINDS[below(3)] : PdcchKind.ASSIGNMENT;
            if (oneIn(10)) {
                ue.epdcch(tti, cell, below(2), below(10), oneIn(4) ? 0 : 107 + below(4), below(4), dai, below(4), kind);
            } else if (!oneIn(40)) {
                ue.pdcch(tti, cell, below(32), dai, below(4), kind);
            }
            if (!oneIn(20)) {
                ue.pdsch(tti, cell, oneIn(2) ? Crc.ACK : CRCS[below(CRCS.length)]);
            }
        } while (oneIn(60));
    }

    private void uplink(long tti, int cell, PhyEvents ue) {
        switch (below(4)) {
            case 0 -> ue.phich(tti, cell, oneIn(2), below(2));
            case 1 -> ue.pusch(tti + 4, cell, PUSCH_KINDS[below(PUSCH_KINDS.length)], below(5));
            default -> ue.ulGrant(tti, cell, below(5), below(4), oneIn(6));
        }
    }
}
