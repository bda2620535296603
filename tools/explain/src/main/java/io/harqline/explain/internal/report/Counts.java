package io.harqline.explain.internal.report;

import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.Response;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The counts for a stretch of time, or for one UE. */
final class Counts {
    private static final int PUSCH = PucchFormat.values().length;
    private static final int NOTHING = PUSCH + 1;

    /** The names that go with {@link #formats}. */
    static final List<String> FORMATS = Stream.concat(
                    Arrays.stream(PucchFormat.values()).map(format -> "PUCCH " + format.label()),
                    Stream.of("PUSCH", "nothing"))
            .toList();

    private final long[] blocks = new long[Reasons.MAX_CELLS];
    private final long[] failed = new long[Reasons.MAX_CELLS];
    private final long[] formats = new long[FORMATS.size()];
    private final long[] findings = new long[Finding.Kind.values().length];
    private final ControlCounts control = new ControlCounts();
    private long subframes;
    private long worstLatency = -1;

    long subframes() {
        return subframes;
    }

    long count(Finding.Kind kind) {
        return findings[kind.ordinal()];
    }

    void add(Row row) {
        subframes++;
        control.add(row.reasons);
        for (CellReceptions cell : row.reasons.cells()) {
            for (CellReceptions.Subframe subframe : cell.subframes()) {
                Received received = subframe.received();
                // A release has no transport block, and a CRC result that never came is no block error.
                if (received != null && !received.isRelease() && !received.lacksCrc()) {
                    blocks[cell.cell()] += received.blocks().size();
                    failed[cell.cell()] += Collections.frequency(received.blocks(), Response.NACK);
                }
            }
        }
        Uci pucch = row.decision.pucch();
        if (pucch.isSent()) {
            formats[pucch.format().ordinal()]++;
        }
        if (row.decision.pusch().isSent()) {
            formats[PUSCH]++;
        } else if (!pucch.isSent()) {
            formats[NOTHING]++;
        }
    }

    void add(Finding.Kind kind) {
        findings[kind.ordinal()]++;
    }

    void addLatency(long nanos) {
        worstLatency = Math.max(worstLatency, nanos);
    }

    Counts merge(Counts other) {
        Arrays.setAll(blocks, i -> blocks[i] + other.blocks[i]);
        Arrays.setAll(failed, i -> failed[i] + other.failed[i]);
        Arrays.setAll(formats, i -> formats[i] + other.formats[i]);
        Arrays.setAll(findings, i -> findings[i] + other.findings[i]);
        control.merge(other.control);
        subframes += other.subframes;
        addLatency(other.worstLatency);
        return this;
    }

    Map<String, Object> data(String keyName, long key) {
        return control.addTo(JsonTree.of(
                keyName,
                key,
                "subframes",
                subframes,
                "blocks",
                blocks,
                "failed",
                failed,
                "formats",
                formats,
                "findings",
                findings,
                "worstLatency",
                worstLatency));
    }
}
