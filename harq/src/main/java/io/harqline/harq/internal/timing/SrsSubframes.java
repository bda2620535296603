package io.harqline.harq.internal.timing;

import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The primary cell's SRS subframes (TS 36.211 5.5.3.3), and this UE's instances in them (8.2). */
public final class SrsSubframes {
    /** TS 36.211 Table 5.5.3.3-1, as the subframes of a frame for each srs-SubframeConfig. */
    private static final String[] FDD_SUBFRAMES = {
        "0123456789",
        "02468",
        "13579",
        "05",
        "16",
        "27",
        "38",
        "0156",
        "2378",
        "0",
        "1",
        "2",
        "3",
        "0123468",
        "01234568"
    };

    /** Table 5.5.3.3-2, likewise. */
    private static final String[] TDD_SUBFRAMES = {
        "16",
        "1267",
        "1368",
        "1469",
        "123678",
        "124679",
        "134689",
        "12346789",
        "126",
        "136",
        "167",
        "1268",
        "1369",
        "1467"
    };

    /** Table 8.2-2 for srs-ConfigIndex 0 to 9: the two values of k_SRS in each half frame. */
    private static final String[] TDD_PAIRS = {"01", "02", "12", "03", "13", "04", "14", "23", "24", "34"};

    /** The other rows of Tables 8.2-1 and 8.2-2. Each has an index for every offset of its period. */
    private static final int[] PERIODS = {2, 5, 10, 20, 40, 80, 160, 320};

    private static final int LONGEST_PERIOD = 320;

    private final int cellSubframes;
    private final int twoSymbolSubframes;

    /** By 10 times the frame number plus k_SRS. */
    private final BitSet instances = new BitSet();

    public SrsSubframes(UeConfig config, CellTiming primary) {
        SrsConfig srs = config.srs().orElse(null);
        boolean tdd = primary.isTdd();
        String listed = srs == null ? "" : (tdd ? TDD_SUBFRAMES : FDD_SUBFRAMES)[srs.subframeConfig()];
        cellSubframes = Frames.subframesWhere(
                subframe -> lists(listed, subframe) && (primary.isUplink(subframe) || primary.isSpecial(subframe)));
        // TS 36.211 Table 4.2-1
        int firstWithTwoSymbols = config.cyclicPrefix() == CyclicPrefix.NORMAL ? 5 : 4;
        twoSymbolSubframes = config.cells().get(0).specialSubframePatterns() >= firstWithTwoSymbols
                ? Frames.subframesWhere(primary::isSpecial)
                : 0;
        if (srs != null) {
            srs.configIndex()
                    .ifPresent(index -> IntStream.range(0, LONGEST_PERIOD)
                            .filter(instancesOf(index, tdd))
                            .forEach(instances::set));
        }
    }

    private static boolean lists(String digits, int number) {
        return digits.indexOf('0' + number) >= 0;
    }

    private static IntPredicate instancesOf(int configIndex, boolean tdd) {
        if (tdd && configIndex < TDD_PAIRS.length) {
            return position -> lists(TDD_PAIRS[configIndex], position % 5);
        }
        int row = tdd ? 1 : 0;
        int rest = tdd ? configIndex - TDD_PAIRS.length : configIndex;
        while (rest >= PERIODS[row]) {
            rest -= PERIODS[row++];
        }
        int period = PERIODS[row];
        int offset = rest;
        return position -> position % period == offset;
    }

    public boolean isCellSubframe(long tti) {
        return (cellSubframes >>> Frames.subframe(tti) & 1) != 0;
    }

    public boolean isInstance(long tti) {
        return isInstance(tti, Frames.subframe(tti)) || isInstance(tti, Frames.subframe(tti) - 1);
    }

    public boolean isInstance(long tti, int kSrs) {
        int subframe = Frames.subframe(tti);
        boolean exists = kSrs == subframe || (kSrs == subframe - 1 && (twoSymbolSubframes >>> subframe & 1) != 0);
        return exists && isCellSubframe(tti) && instances.get((int) (tti % LONGEST_PERIOD) - subframe + kSrs);
    }
}
