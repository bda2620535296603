package io.harqline.harq;

import java.util.List;
import java.util.stream.Stream;

/** The timing of TS 36.213 8.0, 9.1.2 and 10.2, in other forms than the standard's tables and the engine's. */
final class TddTiming {
    private static final String[] UPLINK_SUBFRAMES = {"234789", "2378", "27", "234", "23", "2", "23478"};

    /** For each downlink subframe, the delay of its answer as a hexadecimal digit. */
    private static final String[] ANSWER_DELAYS = {
        "46...46...", "76..476..4", "76.4876.48", "4b...76655", "cb..877654", "cb.987654d", "77...77..5"
    };

    /** For each downlink subframe, its position m in the list that answers it. */
    private static final String[] POSITIONS = {
        "00...00...", "01..001..0", "13.2013.20", "12...01010", "03..123012", "17.2348560", "00...00..0"
    };

    /** Grant, PUSCH and PHICH, counted on past the end of the frame. In configuration 0 the UL index is 2. */
    private static final int[][][] ROUNDS = {
        {{0, 4, 10}, {1, 7, 11}, {5, 9, 15}, {6, 12, 16}},
        {{1, 7, 11}, {4, 8, 14}, {6, 12, 16}, {9, 13, 19}},
        {{3, 7, 13}, {8, 12, 18}},
        {{0, 4, 10}, {8, 12, 18}, {9, 13, 19}},
        {{8, 12, 18}, {9, 13, 19}},
        {{8, 12, 18}},
        {{0, 7, 11}, {1, 8, 15}, {5, 12, 16}, {6, 13, 19}, {9, 14, 20}}
    };

    /** The scheduling and scheduled configurations whose UL reference is not the latter, then that reference. */
    private static final List<String> OTHER_UL_REFERENCES =
            List.of("021", "041", "051", "121", "141", "151", "621", "651", "252", "343", "353", "454");

    private TddTiming() {}

    static boolean isUplink(int config, long tti) {
        return UPLINK_SUBFRAMES[config].indexOf((int) ('0' + tti % 10)) >= 0;
    }

    /** Returns -1 for an uplink subframe. */
    static int answerDelay(int reference, long tti) {
        return Character.digit(ANSWER_DELAYS[reference].charAt((int) (tti % 10)), 16);
    }

    static int position(int reference, long tti) {
        return Character.digit(POSITIONS[reference].charAt((int) (tti % 10)), 10);
    }

    static int[][] rounds(int reference) {
        return ROUNDS[reference];
    }

    /** Returns the PUSCH subframe for a grant in the first frame, or -1. */
    static int pusch(int reference, int grant) {
        return Stream.of(ROUNDS[reference])
                .filter(round -> round[0] == grant)
                .mapToInt(round -> round[1])
                .findFirst()
                .orElse(-1);
    }

    /** A self-scheduled cell follows the configuration that is uplink exactly where both cells are. */
    static int dlReference(int primary, int secondary, boolean crossCarrier) {
        String common = UPLINK_SUBFRAMES[primary].replaceAll("[^" + UPLINK_SUBFRAMES[secondary] + "]", "");
        return crossCarrier ? primary : List.of(UPLINK_SUBFRAMES).indexOf(common);
    }

    static int ulReference(int scheduling, int scheduled) {
        return OTHER_UL_REFERENCES.stream()
                .filter(entry -> entry.startsWith("" + scheduling + scheduled))
                .mapToInt(entry -> entry.charAt(2) - '0')
                .findFirst()
                .orElse(scheduled);
    }
}
