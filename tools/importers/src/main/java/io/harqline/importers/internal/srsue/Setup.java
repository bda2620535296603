package io.harqline.importers.internal.srsue;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.harqline.harq.Phich;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.replay.internal.trace.TraceWriter;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A configuration at one moment, with what is needed to read the subframes under it. */
final class Setup {
    /**
     * A serving cell.
     *
     * @param position its place in the trace's list of cells
     * @param carrier the log's {@code cc}, which is its ServCellIndex
     */
    record Cell(
            int position,
            int carrier,
            int prb,
            CellTiming timing,
            Phich phich,
            @Nullable PeriodicCsi csi) {}

    final UeConfig config;
    final List<Cell> cells = new ArrayList<>();

    /** The configuration as a trace has it, by which a change is told from a repeat. */
    final String text;

    Setup(UeConfig config, List<Integer> carriers, List<ServingCell> servingCells) {
        this.config = config;
        for (int i = 0; i < carriers.size(); i++) {
            // Only the timing of the PHICH is used, and that does not depend on Ng.
            Phich phich = Phich.of(config, i, Phich.Resource.ONE);
            ServingCell cell = servingCells.get(i);
            cells.add(new Cell(i, carriers.get(i), cell.common.prb(), new CellTiming(config, i), phich, cell.csi));
        }
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        TraceWriter writer = new TraceWriter(line);
        writer.config(0, 0, config);
        writer.finish();
        text = line.toString(UTF_8);
    }
}
