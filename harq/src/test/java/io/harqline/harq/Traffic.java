package io.harqline.harq;

import io.harqline.harq.internal.Plans;
import io.harqline.pucch.internal.Bits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Seeded traffic for one UE: a random legal configuration, assignments with rising DAI of which some are missed, SPS,
 * grants, SR, CSI, reconfigurations and resets. Each event comes just before the mark that needs it.
 */
final class Traffic {
    /** What is mixed into the traffic. */
    enum Noise {
        NONE,
        /** Events with any values, in time. */
        IMPOSSIBLE,
        /** Those, also late and too early, with losses and forced closes. */
        EVERYTHING
    }

    private static final int SUBFRAMES = 120;
    private static final String[] CRCS = {"A", "A", "A", "N", "AA", "AA", "AN", "NA", "NN"};
    private static final String[] OPTIONS = {
        "sr",
        "sr=900,2 srP1=901",
        "ackWithCsi",
        "pucchWithPusch",
        "extended",
        "twoPorts",
        "n1Sps=300,310",
        "csi=",
        "epdcch=L,4,40/D,8,1",
        "epdcch=D,4,20/D,8,0",
        "gap=0,17",
        "srs=7,1,2",
        "srs=1,0,0",
        "power=-100,0",
        "power=-110,2,1,3,2,-2,0,1,4,-1,-2,-1,-2,-1"
    };

    final UeConfig config;
    final List<Step> steps = new ArrayList<>();

    private final SplittableRandom random;
    private final boolean repetition;
    private final NavigableMap<Long, UeConfig> configs = new TreeMap<>();
    private final Map<String, Integer> assignments = new HashMap<>();
    private final String firstLine;
    private final boolean indexed;
    private int ulDlConfig;

    Traffic(long seed, Noise noise, boolean repetition) {
        this.random = new SplittableRandom(seed);
        this.repetition = repetition;
        indexed = chance(70);
        ulDlConfig = random.nextInt(-3, 7);
        firstLine = configLine();
        config = Configs.parse(firstLine);
        configs.put(0L, config);
        for (long tti = 0; tti < SUBFRAMES; tti++) {
            downlink(tti, configs.floorEntry(tti).getValue());
            uplink(tti + 4);
            if (noise != Noise.NONE && chance(40)) {
                garbage(noise == Noise.EVERYTHING && chance(30) ? Math.max(0, tti + random.nextInt(-14, 52)) : tti);
            }
            if (noise == Noise.EVERYTHING && chance(2)) {
                add(tti + " lost span=1" + pick("", "", "; " + tti + " lostSps", "; " + tti + " lostConfig"));
            }
            add(tti + (noise == Noise.EVERYTHING && chance(10) ? " force" : " complete"));
            if (noise == Noise.EVERYTHING && chance(2)) {
                add(
                        chance(50)
                                ? tti + random.nextInt(1, 8) + " synchronize"
                                : tti + random.nextInt(45, 60) + " config " + firstLine);
            }
        }
        add(SUBFRAMES + 70 + " complete");
    }

    private String configLine() {
        while (true) {
            StringBuilder line = new StringBuilder();
            int cells = chance(45) ? 1 : chance(60) ? 2 : random.nextInt(3, 6);
            int sCellIndex = 0;
            for (int cell = 0; cell < cells; cell++) {
                sCellIndex += cell == 0 ? 0 : chance(70) ? 1 : 2;
                int own = cell > 0 && chance(35) ? random.nextInt(-3, 7) : ulDlConfig;
                line.append(own < 0 ? "fdd" : "tdd" + own)
                        .append(pick(":1", ":4"))
                        .append(own >= 0 && chance(20) ? "s0" : "")
                        .append(cell > 0 && chance(30) ? "@" + random.nextInt(cell) : "")
                        .append(cell > 0 && indexed ? "#" + sCellIndex : "")
                        .append(cell > 0 && chance(50) ? "c" + (800 + cell) + " " : " ");
            }
            String repeats = repetition && chance(40) ? "repetition=" + pick("2", "4", "6") + ",1000" : "sr";
            String several = pick("selection", "selection n1CsP1=1,2,3,4", "format3 csiOnFormat3", "format3 n3=40,41");
            String one = ulDlConfig < 0 ? repeats : pick("bundling " + repeats, "bundling", "multiplexing", several);
            line.append(cells == 1 ? one : several);
            Stream.of(OPTIONS).filter(option -> chance(25)).forEach(option -> line.append(" " + option));
            try {
                Configs.parse(line.toString());
                return line.toString();
            } catch (ConfigException illegal) {
                // Draw again.
            }
        }
    }

    private void downlink(long tti, UeConfig current) {
        add(chance(10) ? tti + " tpc " + pick("0", "2", "3", "1 3A") : "");
        for (int cell = 0; cell < current.cells().size(); cell++) {
            CellConfig settings = current.cells().get(cell);
            int own = settings.subframeAssignment();
            if (own >= 0 && TddTiming.isUplink(own, tti)) {
                continue;
            }
            if (cell == 0 && chance(15)) {
                add(tti + " sps " + pick("A", "A", "N"));
            } else if (chance(cell == 0 ? 70 : 35)) {
                long answer = tti + Plans.of(current).timing(cell).answerDelay((int) (tti % 10));
                int count = assignments.merge(cell + " " + answer, chance(10) ? 2 : 1, Integer::sum);
                String crc = CRCS[random.nextInt(settings.maxTransportBlocks() == 2 ? CRCS.length : 4)];
                String what = cell == 0 && chance(15) ? pick("activate " + crc, "release") : "dl" + cell + " " + crc;
                add(tti + " " + what + " dai=" + ((count - 1) % 4 + 1)
                        + (current.epdcchSets().isEmpty() || chance(40) ? field("cce", 61) : epdcch(8))
                        + field("tpc", 3));
            }
            if (chance(20)) {
                add(tti
                        + (chance(70)
                                ? " grant" + cell + " dai=" + random.nextInt(1, 5) + " index=2"
                                : " phich" + cell));
            }
        }
    }

    private void uplink(long tti) {
        if (chance(3)) {
            ulDlConfig = chance(20) ? random.nextInt(-3, 7) : ulDlConfig;
            String line = configLine();
            configs.put(tti, Configs.parse(line));
            add(tti + " config " + line);
        }
        add(chance(1) ? tti + " reset" : "");
        add(chance(15) ? tti + " sr" : "");
        add(
                chance(20)
                        ? tti + pick(" csi ", " csi ", " csi1 ") + Bits.text(random.nextInt(), random.nextInt(1, 12))
                        : "");
        add(chance(5) ? tti + " pusch" : "");
        add(chance(20) ? tti + " srs" : "");
        add(tti == 4 || chance(2) ? tti + " pathLoss " + pick("60 23", "100.5 23", "121.7 20.5") : "");
        add(chance(2) ? tti + " rar" + field("tpc", 8) + field("ramp", 9) : "");
        add(chance(8) ? tti + " timer " + (chance(8) ? "stop" : "start") : "");
    }

    private String epdcch(int ecces) {
        return field("ecce", ecces) + field("set", 2) + field("aro", 4) + " port="
                + pick("107", "107", "107", "108", "109");
    }

    private void garbage(long tti) {
        int cell = chance(60) ? 0 : random.nextInt(5);
        String dai = field("dai", 5);
        String pdcch = dai + field("cce", chance(80) ? 61 : 2048) + field("tpc", 4);
        add(pick(
                tti + " " + pick("dl", "dl", "activate", "release") + cell + pdcch,
                tti + " dl" + cell + " " + pick(CRCS) + pdcch,
                tti + " dl" + cell + " A" + dai + epdcch(32),
                tti + " tpc " + pick("1", "2"),
                tti + 4 + pick(" srs", " rar ramp=3", " timer start", " timer start", " timer stop"),
                tti + " crc" + cell + " " + pick(CRCS),
                tti + " sps " + pick("A", "N"),
                tti + " grant" + cell + dai + field("index", 4) + pick("", " csi"),
                tti + " phich" + cell + pick(" A", " N") + field("i", 2),
                tti + 4 + " pusch" + cell + " " + PuschKind.values()[random.nextInt(4)] + dai,
                tti + 4 + pick(" sr", " sr", " csi 1", " csi 10", " csi" + cell + " 11", " reset")));
    }

    private void add(String script) {
        steps.addAll(Step.parse(script));
    }

    private String field(String name, int bound) {
        return " " + name + "=" + random.nextInt(bound);
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** Returns the traffic in the notation of the worked cases. */
    @Override
    public String toString() {
        return "ue " + firstLine + "\n" + steps.stream().map(Step::text).collect(Collectors.joining("; "));
    }
}
