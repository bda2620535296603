package io.harqline.importers.internal.qualcomm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** 0xB173 and 0xB063: the CRC results of the PDSCH, and the transport blocks that reached the MAC. */
final class DownlinkPackets {
    private static final int TRANSPORT_BLOCKS = 7;

    /** LCIDs of TS 36.321 Table 6.2.1-1. Those below the first control element's are logical channels. */
    private static final int FIRST_CONTROL_ELEMENT = 11;

    private static final int TIMING_ADVANCE = 29;

    /** A record's size, and the offsets of its two blocks. */
    private record Layout(int size, int first, int second) {}

    private DownlinkPackets() {}

    static List<ModemRecord.Pdsch> statistics(Body body) {
        Layout layout = switch (body.version()) {
            case 5, 16 -> new Layout(20, 6, 12);
            case 24, 32, 34 -> new Layout(24, 6, 14);
            case 36, 37, 40 -> new Layout(40, 12, 24);
            default -> throw body.unknownVersion();
        };
        List<ModemRecord.Pdsch> results = new ArrayList<>();
        for (int i = 0; i < body.u8(1); i++) {
            Body record = body.part(4 + layout.size * i, layout.size);
            int blocks = record.u8(4);
            int rntiType = record.bits(layout.first + 1, 0, 3);
            if (blocks > 2) {
                throw Body.damaged();
            }
            if (blocks > 0 && ModemRecord.isForThisUe(rntiType)) {
                // A duplicate is not decoded again, so it shows a failed CRC.
                List<Boolean> acks = Stream.of(layout.first, layout.second)
                        .limit(blocks)
                        .map(block -> record.flag(block, 7) || record.flag(block + 1, 5))
                        .toList();
                results.add(new ModemRecord.Pdsch(record.packedTime(0, 0), record.bits(5, 0, 2), rntiType, acks));
            }
        }
        return results;
    }

    static List<ModemRecord.MacBlock> macBlocks(Body body) {
        List<ModemRecord.MacBlock> blocks = new ArrayList<>();
        switch (body.version()) {
            case 1 -> readSubpackets(body, blocks);
            case 49 -> readBlocks(body, 540, blocks);
            case 50 -> readBlocks(body, 8, blocks);
            default -> throw body.unknownVersion();
        }
        return blocks;
    }

    private static void readSubpackets(Body body, List<ModemRecord.MacBlock> blocks) {
        int offset = 4;
        for (int i = 0; i < body.u8(1); i++) {
            Body subpacket = body.part(offset, body.u16(offset + 2));
            if (subpacket.u8(0) == TRANSPORT_BLOCKS) {
                readSamples(subpacket, blocks);
            }
            offset += subpacket.u16(2);
        }
    }

    private static void readSamples(Body subpacket, List<ModemRecord.MacBlock> blocks) {
        int version = subpacket.u8(1);
        if (version != 2 && version != 4) {
            throw new Body.Unreadable("1 with subpacket version " + version);
        }
        int lead = version == 4 ? 2 : 0;
        int offset = 5;
        for (int i = 0; i < subpacket.u8(4); i++) {
            Body sample = subpacket.part(offset + lead, 12);
            blocks.add(new ModemRecord.MacBlock(
                    sample.packedTime(0, 0),
                    lead == 0 ? ModemRecord.UNKNOWN : subpacket.u8(offset + 1),
                    sample.u8(2),
                    sample.u8(3),
                    hasTimingAdvance(subpacket.from(offset + lead + 12), sample.u8(11))));
            offset += lead + 12 + sample.u8(11);
        }
    }

    /** Control elements come before the logical channels, and have subheaders of one byte (TS 36.321 6.1.2). */
    private static boolean hasTimingAdvance(Body header, int length) {
        for (int i = 0; i < length; i++) {
            int lcid = header.bits(i, 0, 4);
            if (lcid == TIMING_ADVANCE || lcid < FIRST_CONTROL_ELEMENT || !header.flag(i, 5)) {
                return lcid == TIMING_ADVANCE;
            }
        }
        return false;
    }

    private static void readBlocks(Body body, int start, List<ModemRecord.MacBlock> blocks) {
        int offset = start;
        for (int i = 0; i < body.u16(4); i++) {
            Body block = body.part(offset, 16);
            offset += 16;
            boolean hasControlElement = false;
            for (int sdu = 0; sdu < block.u8(13); sdu++) {
                hasControlElement |= body.flag(offset, 0);
                offset = afterSdu(body, offset);
            }
            blocks.add(new ModemRecord.MacBlock(
                    Body.time(block.bits(8, 0, 9), block.bits(8, 10, 13)),
                    block.bits(12, 0, 3),
                    block.bits(8, 15, 18),
                    block.bits(12, 4, 7),
                    hasControlElement));
        }
    }

    private static int afterSdu(Body body, int start) {
        Body sdu = body.part(start, 12);
        int offset = start + 12;
        if (!sdu.flag(0, 0)) {
            offset += 4 * sdu.u16(9);
            for (int runs = sdu.u8(8); runs > 0; offset += 4) {
                runs -= body.flag(offset, 0) ? 0 : 1;
            }
        }
        return offset;
    }
}
