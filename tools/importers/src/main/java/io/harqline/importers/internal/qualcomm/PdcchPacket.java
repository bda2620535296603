package io.harqline.importers.internal.qualcomm;

import io.harqline.harq.internal.timing.Frames;
import java.util.ArrayList;
import java.util.List;

/** 0xB130: the PDCCH candidates that were tried, of which only the accepted ones are wanted. */
final class PdcchPacket {
    private static final int[] BANDWIDTHS = {6, 15, 25, 50, 75, 100};
    private static final int CANDIDATE = 28;
    private static final int BLOCK = 312;

    /** A higher status is a candidate that was not accepted, mostly the same DCI at another aggregation level. */
    private static final int LAST_ACCEPTED = 7;

    private final List<ModemRecord.Dci> accepted = new ArrayList<>();

    private PdcchPacket() {}

    static List<ModemRecord.Dci> read(Body body) {
        PdcchPacket packet = new PdcchPacket();
        switch (body.version()) {
            case 42, 101, 121, 123 -> packet.readSubframe(body);
            case 43 -> packet.readBlocks(body);
            case 141 -> packet.readRecords(body);
            case 21 -> packet.readVersion21(body);
            default -> throw body.unknownVersion();
        }
        return packet.accepted;
    }

    private void readSubframe(Body body) {
        ModemRecord.Control control = control(body.from(1), body.bits(6, 4, 7), body.bits(1, 20, 21));
        for (int i = 0; i < body.u8(7); i++) {
            add(body.packedTime(1, 0), control, body.part(8 + CANDIDATE * i, CANDIDATE), 10);
        }
    }

    private void readRecords(Body body) {
        for (int i = 0; i < body.bits(1, 4, 12); i++) {
            Body record = body.part(4 + 32 * i, 32);
            add(
                    record.packedTime(0, 0),
                    control(record, body.bits(1, 0, 3), record.bits(0, 20, 22)),
                    record.from(4),
                    7);
        }
    }

    private static ModemRecord.Control control(Body word, int carrier, int frameStructure) {
        return new ModemRecord.Control(
                carrier, bandwidth(word.bits(0, 14, 16)), frameStructure == 1, word.flag(0, 17), word.flag(0, 18));
    }

    private void readBlocks(Body body) {
        for (int i = 0; i < body.bits(1, 0, 3); i++) {
            Body block = body.part(8 + BLOCK * i, BLOCK);
            ModemRecord.Control control = new ModemRecord.Control(
                    body.bits(6, 4, 7),
                    bandwidth(body.bits(1, 18, 21)),
                    body.bits(1, 22, 23) == 1,
                    block.flag(2, 0),
                    block.flag(2, 1));
            int time = (body.packedTime(1, 4) + block.u16(0)) % Frames.CYCLE;
            for (int j = 0; j < block.bits(2, 3, 10); j++) {
                add(time, control, block.part(4 + CANDIDATE * j, CANDIDATE), 10);
            }
        }
    }

    private void readVersion21(Body body) {
        ModemRecord.Control control =
                new ModemRecord.Control(body.bits(6, 4, 7), ModemRecord.UNKNOWN, false, false, false);
        for (int i = 0; i < body.u8(7); i++) {
            Body candidate = body.part(8 + 24 * i, 24);
            add(body.packedTime(1, 0), control, candidate, candidate.u16(12), candidate.bits(8, 14, 20));
        }
    }

    private void add(int time, ModemRecord.Control control, Body candidate, int lastStatusBit) {
        add(time, control, candidate, candidate.bits(16, 0, lastStatusBit), candidate.bits(12, 1, 7));
    }

    private void add(int time, ModemRecord.Control control, Body candidate, int status, int nCce) {
        if (status >= 1 && status <= LAST_ACCEPTED) {
            accepted.add(new ModemRecord.Dci(
                    time,
                    control,
                    candidate.bits(8, 6, 9),
                    candidate.bits(8, 10, 13),
                    candidate.flag(8, 5),
                    nCce,
                    candidate.u64(0)));
        }
    }

    private static int bandwidth(int index) {
        if (index >= BANDWIDTHS.length) {
            throw Body.damaged();
        }
        return BANDWIDTHS[index];
    }
}
