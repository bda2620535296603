package io.harqline.harq;

import io.harqline.pucch.CyclicPrefix;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Configurations from a line such as {@code tdd2:4 tdd1:1s0@0 format3 sr n3=40,41}.
 *
 * <p>A cell is its duplex mode and UL/DL configuration, then its transmission mode, and optionally its special subframe
 * configuration ({@code s}, else 7), bandwidth ({@code p}, else 50 PRB) and scheduling cell ({@code @}), SCellIndex
 * ({@code #}) and CSI resource ({@code c}, with that of port 1 after a slash). The default
 * resources show at a glance where a result came from. {@code name=} takes a default away.
 *
 * <p>{@code epdcch=L,4,40/D,2,0} gives each set's type, PRB pairs and start offset; {@code gap=0,10} the pattern and offset; {@code
 * srs=3,1,7} the subframe configuration, 1 if PUCCH is shortened, and the UE's index if any; {@code power=-100,0} both P0, and
 * optionally the seven deltaF and the five deltaTxD.
 */
final class Configs {
    private static final Pattern CELL = Pattern.compile(
            "(?:fdd|tdd(-?\\d)):(\\d+)(?:s(-?\\d+))?(?:p(\\d+))?(?:@(-?\\d))?(?:#(\\d))?(?:c(\\d+)?(?:/(\\d+))?)?");
    private static final String SECOND_PORT = "twoAntennaPorts n1SpsP1=400,410,420,430 csiP1=801";

    private Configs() {}

    static UeConfig parse(String line) {
        UeConfig.Builder builder = null;
        Map<String, String> fields = new LinkedHashMap<>();
        put(fields, "n1PucchAn=100 n1Sps=300,310,320,330 csi=800");
        for (String word : line.strip().split(" +", -1)) {
            Matcher cell = CELL.matcher(word);
            if (cell.matches()) {
                builder = builder == null ? UeConfig.builder(cell(cell)) : builder.addSecondaryCell(cell(cell));
            } else {
                put(fields, expand(word));
            }
        }
        for (Map.Entry<String, String> field : fields.entrySet()) {
            if (!field.getValue().isEmpty()) {
                set(builder, field.getKey(), field.getValue());
            }
        }
        return builder.build();
    }

    private static String expand(String word) {
        return switch (word) {
            case "bundling" -> "ackMode=BUNDLING";
            case "multiplexing" -> "ackMode=MULTIPLEXING";
            case "selection" -> "ackMode=CHANNEL_SELECTION n1Cs=500,510,520,530/600,610,620,630";
            case "format3" -> "ackMode=FORMAT3 n3=40,41,42,43";
            case "sr" -> "sr=900,157";
            case "twoPorts" -> SECOND_PORT;
            default -> word;
        };
    }

    private static void put(Map<String, String> fields, String words) {
        for (String word : words.split(" ", -1)) {
            String[] parts = word.split("=", -1);
            fields.put(parts[0], parts.length == 1 ? "true" : parts[1]);
        }
    }

    private static CellConfig cell(Matcher cell) {
        int mode = number(cell, 2, 0);
        int prb = number(cell, 4, 50);
        CellConfig config = cell.group(1) == null
                ? CellConfig.fdd(mode, prb)
                : CellConfig.tdd(mode, prb, number(cell, 1, 0), number(cell, 3, 7));
        config = cell.group(5) == null ? config : config.scheduledBy(number(cell, 5, 0));
        config = cell.group(6) == null ? config : config.withSCellIndex(number(cell, 6, 0));
        config = cell.group(7) == null ? config : config.withCqiPucchResourceIndex(number(cell, 7, 0));
        return cell.group(8) == null ? config : config.withCqiPucchResourceIndexP1(number(cell, 8, 0));
    }

    private static int number(Matcher cell, int group, int otherwise) {
        return cell.group(group) == null ? otherwise : Integer.parseInt(cell.group(group));
    }

    private static void set(UeConfig.Builder builder, String field, String value) {
        switch (field) {
            case "ackMode" -> builder.ackMode(AckMode.valueOf(value));
            case "extended" -> builder.cyclicPrefix(CyclicPrefix.EXTENDED);
            case "n1PucchAn" -> builder.n1PucchAn(numbers(value)[0]);
            case "n1Sps" -> builder.n1PucchAnPersistentList(numbers(value));
            case "n1SpsP1" -> builder.n1PucchAnPersistentListP1(numbers(value));
            case "n1Cs" -> Stream.of(value.split("/", -1)).forEach(list -> builder.addN1PucchAnCsList(numbers(list)));
            case "n1CsP1" -> builder.n1PucchAnCsListP1(numbers(value));
            case "n3" -> builder.n3PucchAnList(numbers(value));
            case "n3P1" -> builder.n3PucchAnListP1(numbers(value));
            case "twoAntennaPorts" -> builder.twoAntennaPortActivatedFormat1a1b(true);
            case "sr" -> builder.schedulingRequest(numbers(value)[0], numbers(value)[1]);
            case "srP1" -> builder.srPucchResourceIndexP1(numbers(value)[0]);
            case "csi" -> builder.cqiPucchResourceIndex(numbers(value)[0]);
            case "csiP1" -> builder.cqiPucchResourceIndexP1(numbers(value)[0]);
            case "ackWithCsi" -> builder.simultaneousAckNackAndCqi(true);
            case "csiOnFormat3" -> builder.simultaneousAckNackAndCqiFormat3(true);
            case "pucchWithPusch" -> builder.simultaneousPucchPusch(true);
            case "repetition" -> builder.ackNackRepetition(numbers(value)[0], numbers(value)[1]);
            case "repetitionP1" -> builder.n1PucchAnRepP1(numbers(value)[0]);
            case "epdcch" -> Stream.of(value.split("/", -1)).forEach(set -> builder.addEpdcchSet(epdcchSet(set)));
            case "gap" -> builder.measGap(new MeasGapConfig(numbers(value)[0], numbers(value)[1]));
            case "srs" -> builder.srs(srs(numbers(value)));
            case "power" -> builder.powerControl(power(numbers(value)));
            default -> throw new AssertionError("unknown field " + field);
        }
    }

    private static EpdcchSetConfig epdcchSet(String text) {
        int[] numbers = numbers(text.substring(2));
        return new EpdcchSetConfig(
                EpdcchSetConfig.TransmissionType.values()["LD".indexOf(text.charAt(0))], numbers[0], numbers[1]);
    }

    private static SrsConfig srs(int[] numbers) {
        SrsConfig srs = SrsConfig.of(numbers[0], numbers[1] == 1);
        return numbers.length > 2 ? srs.withConfigIndex(numbers[2]) : srs;
    }

    private static PowerControlConfig power(int[] numbers) {
        PowerControlConfig power = PowerControlConfig.of(numbers[0], numbers[1]);
        for (int i = 2; i < numbers.length; i++) {
            power = i < 9
                    ? power.withDeltaF(PowerControlConfig.DeltaF.values()[i - 2], numbers[i])
                    : power.withDeltaTxD(PowerControlConfig.DeltaTxD.values()[i - 9], numbers[i]);
        }
        return power;
    }

    private static int[] numbers(String list) {
        return list.isEmpty()
                ? new int[0]
                : Stream.of(list.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    }
}
