package io.harqline.importers.internal.qualcomm;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The records that are not yet written, by subframe, and what is known of those that the log lacks. */
final class RecentRecords {
    private static final ModemSubframe EMPTY = new ModemSubframe();
    private static final long OPEN = Long.MAX_VALUE;

    /** Subframes whose records may have been in a damaged packet. */
    private static final class Hole {
        final long first;
        long last = OPEN;

        Hole(long first) {
            this.first = first;
        }
    }

    private final NavigableMap<Long, ModemSubframe> subframes = new TreeMap<>();
    private final Inventory inventory;
    private final Map<Packet, Long> seen = new EnumMap<>(Packet.class);
    private final Map<Packet, Long> newest = new EnumMap<>(Packet.class);
    private final Map<Packet, Deque<Hole>> holes = new EnumMap<>(Packet.class);

    RecentRecords(Inventory inventory) {
        this.inventory = inventory;
        for (Packet packet : Packet.values()) {
            holes.put(packet, new ArrayDeque<>());
        }
    }

    ModemSubframe open(long tti) {
        return subframes.computeIfAbsent(tti, unused -> new ModemSubframe());
    }

    ModemSubframe at(long tti) {
        return subframes.getOrDefault(tti, EMPTY);
    }

    /** Returns those with records after {@code tti}, up to {@code reach} later. */
    NavigableMap<Long, ModemSubframe> after(long tti, int reach) {
        return subframes.subMap(tti, false, tti + reach, true);
    }

    /** Returns the first subframe with records from {@code tti} on, or {@link Long#MAX_VALUE}. */
    long next(long tti) {
        Long next = subframes.ceilingKey(tti);
        return next == null ? Long.MAX_VALUE : next;
    }

    void dropBefore(long tti) {
        subframes.headMap(tti).clear();
        holes.values().forEach(list -> {
            while (!list.isEmpty() && list.getFirst().last < tti) {
                list.removeFirst();
            }
        });
    }

    /** Counts a packet that has records. */
    void onPacket(Packet packet) {
        seen.merge(packet, 1L, Long::sum);
    }

    void onRecord(Packet packet, long tti) {
        Hole hole = holesOf(packet).peekLast();
        if (hole != null && hole.last == OPEN) {
            hole.last = tti;
        }
        newest.merge(packet, tti, Math::max);
    }

    /** Packets of one kind come in order, so a lost one held the records between its neighbours'. */
    void onLost(Packet packet) {
        Hole hole = holesOf(packet).peekLast();
        if (hasAny(packet) && (hole == null || hole.last != OPEN)) {
            holesOf(packet).add(new Hole(newest.getOrDefault(packet, Long.MIN_VALUE)));
        }
    }

    private Deque<Hole> holesOf(Packet packet) {
        return Objects.requireNonNull(holes.get(packet));
    }

    /** Returns whether records of a kind may be lost in any of some subframes. */
    boolean mayLack(Packet packet, long first, long last) {
        return holesOf(packet).stream().anyMatch(hole -> hole.first <= last && hole.last >= first);
    }

    boolean hasAny(Packet packet) {
        return inventory.count(packet) > 0;
    }

    /** Buffers are not flushed when logging stops, so each kind of packet ends at another subframe. */
    boolean hasEnded(Packet packet, long tti) {
        return seen.getOrDefault(packet, 0L) == inventory.count(packet)
                && tti > newest.getOrDefault(packet, Long.MIN_VALUE);
    }
}
