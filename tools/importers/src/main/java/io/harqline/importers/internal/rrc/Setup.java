package io.harqline.importers.internal.rrc;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.Phich;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.replay.internal.trace.ConfigWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A configuration at one moment, with what is needed to read the subframes under it. */
public final class Setup {
    /** The number of values of ServCellIndex. */
    public static final int CARRIERS = 8;

    /**
     * A serving cell.
     *
     * @param position its place in the trace's list of cells
     * @param carrier its ServCellIndex
     */
    public record Cell(
            int position,
            int carrier,
            int prb,
            CellTiming timing,
            Phich phich,
            @Nullable PeriodicCsi csi) {}

    public final UeConfig config;
    public final List<Cell> cells = new ArrayList<>();

    /** The configuration as a trace has it, by which a change is told from a repeat. */
    public final String text;

    /** {@code schedules} has each cell's periodic CSI, as far as it is known. */
    Setup(UeConfig config, IntFunction<@Nullable PeriodicCsi> schedules) {
        this.config = config;
        for (int i = 0; i < config.cells().size(); i++) {
            CellConfig cell = config.cells().get(i);
            // Only the timing of the PHICH is used, and that does not depend on Ng.
            Phich phich = Phich.of(config, i, Phich.Resource.ONE);
            cells.add(new Cell(
                    i, cell.sCellIndex().orElse(i), cell.prb(), new CellTiming(config, i), phich, schedules.apply(i)));
        }
        text = ConfigWriter.text(config);
    }

    /** Takes a configuration that the user gave, which does not say when CSI is due. */
    public static Setup given(UeConfig config) {
        return new Setup(config, cell -> null);
    }

    public Cell primary() {
        return cells.get(0);
    }

    public boolean isTdd() {
        return config.duplex() == Duplex.TDD;
    }

    /** Returns whether the configuration and the schedules of CSI are those of another. */
    public boolean hasSettingsOf(Setup other) {
        return text.equals(other.text)
                && cells.stream().allMatch(cell -> Objects.equals(cell.csi, other.cells.get(cell.position).csi));
    }

    /** Returns the cell with a ServCellIndex, or null. */
    public @Nullable Cell ofCarrier(int carrier) {
        return cells.stream()
                .filter(cell -> cell.carrier == carrier)
                .findFirst()
                .orElse(null);
    }
}
