package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a log as a modem would, on a cell of 50 PRBs. RRC messages are JSON, for a decoder that stands in for tshark. */
final class ModemLog {
    static final int PCI = 301;
    static final int EARFCN = 38_950;
    private static final long START_MILLIS = 1_300_000_000_000L;

    @SuppressWarnings("ArrayRecordComponent")
    record Logged(long millis, int code, byte[] body) {}

    final List<Logged> packets = new ArrayList<>();
    final Map<Integer, Integer> versions =
            new HashMap<>(Map.of(0xB0C0, 20, 0xB130, 121, 0xB13C, 121, 0xB139, 124, 0xB173, 24, 0xB063, 1));
    boolean tdd;

    /** What is added to the time for the serving cell's SFN. */
    int sfnShift;

    /** A connection that is set up in subframe 100, by a PDCCH on CCE 8 that is answered on resource 38. */
    ModemLog connect(String physical) {
        return setUp(100, physical).block(100, 8, true).pucch(104, 1, 38, "1");
    }

    ModemLog setUp(int tti, String physical) {
        return message(tti, 1, "'rrcConnectionSetup':{" + dedicated(physical) + "}");
    }

    static String dedicated(String physical) {
        return "'radioResourceConfigDedicated':{'physicalConfigDedicated':{" + physical + "}}";
    }

    ModemLog reconfigure(int tti, String fields) {
        return message(tti, 2, "'rrcConnectionReconfiguration':{" + fields + "}");
    }

    /** {@code channel} is 0 for BCCH, 1 for CCCH and 2 for DCCH. */
    ModemLog message(int tti, int channel, String fields) {
        return rrc(
                tti,
                channel,
                ("{'message':{" + fields + "}}").replace('\'', '"').getBytes(UTF_8),
                0);
    }

    ModemLog rrc(int tti, int channel, byte[] message, int part) {
        int version = versions.get(0xB0C0);
        int number = (Set.of(9, 12).contains(version)
                        ? List.of(9, 12, 13)
                        : Set.of(14, 15, 16, 20, 24, 25).contains(version)
                                ? List.of(2, 6, 7)
                                : version >= 26 || version == 19 ? List.of(3, 8, 9) : List.of(2, 5, 6))
                .get(channel);
        String places = version <= 4
                ? "4:0-15 6:0-15 8:0-15 10 11:0-15"
                : version <= 7
                        ? "4:0-15 6:0-15 8:0-15 10 15:0-15"
                        : version <= 24
                                ? "4:0-15 6:0-31 10:0-15 12 17:0-15"
                                : "6:0-15 8:0-31 12:0-15 14 19:0-15 " + (version >= 30 ? "23" : "-");
        int start = version <= 4 ? 13 : version <= 7 ? 17 : version <= 24 ? 19 : version <= 29 ? 21 : 24;
        return add(
                tti,
                0xB0C0,
                new Fields(start + message.length)
                        .setAll(0, places, PCI, EARFCN, packed(tti), number, message.length, part)
                        .put(start, message));
    }

    /** A DCI 1A for process 0 whose NDI is new, and its result in 0xB173. */
    ModemLog block(int tti, int cce, boolean decoded) {
        return assignment(tti, cce, tti / 10 % 2, 0).result(tti, 0, 0, decoded);
    }

    ModemLog assignment(int tti, int cce, int ndi, int dai) {
        return dci(tti, 0, 2, 0, cce, format1a(7, 9, ndi, 1, dai));
    }

    /** The flag, localised, the allocation, MCS, process 0, NDI, RV 0, TPC and in TDD the DAI field. */
    String format1a(int allocation, int mcs, int ndi, int tpc, int dai) {
        return "10" + bits(allocation, 11) + bits(mcs, 5) + bits(0, tdd ? 4 : 3) + ndi + "00" + bits(tpc, 2)
                + (tdd ? bits(dai, 2) : "");
    }

    ModemLog grant(int tti, int carrier, int dai, boolean csiRequest) {
        return dci(
                tti,
                carrier,
                0,
                0,
                4,
                "00" + bits(9, 11) + bits(3, 5) + "101000" + (tdd ? bits(dai, 2) : "") + (csiRequest ? 1 : 0));
    }

    static String bits(long value, int length) {
        return Long.toBinaryString(value | 1L << length).substring(1);
    }

    /** The accepted DCI, after the same one with status 9 at another place. */
    ModemLog dci(int tti, int carrier, int format, int rntiType, int cce, String payload) {
        int version = versions.get(0xB130);
        int frame = tdd ? 1 : 0;
        Fields body = switch (version) {
            case 43 ->
                new Fields(320)
                        .setAll(
                                0,
                                "1:0-3 1:4-17 1:18-21 1:22-23 6:4-7 8:0-15 10:3-10",
                                1,
                                packed(tti - 3),
                                3,
                                frame,
                                carrier,
                                3,
                                2);
            case 141 ->
                new Fields(68)
                        .setAll(0, "1:0-3 1:4-12", carrier, 2)
                        .setAll(4, "0:0-13 0:14-16 0:20-22", packed(tti), 3, frame)
                        .setAll(36, "0:0-13 0:14-16 0:20-22", packed(tti), 3, frame);
            case 21 -> new Fields(56).setAll(0, "1:0-13 6:4-7 7", packed(tti), carrier, 2);
            default -> new Fields(68).setAll(0, "1:0-13 1:14-16 1:20-21 6:4-7 7", packed(tti), 3, frame, carrier, 2);
        };
        for (int i = 0; i < 2; i++) {
            int base =
                    version == 43 ? 12 + 28 * i : version == 141 ? 8 + 32 * i : version == 21 ? 8 + 24 * i : 8 + 28 * i;
            body.setAll(
                    base,
                    "0:0-63 8:5 8:6-9 8:10-13 " + (version == 21 ? "8:14-20 12:0-15" : "12:1-7 16:0-7"),
                    Long.parseLong(payload, 2) << (64 - payload.length()),
                    1,
                    format,
                    rntiType,
                    i == 0 ? cce + 1 : cce,
                    i == 0 ? 9 : 3);
        }
        return add(tti + 2, 0xB130, body);
    }

    ModemLog result(int tti, int carrier, int rntiType, boolean... decoded) {
        int version = versions.get(0xB173);
        int[] blocks = version <= 16 ? new int[] {6, 12} : version <= 34 ? new int[] {6, 14} : new int[] {12, 24};
        Fields body = new Fields(version <= 16 ? 24 : version <= 34 ? 28 : 44)
                .set("1", 1)
                .setAll(4, "0:0-13 4 5:0-2", packed(tti), decoded.length, carrier);
        for (int i = 0; i < decoded.length; i++) {
            body.setAll(4 + blocks[i], "0:7 1:0-3", decoded[i] ? 1 : 0, rntiType);
        }
        return add(tti + 500, 0xB173, body);
    }

    /** A block of process 0 that reached the MAC. */
    ModemLog delivered(int tti, int rntiType) {
        int version = versions.get(0xB063);
        if (version == 1) {
            return add(
                    tti + 55,
                    0xB063,
                    new Fields(26)
                            .setAll(0, "1 4 5 6:0-15 8", 1, 7, 4, 22, 1)
                            .setAll(11, "0:0-13 2 11", packed(tti), rntiType, 3));
        }
        int start = version == 49 ? 540 : 8;
        // One SDU with one word, and one run of two words.
        return add(
                tti + 55,
                0xB063,
                new Fields(start + 40)
                        .set("4:0-15", 1)
                        .setAll(start, "8:0-9 8:10-13 8:15-18 13", packed(tti) >> 4, packed(tti) & 15, rntiType, 1)
                        .setAll(start + 16, "8 9:0-15 16:0", 1, 1, 1));
    }

    /** A block that reached the MAC with padding and a timing advance command, in version 1. */
    ModemLog timingAdvance(int tti) {
        return add(
                tti + 55,
                0xB063,
                new Fields(26)
                        .setAll(0, "1 4 5 6:0-15 8", 1, 7, 4, 22, 1)
                        .setAll(11, "0:0-13 11 12 13 14", packed(tti), 3, 0x3F, 0x1D, 31));
    }

    /** Marks the PUCCH that was just added as shortened, in version 121. */
    ModemLog shortened(boolean withSrs) {
        packets.get(packets.size() - 1).body[8 + 6] |= (byte) (withSrs ? 3 << 3 : 1 << 3);
        return this;
    }

    /** {@code format} is the modem's number: 0 to 5 for 1, 1a, 1b, 2, 2a and 2b. */
    ModemLog pucch(int tti, int format, int resource, String ack) {
        int version = versions.get(0xB13C);
        String places = switch (version) {
            case 21, 22 -> "4:0-2 4:29-30 - 28:0-15";
            case 43 -> "4:0-2 24:0-19 24:20-24 28:0-15";
            case 142 -> "4:2-4 24:0-31 40:0-6 44:0-15";
            default -> "4:2-4 24:0-19 24:20-24 28:0-15";
        };
        return add(
                tti + 15,
                0xB13C,
                report(version == 21 ? 32 : version == 142 ? 52 : 36, tti)
                        .setAll(8, places, format, firstLowest(ack), ack.length(), resource));
    }

    ModemLog pusch(int tti, int carrier, String ack, int cqiBits) {
        int version = versions.get(0xB139);
        String places = version <= 26
                ? "- 14:3-6 14:0-2 24:10-17"
                : version == 43
                        ? "- 16:0-19 16:20-23 24:7-14"
                        : version >= 144 ? "2:0-1 16:0-31 32:0-6 40:7-14" : "2:0-1 16:0-19 16:20-23 24:7-14";
        int size = version <= 24
                ? 48
                : version == 26 ? 52 : version == 43 ? 64 : version == 124 ? 84 : version >= 144 ? 100 : 68;
        return add(
                tti + 15,
                0xB139,
                report(size, tti).setAll(8, places, carrier, firstLowest(ack), ack.length(), cqiBits));
    }

    private Fields report(int size, int tti) {
        return new Fields(8 + size).setAll(0, "1:0-8 1:9-13 8:0-15", PCI, 1, (tti + sfnShift) % 10_240);
    }

    private static long firstLowest(String ack) {
        return Long.parseLong("0" + new StringBuilder(ack).reverse(), 2);
    }

    private int packed(int tti) {
        return (tti + sfnShift) / 10 % 1024 << 4 | (tti + sfnShift) % 10;
    }

    ModemLog add(int millis, int code, Fields body) {
        packets.add(new Logged(START_MILLIS + millis, code, body.set("0", versions.get(code)).bytes));
        return this;
    }

    List<byte[]> items() {
        return packets.stream()
                .sorted(Comparator.comparingLong(Logged::millis))
                .map(packet -> new Fields(12 + packet.body.length)
                        .setAll(
                                0,
                                "0:0-15 2:0-15 4:0-15 6:0-47",
                                12 + packet.body.length,
                                packet.code,
                                packet.millis * 4 % 5 * 9831,
                                packet.millis * 4 / 5)
                        .put(12, packet.body)
                        .bytes)
                .toList();
    }

    byte[] dlf() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        items().forEach(file::writeBytes);
        return file.toByteArray();
    }

    byte[] hdlc() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        items().forEach(item -> file.writeBytes(frame(logFrame(item))));
        return file.toByteArray();
    }

    static byte[] logFrame(byte[] item) {
        return new Fields(4 + item.length)
                .setAll(0, "0 2:0-15", 0x10, item.length)
                .put(4, item)
                .bytes;
    }

    static byte[] frame(byte[] body) {
        int crc = 0xFFFF;
        for (int bit = 0; bit < 8 * body.length; bit++) {
            crc = crc >>> 1 ^ (((crc ^ body[bit / 8] >> bit % 8) & 1) == 0 ? 0 : 0x8408);
        }
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        for (byte value : new Fields(body.length + 2).put(0, body).set(body.length, "0:0-15", ~crc).bytes) {
            frame.writeBytes(
                    value == 0x7D || value == 0x7E ? new byte[] {0x7D, (byte) (value ^ 0x20)} : new byte[] {value});
        }
        frame.write(0x7E);
        return frame.toByteArray();
    }
}
