package io.harqline.importers.internal.qualcomm;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a log holds for one SIM, from a first pass. */
final class Inventory {
    /** A timestamp and the subframe that goes with it. */
    record Anchor(long millis, int time) {}

    private static final int MOST_VERSIONS = 8;

    /** For each kind of packet, how many of them hold a record. */
    private final Map<Packet, Long> counts = new EnumMap<>(Packet.class);

    private final Map<Packet, Set<String>> unknownVersions = new EnumMap<>(Packet.class);
    long unreadable;
    long pdcchs;

    @Nullable
    Anchor firstMessage;

    @Nullable
    Anchor firstDci;

    void add(Packet packet, Item item, byte[] body) {
        List<? extends ModemRecord> records;
        try {
            records = packet.read(body);
        } catch (Body.Unreadable e) {
            if (e.version.isEmpty()) {
                unreadable++;
            } else {
                Set<String> versions = unknownVersions.computeIfAbsent(packet, unused -> new TreeSet<>());
                if (versions.size() < MOST_VERSIONS) {
                    versions.add(e.version);
                }
            }
            return;
        }
        if (records.isEmpty()) {
            return;
        }
        counts.merge(packet, 1L, Long::sum);
        ModemRecord last = records.get(records.size() - 1);
        if (firstMessage == null
                && last instanceof ModemRecord.Rrc message
                && message.channel() != ModemRecord.Channel.BCCH) {
            firstMessage = new Anchor(item.millis(), last.time());
        } else if (firstDci == null && packet == Packet.PDCCH) {
            firstDci = new Anchor(item.millis(), last.time());
        }
    }

    long count(Packet packet) {
        return counts.getOrDefault(packet, 0L);
    }

    /** Returns how much of the log is this SIM's LTE traffic. */
    long weight() {
        return count(Packet.PDCCH) + count(Packet.PUCCH) + count(Packet.PUSCH) + unknownVersions.size();
    }

    /** Returns a sentence for each packet that has a version that is not known. */
    List<String> versionProblems() {
        return unknownVersions.entrySet().stream()
                .map(entry -> entry.getKey() + " has version " + String.join(" and ", entry.getValue())
                        + ", whose layout is not known")
                .toList();
    }

    /** Returns why no trace can be made, to follow the log's name; or null. */
    @Nullable
    String problem(boolean needsRrc) {
        boolean hasResults = count(Packet.PDSCH) + count(Packet.MAC) > 0;
        List<Packet> missing = Arrays.stream(Packet.values())
                .filter(packet -> count(packet) == 0)
                .filter(packet -> switch (packet) {
                    case RRC -> needsRrc;
                    case PDCCH, PUCCH -> true;
                    case PUSCH -> unknownVersions.containsKey(packet);
                    case PDSCH, MAC -> !hasResults;
                })
                .toList();
        if (missing.isEmpty()) {
            return null;
        }
        if (missing.stream().anyMatch(unknownVersions::containsKey)) {
            return " cannot be imported: " + String.join("; ", versionProblems());
        }
        return " lacks packets that the import needs; log an LTE connection with these enabled: "
                + missing.stream().map(Packet::toString).collect(Collectors.joining(", "));
    }
}
