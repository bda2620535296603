package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.Crc;
import io.harqline.harq.internal.event.Event;
import io.harqline.replay.InputException;
import org.jspecify.annotations.Nullable;

/** A downlink DCI and what became of its transport blocks. */
final class Assignment {
    private static final int LAST_RA_RNTI = 0x3C;
    private static final int LAST_C_RNTI = 0xFFF3;

    final int nCce;
    final int dai;
    final int tpc;
    final int process;
    private final boolean mayHaveTwoBlocks;
    private final boolean swapped;

    /** Whether the worker may still be asking the MAC about it. */
    boolean pending = true;

    /** Whether it is a contention resolution message that failed or was for another UE (TS 36.321 5.3.2.2). */
    boolean unresolved;

    private int rnti = NONE;
    private int blocks;
    private @Nullable Crc decoded;
    private int duplicates;
    private int lastDuplicate;

    /** Reads a {@code PDCCH:} line. */
    Assignment(LogLine line, String format) {
        nCce = line.field("cce", Event.MAX_CCE);
        dai = line.field("dai", 3, NONE) + 1;
        tpc = line.field("tpc_pucch", 3, 0);
        process = line.field("pid", 15);
        mayHaveTwoBlocks = format.startsWith("2");
        swapped = (format.equals("2") || format.equals("2a")) && line.field("tb_sw", 1, 0) == 1;
    }

    /** Reads the {@code PDSCH:} line, which lists only the blocks that were decoded anew. */
    void onPdsch(LogLine line, int temporaryRnti) {
        Crc crc = switch (line.word("crc")) {
            case "{ok}" -> Crc.ACK;
            case "{ko}" -> Crc.NACK;
            case "{ok/ok}" -> Crc.ACK_ACK;
            case "{ok/ko}" -> Crc.ACK_NACK;
            case "{ko/ok}" -> Crc.NACK_ACK;
            case "{ko/ko}" -> Crc.NACK_NACK;
            default -> throw new InputException("crc must be one or two of OK and KO");
        };
        rnti = line.field("rnti", 0xFFFF);
        blocks = line.field("nof_tb", 2, 1);
        decoded = crc;
        unresolved = rnti == temporaryRnti && crc == Crc.NACK;
    }

    void onDuplicate(int block) {
        duplicates |= 1 << block;
        lastDuplicate = block;
    }

    boolean isFor(int someRnti) {
        return rnti == someRnti;
    }

    boolean isRandomAccessResponse() {
        return rnti != NONE && rnti <= LAST_RA_RNTI;
    }

    /** System information, paging and random access responses get no feedback. */
    boolean isBroadcast() {
        return isRandomAccessResponse() || rnti > LAST_C_RNTI;
    }

    /** Returns the results by codeword, or null if srsUE did not act on the DCI. A duplicate is acknowledged again. */
    @Nullable
    Crc result() {
        if (decoded == null) {
            return duplicates == 0 ? null : duplicates == 3 && mayHaveTwoBlocks ? Crc.ACK_ACK : Crc.ACK;
        }
        int acks = decoded.acks();
        if (decoded.blocks() == 1) {
            if (blocks < 2 || duplicates == 0) {
                return decoded;
            }
            acks = 1 << lastDuplicate | acks << (1 - lastDuplicate);
        }
        boolean first = (acks & 1) != 0;
        boolean second = (acks & 2) != 0;
        return swapped ? Crc.of(second, first) : Crc.of(first, second);
    }
}
