package io.harqline.importers.internal.rrc;

import io.harqline.harq.ConfigException;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Adds measurement gaps and SRS to a configuration. HARQ-ACK can be compared without them, so a setting that is refused
 * or incomplete is left out alone.
 */
final class ControlSettings {
    /** What was left out, and why. */
    final List<String> problems = new ArrayList<>();

    /** Whether the UE has gaps that the configuration lacks. */
    boolean lacksGaps;

    private final Supplier<UeConfig.Builder> base;
    private Consumer<UeConfig.Builder> accepted = config -> {};
    private UeConfig config;

    /**
     * Starts from all the other settings, of which {@code base} gives a new builder each time.
     *
     * @throws ConfigException if the standard does not allow those
     */
    ControlSettings(Supplier<UeConfig.Builder> base) {
        this.base = base;
        config = base.get().build();
    }

    UeConfig config() {
        return config;
    }

    /** Takes a MeasGapConfig, which may be absent or a release. */
    void addGaps(RrcNode choice) {
        RrcNode setup = choice.get("setup");
        if (setup.isPresent()) {
            lacksGaps = !add(
                    "the measurement gaps are left out, and silence is not compared",
                    next -> next.measGap(gaps(setup)));
        }
    }

    private static MeasGapConfig gaps(RrcNode setup) {
        for (int pattern = 0; pattern <= 1; pattern++) {
            RrcNode offset = setup.get("gapOffset").get("gp" + pattern);
            if (offset.isPresent()) {
                return new MeasGapConfig(pattern, offset.number());
            }
        }
        throw new InputException("gapOffset is neither gp0 nor gp1, the patterns of Release 11");
    }

    /** Takes SoundingRS-UL-ConfigCommon and -Dedicated. The UE's part means nothing without the cell's. */
    void addSrs(RrcNode common, RrcNode dedicated) {
        RrcNode cell = common.get("setup");
        RrcNode index = dedicated.get("setup").get("srs-ConfigIndex");
        if (cell.isPresent()
                && add("SRS is left out", next -> next.srs(srs(cell)))
                && dedicated.get("setup").isPresent()) {
            add("this UE's SRS is left out", next -> next.srs(srs(cell).withConfigIndex(index.number())));
        }
    }

    private static SrsConfig srs(RrcNode cell) {
        return SrsConfig.of(
                cell.get("srs-SubframeConfig").number(),
                cell.get("ackNackSRS-SimultaneousTransmission").isTrue());
    }

    private boolean add(String consequence, Consumer<UeConfig.Builder> setting) {
        try {
            UeConfig.Builder next = base.get();
            accepted.andThen(setting).accept(next);
            config = next.build();
            accepted = accepted.andThen(setting);
            return true;
        } catch (ConfigException | InputException e) {
            problems.add(consequence + ": " + e.getMessage());
            return false;
        }
    }
}
