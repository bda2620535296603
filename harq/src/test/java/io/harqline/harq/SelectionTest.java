package io.harqline.harq;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.Bits;
import io.harqline.pucch.internal.MultiplexingTables;
import io.harqline.pucch.internal.SelectionTable;
import io.harqline.pucch.internal.TddSelectionTables;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Drives the engine into every state of the channel selection tables, and through Table 7.3-1. */
class SelectionTest {
    /**
     * Tables 10.1.2.2.1-3 to -5 as an eNB reads them: for each resource, the ACKs that b(0)b(1) = 00, 01, 10 and 11
     * stand for.
     */
    private static final Map<Integer, List<String>> FDD_MEANINGS = Map.of(
            2, List.of("00 - - 10", "01 - - 11"),
            3, List.of("000 010 100 110", "- 011 101 111", "000 - - 001"),
            4, List.of("0000 0100 1000 1100", "0110 0111 1110 1111", "1010 1011 1001 1101", "0001 0101 0010 0011"));

    private static final List<String> ONE_BLOCK = List.of("D", "N", "A");
    private static final List<String> TWO_BLOCKS = List.of("D", "N", "A", "NN", "NA", "AN", "AA");

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 2", "2, 1", "2, 2"})
    void everyFddStateGivesItsRow(int primaryBlocks, int secondaryBlocks) {
        for (boolean cross : new boolean[] {false, true}) {
            UeConfig config = Configs.parse(
                    "fdd:%d fdd:%d%s selection".formatted(2 * primaryBlocks, 2 * secondaryBlocks, cross ? "@0" : ""));
            List<Integer> own = List.of(103, 104).subList(0, primaryBlocks);
            List<Integer> other = (cross ? List.of(107, 108) : List.of(520, 620)).subList(0, secondaryBlocks);
            boolean swapped = secondaryBlocks > primaryBlocks;
            List<Integer> resources = Stream.concat((swapped ? other : own).stream(), (swapped ? own : other).stream())
                    .toList();
            for (String primary : primaryBlocks == 1 ? ONE_BLOCK : TWO_BLOCKS) {
                for (String secondary : secondaryBlocks == 1 ? ONE_BLOCK : TWO_BLOCKS) {
                    String first = primary.repeat(primaryBlocks / primary.length());
                    String second = secondary.repeat(secondaryBlocks / secondary.length());
                    String state = swapped ? second + first : first + second;
                    Ue ue = new Ue(config)
                            .play(dl(0, 0, primary, "cce=3 tpc=1") + dl(0, 1, secondary, "cce=7 tpc=2") + "0 complete");
                    assertThat(ue.at(4).air()).as(state).isEqualTo(fddRow(state, resources));
                }
            }
        }
    }

    private static String fddRow(String state, List<Integer> resources) {
        String acks = state.replace('A', '1').replaceAll("[ND]", "0");
        if (!acks.contains("1")) {
            // Without an ACK, the lone block of A = 3 signals its NACK, else the first cell does, else nothing is sent.
            int j = state.length() == 3 && state.endsWith("N") ? 2 : state.startsWith("N") ? 0 : -1;
            return j < 0 ? "nothing" : "1b@" + resources.get(j) + " ack=00";
        }
        for (int j = 0; ; j++) {
            int bits = List.of(FDD_MEANINGS.get(state.length()).get(j).split(" ", -1))
                    .indexOf(acks);
            if (bits >= 0) {
                return "1b@" + resources.get(j) + " ack=" + bits / 2 + bits % 2;
            }
        }
    }

    /**
     * The tables themselves are tested in their own module. This checks that each TDD mode takes the right one, puts
     * each reception in its position, and sends on the resource of the position that the table picks.
     */
    @Test
    void everyTddStateReachesItsTableAndResource() {
        // The subframes of each position, and their resources for CCE 0.
        int[] two = {5, 6};
        int[] three = {5, 6, 1};
        int[] four = {4, 5, 8, 6};
        int[] byPosition = {100, 111, 122, 133};
        walk("tdd1:1 multiplexing", MultiplexingTables.MULTIPLEXING_M2, two, byPosition);
        walk("tdd3:1 multiplexing", MultiplexingTables.MULTIPLEXING_M3, three, byPosition);
        walk("tdd2:1 multiplexing", MultiplexingTables.MULTIPLEXING_M4, four, byPosition);
        walk("tdd1:1 selection", MultiplexingTables.SELECTION_M2, two, byPosition);
        walk("tdd3:1 selection", MultiplexingTables.SELECTION_M3, three, byPosition);
        walk("tdd2:1 selection", MultiplexingTables.SELECTION_M4, four, byPosition);
        walk("tdd6:1 tdd6:1 selection", TddSelectionTables.A2, new int[] {5}, new int[] {100, 500});
        walk("tdd1:1 tdd1:1 selection", TddSelectionTables.A4, two, new int[] {100, 111, 500, 600});
        walk("tdd3:1 tdd3:1 selection", TddSelectionTables.M3, new int[] {1, 5, 6}, new int[] {122, 100, 500, 600});
        walk("tdd2:1 tdd2:1 selection", TddSelectionTables.M4, new int[] {4, 5, 6, 8}, new int[] {100, 111, 500, 600});
    }

    private static void walk(String line, SelectionTable table, int[] subframes, int[] resources) {
        int[] responses = {SelectionTable.DTX, SelectionTable.NACK, SelectionTable.ACK};
        Ue ue = new Ue(line);
        for (int number = 0; number < Math.pow(3, table.responses()); number++) {
            long frame = 20L * number;
            int state = 0;
            for (int i = 0, rest = number; i < table.responses(); i++, rest /= 3) {
                int position = i % subframes.length;
                state |= responses[rest % 3] << (2 * i);
                if (rest % 3 > 0) {
                    long tti = frame + subframes[position];
                    ue.engine.pdcch(tti, i / subframes.length, 0, position + 1, 0, PdcchKind.ASSIGNMENT);
                    ue.engine.pdsch(tti, i / subframes.length, Crc.of(rest % 3 == 2));
                }
            }
            ue.decisions.clear();
            ue.engine.complete(frame + 8);
            int entry = table.lookUp(state);
            String expected = SelectionTable.transmits(entry)
                    ? "1b@" + resources[SelectionTable.resourceIndex(entry)] + " ack="
                            + Bits.text(SelectionTable.bits(entry), 2)
                    : "nothing";
            assertThat(ue.at(frame + 12).air()).as("%s, state %d", line, number).isEqualTo(expected);
        }
    }

    @Test
    void theNumberOfAcksCyclesThroughThreeValues() {
        assertThat(IntStream.rangeClosed(0, 9).mapToObj(SelectionTest::countBits))
                .containsExactly("00", "11", "10", "01", "11", "10", "01", "11", "10", "01");
    }

    /** Returns what goes beside a positive SR when so many of nine subframes are ACK. */
    static String countBits(int acks) {
        int[] subframes = {9, 10, 11, 13, 14, 15, 16, 17, 18};
        String script = IntStream.range(0, 9)
                .mapToObj(i -> dl(subframes[i], 0, i < acks ? "A" : "N", "dai=" + (i % 4 + 1)))
                .collect(Collectors.joining());
        Uci pucch = Ue.after(Configs.parse("tdd5:1 bundling sr"), script + "22 sr")
                .at(22)
                .pucch();
        return Bits.text(pucch.ack(), pucch.ackLength());
    }

    private static String dl(int tti, int cell, String crc, String fields) {
        return crc.equals("D") ? "" : tti + " dl" + cell + " " + crc + " " + fields + ";";
    }
}
