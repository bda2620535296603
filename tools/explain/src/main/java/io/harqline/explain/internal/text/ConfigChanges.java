package io.harqline.explain.internal.text;

import io.harqline.harq.UeConfig;
import io.harqline.replay.internal.io.Json;
import io.harqline.replay.internal.trace.ConfigWriter;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What differs between two configurations, in words. */
final class ConfigChanges {
    /** Other fields keep the names that they have in a trace. */
    private static final Map<String, String> NAMES = Map.of(
            "n1PucchAn",
            "n1PUCCH-AN",
            "n1Sps",
            "n1PUCCH-AN-PersistentList",
            "n1Cs",
            "n1PUCCH-AN-CS-List",
            "n3",
            "n3PUCCH-AN-List",
            "sr",
            "the SR setting",
            "csi",
            "the CSI setting",
            "cells",
            "the list of cells");

    private ConfigChanges() {}

    static List<String> between(UeConfig before, UeConfig after) {
        Map<?, ?> old = (Map<?, ?>) Json.tree(ConfigWriter.text(before));
        Map<?, ?> now = (Map<?, ?>) Json.tree(ConfigWriter.text(after));
        return Stream.concat(old.keySet().stream(), now.keySet().stream())
                .map(String::valueOf)
                .distinct()
                .filter(field -> !Objects.equals(old.get(field), now.get(field)))
                .map(field -> NAMES.getOrDefault(field, field) + " went from " + value(old.get(field), now.get(field))
                        + " to " + value(now.get(field), old.get(field)))
                .toList();
    }

    /** A trace leaves out a flag that is false. */
    private static String value(@Nullable Object value, @Nullable Object other) {
        return value != null ? value.toString() : other instanceof Boolean ? "false" : "none";
    }
}
