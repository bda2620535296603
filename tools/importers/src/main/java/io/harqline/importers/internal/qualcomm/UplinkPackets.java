package io.harqline.importers.internal.qualcomm;

import io.harqline.pucch.PucchFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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

    /** Some bits of the integer that starts at an offset. */
    private record Bits(int offset, int first, int last) {
        int in(Body record) {
            return record.bits(offset, first, last);
        }
    }

    /** Where a PUSCH record has each field. The older ones name no carrier. */
    private record Layout(
            @Nullable Bits carrier, Bits ack, Bits ackLength, Bits riLength, Bits cqiLength, Bits retransmission) {
        List<ModemRecord.Pusch> read(Body body, int size) {
            return records(body, size)
                    .map(record -> new ModemRecord.Pusch(
                            record.count(0),
                            carrier == null ? 0 : carrier.in(record),
                            masked(ack.in(record), ackLength.in(record)),
                            ackLength.in(record),
                            riLength.in(record) + cqiLength.in(record) > 0,
                            retransmission.in(record)))
                    .toList();
        }
    }

    private static final Layout V23 =
            new Layout(null, at(14, 3, 6), at(14, 0, 2), at(16, 11, 12), at(24, 10, 17), at(21, 1, 5));
    private static final Layout V43 =
            new Layout(null, at(16, 0, 19), at(16, 20, 23), at(16, 29, 31), at(24, 7, 14), at(20, 26, 28));
    private static final Layout V102 =
            new Layout(at(2, 0, 1), at(16, 0, 19), at(16, 20, 23), at(16, 28, 30), at(24, 7, 14), at(2, 7, 11));
    private static final Layout V144 =
            new Layout(at(2, 0, 1), at(16, 0, 20), at(32, 0, 6), at(12, 28, 31), at(40, 7, 14), at(2, 7, 11));

    private UplinkPackets() {}

    private static Bits at(int offset, int first, int last) {
        return new Bits(offset, first, last);
    }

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
                            record.u16(version == 142 ? 44 : 28),
                            record.flag(4, first + 17),
                            record.flag(4, first + 18));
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
            case 23, 24 -> V23.read(body, 48);
            case 26 -> V23.read(body, 52);
            case 43 -> V43.read(body, 64);
            case 102, 122 -> V102.read(body, 68);
            case 124 -> V102.read(body, 84);
            case 144, 145 -> V144.read(body, 100);
            default -> throw body.unknownVersion();
        };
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
