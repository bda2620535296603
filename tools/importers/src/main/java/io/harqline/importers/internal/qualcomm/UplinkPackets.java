package io.harqline.importers.internal.qualcomm;

import io.harqline.pucch.PucchFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** 0xB13C and 0xB139: what the modem sent on PUCCH and on PUSCH. */
final class UplinkPackets {
    /** The value 6 is format 1b with channel selection. */
    private static final List<PucchFormat> FORMATS = List.of(
            PucchFormat.F1,
            PucchFormat.F1A,
            PucchFormat.F1B,
            PucchFormat.F2,
            PucchFormat.F2A,
            PucchFormat.F2B,
            PucchFormat.F1B,
            PucchFormat.F3);

    private static final int MOST_ACK_BITS = 21;

    private UplinkPackets() {}

    static List<ModemRecord.Pucch> pucch(Body body) {
        int version = body.version();
        int size = switch (version) {
            case 21 -> 32;
            case 22, 43, 101, 121 -> 36;
            case 142 -> 52;
            default -> throw body.unknownVersion();
        };
        return records(body, size)
                .map(record -> {
                    int first = version >= 101 ? 2 : 0;
                    PucchFormat format = FORMATS.get(record.bits(4, first, first + 2));
                    int ack = version <= 22
                            ? record.bits(4, 29, 30)
                            : record.bits(24, 0, version == 142 ? MOST_ACK_BITS - 1 : 19);
                    int length = version <= 22
                            ? ackBitsOf(format)
                            : version == 142 ? record.bits(40, 0, 6) : record.bits(24, 20, 24);
                    return new ModemRecord.Pucch(
                            record.count(0),
                            body.bits(1, 0, 8),
                            format,
                            record.bits(4, first + 3, first + 9),
                            List.of(record.u8(8), record.u8(15)),
                            masked(ack, length),
                            length,
                            record.u16(version == 142 ? 44 : 28));
                })
                .toList();
    }

    private static int ackBitsOf(PucchFormat format) {
        return switch (format) {
            case F1, F2 -> 0;
            case F1A, F2A -> 1;
            case F1B, F2B, F3 -> 2;
        };
    }

    static List<ModemRecord.Pusch> pusch(Body body) {
        return switch (body.version()) {
            case 23, 24 -> records(body, 48).map(UplinkPackets::version23).toList();
            case 26 -> records(body, 52).map(UplinkPackets::version23).toList();
            case 43 -> records(body, 64).map(UplinkPackets::version43).toList();
            case 102, 122 -> records(body, 68).map(UplinkPackets::version102).toList();
            case 124 -> records(body, 84).map(UplinkPackets::version102).toList();
            case 144, 145 -> records(body, 100).map(UplinkPackets::version144).toList();
            default -> throw body.unknownVersion();
        };
    }

    private static ModemRecord.Pusch version23(Body record) {
        int length = record.bits(14, 0, 2);
        return new ModemRecord.Pusch(
                record.count(0),
                0,
                masked(record.bits(14, 3, 6), length),
                length,
                record.bits(16, 11, 12) + record.bits(24, 10, 17) > 0,
                record.bits(21, 1, 5));
    }

    private static ModemRecord.Pusch version43(Body record) {
        int length = record.bits(16, 20, 23);
        return new ModemRecord.Pusch(
                record.count(0),
                0,
                masked(record.bits(16, 0, 19), length),
                length,
                record.bits(16, 29, 31) + record.bits(24, 7, 14) > 0,
                record.bits(20, 26, 28));
    }

    private static ModemRecord.Pusch version102(Body record) {
        int length = record.bits(16, 20, 23);
        return new ModemRecord.Pusch(
                record.count(0),
                record.bits(2, 0, 1),
                masked(record.bits(16, 0, 19), length),
                length,
                record.bits(16, 28, 30) + record.bits(24, 7, 14) > 0,
                record.bits(2, 7, 11));
    }

    private static ModemRecord.Pusch version144(Body record) {
        int length = record.bits(32, 0, 6);
        return new ModemRecord.Pusch(
                record.count(0),
                record.bits(2, 0, 1),
                masked(record.bits(16, 0, MOST_ACK_BITS - 1), length),
                length,
                record.bits(12, 28, 31) + record.bits(40, 7, 14) > 0,
                record.bits(2, 7, 11));
    }

    private static Stream<Body> records(Body body, int size) {
        return IntStream.range(0, body.bits(1, 9, 13)).mapToObj(i -> body.part(8 + size * i, size));
    }

    private static int masked(int ack, int length) {
        if (length > MOST_ACK_BITS) {
            throw Body.damaged();
        }
        return ack & ((1 << length) - 1);
    }
}
