package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.Crc;
import io.harqline.harq.internal.event.Event;
import io.harqline.replay.InputException;
import io.harqline.replay.internal.trace.Annotation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A downlink DCI and what became of its transport blocks. */
final class Assignment {
    private static final int LAST_RA_RNTI = 0x3C;
    private static final int LAST_C_RNTI = 0xFFF3;

    /** The common search space has these CCEs, at aggregation levels 4 and 8 (TS 36.213 9.1.1). */
    private static final int COMMON_CCES = 16;

    final String format;
    final int nCce;
    final int dai;
    final int tpc;

    /** {@link LogLine#NONE} in release 18, until the PDSCH line gives it. */
    int process;

    private final long line;
    private final List<Integer> ndi;
    private final boolean swapped;

    /** Release 18 logs no RNTI, so only the DCI's format and place show what could be for all UEs. */
    private final boolean mayBeBroadcast;

    /** Whether the worker may still be asking the MAC about it. */
    boolean pending = true;

    /** Whether it is a contention resolution message that failed or was for another UE (TS 36.321 5.3.2.2). */
    boolean unresolved;

    /** The resource blocks of its PDSCH. */
    int prb;

    private long pdschLine;
    private List<Integer> rv = List.of();
    private int rnti = NONE;
    private int blocks;
    private @Nullable Crc decoded;
    private int duplicates;
    private int lastDuplicate;

    /** Reads a {@code PDCCH:} line. */
    Assignment(LogLine line, String format) {
        boolean release18 = line.has("cce_index");
        this.format = format;
        this.line = line.number();
        nCce = line.field(release18 ? "cce_index" : "cce", Event.MAX_CCE);
        dai = line.field("dai", 3, NONE) + 1;
        tpc = line.field("tpc_pucch", 3, 0);
        process = line.field("pid", 15, NONE);
        ndi = line.list("ndi", 1);
        swapped = (format.equals("2") || format.equals("2a")) && line.field("tb_sw", 1, 0) == 1;
        mayBeBroadcast = release18
                && nCce < COMMON_CCES
                && line.field("l", 8) >= 4
                && (format.equals("1a") || format.equals("1c"));
    }

    /** Reads the {@code PDSCH:} line, which lists only the blocks that were decoded anew. */
    void onPdsch(LogLine line, int temporaryRnti) {
        boolean release18 = line.has("l_crb");
        Crc crc = switch (release18 ? byCodeword(line) : line.word("crc")) {
            case "{ok}" -> Crc.ACK;
            case "{ko}" -> Crc.NACK;
            case "{ok/ok}" -> Crc.ACK_ACK;
            case "{ok/ko}" -> Crc.ACK_NACK;
            case "{ko/ok}" -> Crc.NACK_ACK;
            case "{ko/ko}" -> Crc.NACK_NACK;
            default -> throw new InputException("crc must be one or two of OK and KO");
        };
        rnti = release18 ? NONE : line.field("rnti", 0xFFFF);
        process = line.field("harq", 15, process);
        prb = line.field(release18 ? "l_crb" : "nof_prb", 110, 0);
        rv = release18 && line.has("rv") && crc.blocks() == 1 ? List.of(line.field("rv", 3)) : line.list("rv", 3);
        blocks = line.field("nof_tb", 2, 1);
        pdschLine = line.number();
        decoded = crc;
        unresolved = isFor(temporaryRnti) && crc == Crc.NACK;
    }

    private static String byCodeword(LogLine line) {
        String second = line.wordAfter("cw1:", "crc");
        return "{" + line.word("crc") + (line.contains("cw0:") && !second.isEmpty() ? "/" + second : "") + "}";
    }

    /** {@code block} is {@link LogLine#NONE} in release 18, which logs a line for each block in turn. */
    void onDuplicate(int block) {
        lastDuplicate = block != NONE ? block : duplicates & 1;
        duplicates |= 1 << lastDuplicate;
    }

    boolean mayHaveTwoBlocks() {
        return format.startsWith("2");
    }

    boolean isFor(int someRnti) {
        return rnti != NONE && rnti == someRnti;
    }

    boolean isRandomAccessResponse() {
        return rnti != NONE && rnti <= LAST_RA_RNTI;
    }

    /** System information, paging and random access responses get no feedback. */
    boolean isBroadcast(Subframe subframe) {
        return isRandomAccessResponse() || rnti > LAST_C_RNTI || (mayBeBroadcast && subframe.acknowledgement() == null);
    }

    Annotation ofPdcch() {
        Annotation place = Annotation.ofLine(line);
        return process == NONE
                ? place
                : place.withHarq(process, ndi, ndi.isEmpty() || rv.size() == ndi.size() ? rv : List.of());
    }

    Annotation ofPdsch() {
        return Annotation.ofLine(pdschLine == 0 ? line : pdschLine);
    }

    /** Returns the results by codeword, or null if srsUE did not act on the DCI. A duplicate is acknowledged again. */
    @Nullable
    Crc result() {
        if (decoded == null) {
            return duplicates == 0 ? null : duplicates == 3 && mayHaveTwoBlocks() ? Crc.ACK_ACK : Crc.ACK;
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
