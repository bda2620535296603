package io.harqline.importers.internal.rrc;

import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.CsiSchedule;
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
     * @param reports when its own periodic CSI is due; null if it has none, or that is not known
     */
    public record Cell(
            int position,
            int carrier,
            int prb,
            CellTiming timing,
            Phich phich,
            @Nullable PeriodicCsi csi,
            @Nullable CsiSchedule reports) {
        /** Returns how many bits stand in for its report that is due: 1 for an RI, 4 for a CQI, or 0 if none is. */
        public int csiBitsDue(long tti) {
            CsiSchedule.Report report = reports == null ? null : reports.due(tti);
            return report == null ? 0 : report.type() == CsiSchedule.Type.RI ? 1 : 4;
        }
    }

    public final UeConfig config;
    public final List<Cell> cells = new ArrayList<>();

    /** The configuration as a trace has it, by which a change is told from a repeat. */
    public final String text;

    /** A warning for each setting that the log has, and that is left out. */
    public final List<String> problems = new ArrayList<>();

    /** Whether the UE has measurement gaps that {@link #config} lacks. */
    public final boolean lacksGaps;

    /** Whether a DCI for any cell may come on EPDCCH. */
    public final boolean hasEpdcch;

    Setup(ControlSettings control, List<ServingCell> settings) {
        this(
                control.config(),
                cell -> settings.get(cell).csi,
                control.lacksGaps,
                settings.stream().anyMatch(cell -> cell.hasEpdcch));
        problems.addAll(control.problems);
    }

    /** {@code schedules} has each cell's periodic CSI, as far as it is known. */
    private Setup(UeConfig config, IntFunction<@Nullable PeriodicCsi> schedules, boolean lacksGaps, boolean hasEpdcch) {
        this.config = config;
        this.lacksGaps = lacksGaps;
        this.hasEpdcch = hasEpdcch;
        for (int i = 0; i < config.cells().size(); i++) {
            CellConfig cell = config.cells().get(i);
            // Only the timing of the PHICH is used, and that does not depend on Ng.
            Phich phich = Phich.of(config, i, Phich.Resource.ONE);
            PeriodicCsi csi = schedules.apply(i);
            cells.add(new Cell(
                    i,
                    cell.sCellIndex().orElse(i),
                    cell.prb(),
                    new CellTiming(config, i),
                    phich,
                    csi,
                    reports(i, csi)));
        }
        text = ConfigWriter.text(config);
    }

    private @Nullable CsiSchedule reports(int cell, @Nullable PeriodicCsi csi) {
        if (csi == null || csi.cqiIndex() == RrcNode.NONE) {
            return null;
        }
        try {
            return CsiSchedule.of(config).with(cell, csi.timing());
        } catch (ConfigException e) {
            problems.add("periodic CSI is stated only where the UE sent it: " + e.getMessage());
            return null;
        }
    }

    /** Takes a configuration that the user gave, which does not say when CSI is due. */
    public static Setup given(UeConfig config) {
        return new Setup(config, cell -> null, false, !config.epdcchSets().isEmpty());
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
                && lacksGaps == other.lacksGaps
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
