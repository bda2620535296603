package io.harqline.pucch.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The 14 channel selection tables of TS 36.213. A state is written as letters here, such as {@code ANDA}. */
class SelectionTablesTest {
    private static final List<SelectionTable> TABLES = List.of(
            FddSelectionTables.A2,
            FddSelectionTables.A3,
            FddSelectionTables.A4,
            MultiplexingTables.MULTIPLEXING_M2,
            MultiplexingTables.MULTIPLEXING_M3,
            MultiplexingTables.MULTIPLEXING_M4,
            MultiplexingTables.SELECTION_M2,
            MultiplexingTables.SELECTION_M3,
            MultiplexingTables.SELECTION_M4,
            TddSelectionTables.A2,
            TddSelectionTables.A3,
            TddSelectionTables.A4,
            TddSelectionTables.M3,
            TddSelectionTables.M4);

    /**
     * A result is the resource index and b(0)b(1). The second column has one for each pattern of ACKs, counted in
     * binary from 0..01 to 1..11; the third has the states without an ACK that transmit, as regular expressions.
     */
    private static final String EXPECTED = """
            10.1.2.2.1-3        | 100 011 111 | N. 000
            10.1.2.2.1-4        | 211 001 101 010 110 011 111 | ..N 200, N.D 000, DND 000
            10.1.2.2.1-5        | 300 310 311 001 301 100 101 010 210 200 201 011 211 110 111 | N... 000, DN.. 000
            10.1.3-2            | 100 001 111 | .N 110, ND 010
            10.1.3-3            | 200 100 210 001 011 111 211 | N.. 010, DN. 110, DDN 201
            10.1.3-4            | 300 200 301 101 310 210 301 011 001 201 301 110 110 110 111 | \
            ...N 311, ..ND 211, .NDD 100, NDDD 010
            10.1.3-5 10.1.3.2-1 | 101 011 110 | N. 000
            10.1.3-6 10.1.3.2-2 | 200 101 201 011 210 110 211 | N.. 000
            10.1.3-7 10.1.3.2-3 | 300 200 301 101 310 201 100 011 001 210 311 110 010 211 111 | N... 000
            """;

    static Stream<String> names() {
        return TABLES.stream().map(SelectionTable::name);
    }

    private static SelectionTable table(String name) {
        return TABLES.stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
    }

    private static List<String> states(int responses) {
        return responses == 0
                ? List.of("")
                : states(responses - 1).stream()
                        .flatMap(state -> Stream.of(state + "A", state + "N", state + "D"))
                        .toList();
    }

    private static int entry(SelectionTable table, String state) {
        int packed = 0;
        for (int j = 0; j < state.length(); j++) {
            char letter = state.charAt(j);
            packed |= (letter == 'A' ? SelectionTable.ACK : letter == 'N' ? SelectionTable.NACK : SelectionTable.DTX)
                    << (2 * j);
        }
        return table.lookUp(packed);
    }

    private static String result(int entry) {
        return SelectionTable.transmits(entry)
                ? SelectionTable.resourceIndex(entry) + Bits.text(SelectionTable.bits(entry), 2)
                : "none";
    }

    private static String acks(String state) {
        return state.replace('A', '1').replace('N', '0').replace('D', '0');
    }

    private static String expected(String name, String state) {
        String[] columns = EXPECTED.lines()
                .filter(line -> line.contains(name + " "))
                .findFirst()
                .orElseThrow()
                .split(" *\\| ", -1);
        if (state.contains("A")) {
            return columns[1].split(" ", -1)[Integer.parseInt(acks(state), 2) - 1];
        }
        return Stream.of(columns[2].split(", ", -1))
                .filter(rule -> state.matches(rule.substring(0, state.length())))
                .map(rule -> rule.substring(state.length() + 1))
                .findFirst()
                .orElse("none");
    }

    @Test
    void everyStateOfTheSmallTablesGivesItsResult() {
        for (SelectionTable table : TABLES.subList(0, 12)) {
            for (String state : states(table.responses())) {
                assertThat(result(entry(table, state)))
                        .as("%s %s", table.name(), state)
                        .isEqualTo(expected(table.name(), state));
            }
        }
    }

    /** Each cell is reduced to a count of leading ACKs, and the two counts are sent as Table 10.1.3.2-3 would. */
    @ParameterizedTest
    @ValueSource(strings = {"10.1.3.2-5", "10.1.3.2-6"})
    void everyStateOfTheTwoLargeTablesSendsEachCellsCount(String name) {
        SelectionTable table = table(name);
        int size = table.responses() / 2;
        List<String> asResponses = List.of("NN", "AN", "NA", "AA");
        List<String> asBits = List.of("00", "01", "10", "11");
        List<String> results = IntStream.range(0, 16)
                .mapToObj(i -> expected("10.1.3.2-3", asResponses.get(i / 4) + asResponses.get(i % 4)))
                .toList();
        for (String state : states(2 * size)) {
            int primary = count(state.substring(0, size));
            int secondary = count(state.substring(size));
            int entry = entry(table, state);
            assertThat(result(entry))
                    .as(state)
                    .isEqualTo(secondary == 0 && state.startsWith("D") ? "none" : results.get(4 * primary + secondary));
            assertThat(Bits.text(SelectionTable.puschBits(entry), 4))
                    .as(state)
                    .isEqualTo(asBits.get(primary) + asBits.get(secondary));
        }
    }

    /** With M = 4, four ACKs share the count 1 with a lone ACK, which must then be all that was received. */
    private static int count(String cell) {
        int leading = (acks(cell) + "0").indexOf('0');
        return leading == 4 ? 1 : leading == 1 && cell.length() == 4 && !cell.equals("ADDD") ? 0 : leading;
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyStateHasARowAndNoneSendsOnAResourceThatTheUeCannotKnow(String name) {
        SelectionTable table = table(name);
        int size = table.responses();
        for (String state : states(size)) {
            int entry = entry(table, state);
            assertThat(SelectionTable.row(entry)).as(state).isPositive();
            // FDD copies a lone block, so a cell is never DTX in just one of its two positions.
            boolean occurs = !name.startsWith("10.1.2") || size == 2 || state.matches("([AN]{2}|DD)+.?");
            if (occurs && SelectionTable.transmits(entry)) {
                int j = SelectionTable.resourceIndex(entry);
                assertThat(state.charAt(size > 4 ? j / 2 * (size / 2) + j % 2 : j))
                        .as(state)
                        .isNotEqualTo('D');
            }
        }
    }

    @Test
    void theEnbCanTellTheAcksApartExceptWhereTheStandardMergesThem() {
        List<String> merged = new ArrayList<>();
        for (SelectionTable table : TABLES.subList(0, 12)) {
            Map<String, Set<String>> meanings = new TreeMap<>();
            for (String state : states(table.responses())) {
                meanings.computeIfAbsent(result(entry(table, state)), result -> new TreeSet<>())
                        .add(acks(state));
            }
            assertThat(meanings.get("none")).containsExactly("0".repeat(table.responses()));
            meanings.values().stream().filter(acks -> acks.size() > 1).forEach(acks -> merged.add(table.name() + acks));
        }
        assertThat(merged).containsExactly("10.1.3-4[1100, 1101, 1110]", "10.1.3-4[0011, 0111, 1011]");
    }

    @Test
    void aTableIsBuiltOnlyIfItsOverlappingRowsAgree() {
        SelectionTable table = new SelectionTable("t", "A  x -> 1 01\nx  A -> 1 01");

        assertThat(SelectionTable.row(entry(table, "AA"))).isEqualTo(1);
        assertThat(SelectionTable.row(entry(table, "NA"))).isEqualTo(2);
        assertThat(table.pattern(2)).isEqualTo("x A");
        assertThatThrownBy(() -> new SelectionTable("t", "A x -> 1 01\nx A -> 1 11"))
                .hasMessage("Table t: rows 1 and 2 overlap and disagree");
        assertThatThrownBy(() -> new SelectionTable("t", "A B -> 1 01")).hasMessage("not a response: B");
    }

    @ParameterizedTest
    @MethodSource("names")
    void everyStateAndRowNumberEqualsTheTableExtractedFromTheStandard(String name) throws IOException {
        Path file = Path.of(System.getProperty("harqline.reference", "absent"), "spec/tables/36213-" + name + ".csv");
        assumeTrue(Files.exists(file));
        SelectionTable table = table(name);
        int size = table.responses();
        Set<String> seen = new HashSet<>();
        for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
            List<String> cells = List.of(line.split(",", -1));
            List<String> matching = List.of("");
            for (String token : cells.subList(1, 1 + size)) {
                matching = matching.stream()
                        .flatMap(state -> token.replace("any", "AND").chars().mapToObj(letter -> state + (char) letter))
                        .toList();
            }
            for (String state : matching) {
                int entry = entry(table, state);
                assertThat(result(entry) + Bits.text(SelectionTable.puschBits(entry), size > 4 ? 4 : 0))
                        .as(state)
                        .isEqualTo(String.join("", cells.subList(1 + size, cells.size())));
                if (seen.add(state)) {
                    assertThat(SelectionTable.row(entry)).as(state).isEqualTo(Integer.parseInt(cells.get(0)));
                }
            }
        }
        assertThat(seen).hasSameSizeAs(states(size));
    }
}
