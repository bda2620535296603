package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** A real log of one FDD connection: its trace, and by the trace's subframes what the import does not pass on. */
final class ModemCapture {
    private static final int PATH_LOSS_PACKET = 0xB16E;
    private static final int PUCCH_PACKET = 0xB13C;
    private static final int DAY_MILLIS = 86_400_000;
    private static final Pattern CONFIG = Pattern.compile("\"config\",\"tti\":(\\d+)");
    private static final Pattern STAMPED = Pattern.compile("\"pdcch\",\"tti\":(\\d+).*\"logTime\":\"(.*?)\"");

    record Assignment(ModemRecord.Dci dci, DciFields fields) {}

    final String trace;
    final NavigableMap<Long, Assignment> assignments = new TreeMap<>();

    /** How many blocks reached the MAC. */
    final NavigableMap<Long, Integer> delivered = new TreeMap<>();

    /** The HARQ-ACK bits that were sent, on either channel. */
    final Map<Long, Integer> answers = new HashMap<>();

    /** In whole dBm. */
    final Map<Long, Integer> pucchPower = new HashMap<>();

    /** In whole dB. The modem logs it only with a PUSCH. */
    final NavigableMap<Long, Integer> pathLoss = new TreeMap<>();

    private final long firstTti;
    private final long firstMillis;

    ModemCapture(byte[] log) {
        trace = ModemImport.withTshark(log).trace();
        Matcher first = STAMPED.matcher(trace);
        assertThat(first.find()).isTrue();
        firstTti = Long.parseLong(first.group(1));
        firstMillis = LocalTime.parse(first.group(2)).toNanoOfDay() / 1_000_000;
        // The import's own reader passes over the path loss packets.
        for (String escaped : new String(log, ISO_8859_1).split("~", -1)) {
            byte[] frame = escaped.replace("}^", "~").replace("}]", "}").getBytes(ISO_8859_1);
            int start = frame.length > 0 && frame[0] == (byte) 0x98 ? 8 : 0;
            if (frame.length > start + 4 + Item.HEADER && frame[start] == 0x10) {
                take(Item.of(frame, start + 4, 1));
            }
        }
        assignments.headMap(firstTti).clear();
        pathLoss.headMap(firstTti).clear();
    }

    /** Returns the subframes of the {@code config} lines. */
    List<Long> configs() {
        return CONFIG.matcher(trace)
                .results()
                .map(line -> Long.parseLong(line.group(1)))
                .toList();
    }

    /** Returns fdd-single-1, and then fdd-two-cells-1 to -7. Skips the test if they are not there. */
    static List<ModemCapture> all() throws IOException {
        Path folder = Path.of(System.getProperty("harqline.reference", "absent"), "captures", "qualcomm");
        assumeTrue(Files.exists(folder), "no reference captures");
        List<ModemCapture> captures = new ArrayList<>();
        for (int i = 0; i <= 7; i++) {
            Path file = folder.resolve((i == 0 ? "fdd-single-1" : "fdd-two-cells-" + i) + ".mi2log.gz");
            try (InputStream in = new GZIPInputStream(Files.newInputStream(file))) {
                captures.add(new ModemCapture(in.readAllBytes()));
            }
        }
        return captures;
    }

    private void take(Item item) {
        Body body = new Body(item.body());
        if (item.code() == PATH_LOSS_PACKET) {
            for (int i = 0; i < body.u8(3); i++) {
                Body record = body.part(4 + 12 * i, 12);
                int time = Body.time(record.bits(0, 3, 12), record.bits(0, 13, 16));
                pathLoss.put(place(item, time), record.bits(4, 22, 29));
            }
        } else if (item.code() == PUCCH_PACKET) {
            for (int i = 0; i < body.bits(1, 9, 13); i++) {
                Body record = body.part(8 + 36 * i, 36);
                pucchPower.put(place(item, record.count(0)), record.bits(23, 0, 5) - 64 * record.bits(23, 6, 6));
            }
        }
        Packet packet = Packet.of(item.code());
        if (packet != null) {
            packet.read(item.body()).forEach(record -> take(place(item, record.time()), record));
        }
    }

    private void take(long tti, ModemRecord record) {
        if (record instanceof ModemRecord.Dci dci && ModemRecord.isForThisUe(dci.rntiType())) {
            DciFields fields = DciFields.read(dci, dci.control().prb(), false);
            if (fields.kind() == DciFields.Kind.ASSIGNMENT) {
                assignments.putIfAbsent(tti, new Assignment(dci, fields));
            }
        } else if (record instanceof ModemRecord.MacBlock block && ModemRecord.isForThisUe(block.rntiType())) {
            delivered.merge(tti, 1, Integer::sum);
        } else if (record instanceof ModemRecord.Pucch pucch && pucch.ackLength() > 0) {
            answers.put(tti, pucch.ack());
        } else if (record instanceof ModemRecord.Pusch pusch && pusch.ackLength() > 0) {
            answers.put(tti, pusch.ack());
        }
    }

    /** A record is the latest with its subframe number that the packet's timestamp allows. */
    private long place(Item item, int time) {
        long latest = firstTti + item.millis() % DAY_MILLIS - firstMillis + 500;
        return latest - Math.floorMod(latest - time, 10_240);
    }
}
