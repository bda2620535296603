package io.harqline.importers.internal.qualcomm;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** 0xB0C0: one RRC message, of which only those that the UE received are wanted. */
final class RrcPacket {
    private static final int LAST_PART = 7;

    /** The offsets of the fields. The EARFCN follows the PCI, and the channel follows the time. */
    private record Layout(int pci, int time, int length, int message) {}

    private RrcPacket() {}

    /** Returns the message, or the part of one, that an item holds; else null. */
    static ModemRecord.@Nullable Rrc in(Item item) {
        byte[] body = item.body();
        try {
            return body == null || Packet.of(item.code()) != Packet.RRC
                    ? null
                    : read(new Body(body)).stream().findFirst().orElse(null);
        } catch (Body.Unreadable counted) {
            return null;
        }
    }

    static List<ModemRecord.Rrc> read(Body body) {
        int version = body.version();
        // The numbers of BCCH-DL-SCH, DL-CCCH and DL-DCCH.
        List<Integer> channels = switch (version) {
            case 2, 3, 4, 6, 7, 8, 13, 22 -> List.of(2, 5, 6);
            case 9, 12 -> List.of(9, 12, 13);
            case 14, 15, 16, 20, 24, 25 -> List.of(2, 6, 7);
            case 19, 26, 27, 29, 30, 31 -> List.of(3, 8, 9);
            default -> throw body.unknownVersion();
        };
        Layout layout = version <= 4
                ? new Layout(4, 8, 11, 13)
                : version <= 7
                        ? new Layout(4, 8, 15, 17)
                        : version <= 24 ? new Layout(4, 10, 17, 19) : new Layout(6, 12, 19, version <= 29 ? 21 : 24);
        int channel = channels.indexOf(body.u8(layout.time + 2));
        if (channel < 0) {
            return List.of();
        }
        long cell = (long) body.bits(layout.pci + 2, 0, version <= 7 ? 15 : 30) << 16 | body.u16(layout.pci);
        int part = version >= 30 ? body.u8(23) : 0;
        return List.of(new ModemRecord.Rrc(
                body.packedTime(layout.time, 0),
                cell,
                ModemRecord.Channel.values()[channel],
                body.part(layout.message, body.u16(layout.length)).copy(),
                part <= 1,
                part == 0 || part == LAST_PART));
    }
}
