package io.harqline.simulator;

import io.harqline.harq.AckMode;
import io.harqline.harq.CellConfig;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.InputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The built-in configurations, one for each way of sending HARQ-ACK. Each has SR, CSI and SPS resources. */
public final class Scenarios {
    private static final int PRB = 100;
    private static final int TWO_BLOCK_MODE = 4;
    private static final int SPECIAL_SUBFRAME = 7;
    private static final Map<String, UeConfig> CONFIGS = configs();

    private Scenarios() {}

    /** Returns the names. */
    public static List<String> names() {
        return List.copyOf(CONFIGS.keySet());
    }

    /**
     * Returns a scenario's configuration.
     *
     * @throws InputException if there is none of that name
     */
    public static UeConfig byName(String name) {
        UeConfig config = CONFIGS.get(name);
        if (config == null) {
            throw InputException.unknownWord("there is no scenario", name, names());
        }
        return config;
    }

    private static Map<String, UeConfig> configs() {
        CellConfig fdd = CellConfig.fdd(TWO_BLOCK_MODE, PRB);
        CellConfig tdd = tdd(2);
        Map<String, UeConfig.Builder> configs = new LinkedHashMap<>();
        configs.put("fdd", config(AckMode.SINGLE, fdd));
        configs.put("fdd-cs", config(AckMode.CHANNEL_SELECTION, fdd, fdd));
        configs.put("fdd-f3", config(AckMode.FORMAT3, fdd, fdd, fdd, fdd, fdd));
        configs.put("tdd-bundling", config(AckMode.BUNDLING, tdd));
        configs.put("tdd-multiplexing", config(AckMode.MULTIPLEXING, tdd));
        configs.put("tdd-cs", config(AckMode.CHANNEL_SELECTION, tdd, tdd));
        configs.put("tdd-f3", config(AckMode.FORMAT3, tdd, tdd, tdd, tdd, tdd));
        configs.put("tdd-interband", config(AckMode.FORMAT3, tdd(1), tdd(2), tdd(0).scheduledBy(0)));
        configs.put("fdd-epdcch", withEpdcch(config(AckMode.CHANNEL_SELECTION, fdd, fdd.scheduledBy(0))));
        configs.put("tdd-epdcch", withEpdcch(config(AckMode.MULTIPLEXING, tdd(3))));
        configs.put("fdd-tdd", config(AckMode.FORMAT3, fdd, tdd, tdd(1).scheduledBy(0)));
        configs.put("tdd-fdd", config(AckMode.FORMAT3, tdd, fdd, fdd.scheduledBy(0)));
        configs.put("fdd-control", withUplinkControl(config(AckMode.FORMAT3, fdd, fdd)));
        Map<String, UeConfig> built = new LinkedHashMap<>();
        configs.forEach((name, builder) -> built.put(name, builder.build()));
        return built;
    }

    private static CellConfig tdd(int subframeAssignment) {
        return CellConfig.tdd(TWO_BLOCK_MODE, PRB, subframeAssignment, SPECIAL_SUBFRAME);
    }

    /** The second set shares its resources with the PDCCH, and the resource offset keeps them apart. */
    private static UeConfig.Builder withEpdcch(UeConfig.Builder builder) {
        return builder.addEpdcchSet(new EpdcchSetConfig(EpdcchSetConfig.TransmissionType.LOCALISED, 8, 400))
                .addEpdcchSet(new EpdcchSetConfig(EpdcchSetConfig.TransmissionType.DISTRIBUTED, 4, 60));
    }

    /** The cell sounds in subframes 2, 3, 7 and 8, and this UE in 2 and 7, so that it meets its SR. */
    private static UeConfig.Builder withUplinkControl(UeConfig.Builder builder) {
        return builder.measGap(new MeasGapConfig(0, 14))
                .srs(SrsConfig.of(8, true).withConfigIndex(4))
                .powerControl(PowerControlConfig.of(-105, 0)
                        .withDeltaF(PowerControlConfig.DeltaF.FORMAT1B, 3)
                        .withDeltaF(PowerControlConfig.DeltaF.FORMAT2, 1)
                        .withDeltaF(PowerControlConfig.DeltaF.FORMAT2A, 2)
                        .withDeltaF(PowerControlConfig.DeltaF.FORMAT2B, 2)
                        .withDeltaF(PowerControlConfig.DeltaF.FORMAT3, 1));
    }

    private static UeConfig.Builder config(AckMode mode, CellConfig primary, CellConfig... secondaries) {
        // Format 1 resources that RRC gives out lie below n1PUCCH-AN, where no CCE can point.
        UeConfig.Builder builder = UeConfig.builder(primary)
                .ackMode(mode)
                .n1PucchAn(36)
                .n1PucchAnPersistentList(8, 10, 12, 14)
                .schedulingRequest(3, 7) // subframe 2 of each frame, which is uplink in every configuration
                .cqiPucchResourceIndex(5)
                .simultaneousAckNackAndCqi(true);
        for (CellConfig cell : secondaries) {
            builder.addSecondaryCell(cell);
        }
        if (mode == AckMode.CHANNEL_SELECTION) {
            builder.addN1PucchAnCsList(20, 22, 24, 26).addN1PucchAnCsList(21, 23, 25, 27);
        } else if (mode == AckMode.FORMAT3) {
            builder.n3PucchAnList(10, 11, 12, 13).simultaneousAckNackAndCqiFormat3(true);
        }
        return builder;
    }
}
