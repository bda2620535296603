package io.harqline.replay.internal.parse;

import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.trace.Words;
import java.util.LinkedHashMap;
import java.util.Map;

/** Reads the measurement gaps, SRS and power control of a {@code config} line. */
final class ControlConfigs {
    private ControlConfigs() {}

    static void read(ConfigObject line, UeConfig.Builder config) {
        if (line.has("measGap")) {
            ConfigObject gaps = line.object("measGap", "gapPattern", "gapOffset");
            config.measGap(new MeasGapConfig(gaps.number("gapPattern"), gaps.number("gapOffset")));
        }
        if (line.has("srs")) {
            ConfigObject srs =
                    line.object("srs", "subframeConfig", "ackNackSrsSimultaneousTransmission", "configIndex");
            SrsConfig ofCell =
                    SrsConfig.of(srs.number("subframeConfig"), srs.flag("ackNackSrsSimultaneousTransmission"));
            config.srs(srs.has("configIndex") ? ofCell.withConfigIndex(srs.number("configIndex")) : ofCell);
        }
        if (line.has("powerControl")) {
            config.powerControl(
                    power(line.object("powerControl", "p0NominalPucch", "p0UePucch", "pMin", "deltaF", "deltaTxD")));
        }
    }

    private static PowerControlConfig power(ConfigObject object) {
        PowerControlConfig power = PowerControlConfig.of(object.number("p0NominalPucch"), object.number("p0UePucch"));
        power = object.has("pMin") ? power.withPMin(object.number("pMin")) : power;
        for (var delta : byFormat(object, "deltaF", Words.DELTA_F).entrySet()) {
            power = power.withDeltaF(delta.getKey(), delta.getValue());
        }
        for (var delta : byFormat(object, "deltaTxD", Words.DELTA_TX_D).entrySet()) {
            power = power.withDeltaTxD(delta.getKey(), delta.getValue());
        }
        return power;
    }

    private static <E> Map<E, Integer> byFormat(ConfigObject parent, String name, Words<E> formats) {
        Map<E, Integer> values = new LinkedHashMap<>();
        if (parent.has(name)) {
            ConfigObject object = parent.object(name, formats.names().toArray(String[]::new));
            formats.values().forEach(format -> object.ifNumber(formats.name(format), db -> values.put(format, db)));
        }
        return values;
    }
}
