package io.harqline.simulator.internal.loop;

import io.harqline.simulator.internal.model.Alignment;
import io.harqline.simulator.internal.model.CellMoves;
import io.harqline.simulator.internal.model.CellTimetable;
import io.harqline.simulator.internal.model.RandomSource;
import io.harqline.simulator.internal.model.Timetable;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.model.UplinkSubframe;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Grants PUSCHs, answers them on the PHICH, and keeps an uplink SPS allocation on the primary cell (8.0, 8.3). */
final class UplinkScheduler {
    /** Shared between the cells, so that PUCCH keeps most subframes however many there are. */
    private static final double GRANT_LOAD = 0.25;

    private static final double CSI_REQUESTS = 0.1;
    private static final double ADAPTIVE_RETRANSMISSIONS = 0.25;
    private static final int MAX_TRANSMISSIONS = 4;
    private static final int SPS_PERIOD = 40;
    private static final int UL_INDEX_EARLY = 0b10;
    private static final int UL_INDEX_LATE = 0b01;
    /** Reaches from the oldest PUSCH without its PHICH to the furthest one granted. */
    private static final int RING = 2 * CellTimetable.MAX_UPLINK_DELAY + 2;

    private static final long NEVER = Long.MAX_VALUE;

    private final DownlinkScheduler downlink;
    private final Alignment alignment;
    private final SimulatedUe ue;
    private final RandomSource random;
    private final UplinkSubframe[] subframes = new UplinkSubframe[RING];
    /** By cell, from when a grant is owed for an SR or a failed PUSCH. */
    private long[] owedFrom;

    private Timetable timetable;

    private final int spsOffset;

    UplinkScheduler(
            Timetable timetable, DownlinkScheduler downlink, Alignment alignment, SimulatedUe ue, RandomSource random) {
        this.alignment = alignment;
        this.timetable = timetable;
        this.downlink = downlink;
        this.ue = ue;
        this.random = random;
        Arrays.setAll(subframes, slot -> new UplinkSubframe());
        owedFrom = new long[timetable.cells()];
        Arrays.fill(owedFrom, NEVER);
        int offset;
        do {
            offset = random.below(SPS_PERIOD);
        } while (!timetable.primary().isUplink(offset));
        spsOffset = offset;
    }

    /** The four subframes from {@code tti} on were received under the new positions already. */
    void reconfigure(long tti, Timetable next, CellMoves moves) {
        timetable = next;
        owedFrom = moves.move(Arrays.stream(owedFrom).boxed().toList(), () -> NEVER).stream()
                .mapToLong(from -> from)
                .toArray();
        for (long other = tti + CellTimetable.MIN_DELAY; other < tti + RING; other++) {
            at(other).move(moves);
        }
    }

    void schedule(long tti) {
        at(tti + CellTimetable.MAX_UPLINK_DELAY + 1).clear();
        for (int cell = 0; cell < timetable.cells() && alignment.isAligned(tti); cell++) {
            for (int k = CellTimetable.MIN_DELAY; k <= CellTimetable.MAX_UPLINK_DELAY && k <= tti; k++) {
                if (at(tti - k).wasHeard(cell) && timetable.cell(cell).phichDelay(tti - k) == k) {
                    answer(cell, tti - k, tti);
                }
            }
            int delay = timetable.cell(cell).puschDelay(tti);
            if (delay > 0
                    && !timetable.isInGap(tti)
                    && (owedFrom[cell] <= tti || random.chance(GRANT_LOAD / timetable.cells()))) {
                grant(cell, tti, delay);
            }
        }
        long puschTti = tti + CellTimetable.MIN_DELAY;
        if (isSpsOccasion(0, puschTti) && alignment.isAligned(puschTti)) {
            at(puschTti).transmission[0] = 1;
            ue.sendSpsPusch(puschTti);
        }
    }

    /** Notes the PUSCHs and the SR of an uplink subframe, and returns what is known of it. */
    UplinkSubframe receive(UplinkSignal signal, @Nullable CellMoves moves) {
        UplinkSubframe subframe = at(signal.tti);
        if (moves != null) {
            subframe.move(moves);
        }
        subframe.heard = signal.puschCells;
        if (signal.pucch.sr()) {
            owedFrom[0] = Math.min(owedFrom[0], signal.tti + CellTimetable.MIN_DELAY);
        }
        return subframe;
    }

    private void answer(int cell, long puschTti, long tti) {
        CellTimetable timing = timetable.cell(cell);
        UplinkSubframe past = at(puschTti);
        int iPhich = timing.iPhich(puschTti);
        boolean hasPhich = timing.hasPhich(tti, iPhich) && !timetable.isInGap(tti);
        boolean again = random.blockFails() && past.transmission[cell] < MAX_TRANSMISSIONS;
        int delay = timing.retransmissionDelay(tti, iPhich);
        if (again && hasPhich && delay > 0 && isFree(cell, tti + delay) && !random.chance(ADAPTIVE_RETRANSMISSIONS)) {
            at(tti + delay).transmission[cell] = (byte) (past.transmission[cell] + 1);
            ue.phichNack(cell, iPhich, tti + delay);
            return;
        }
        // An ACK before an adaptive retransmission keeps a UE that misses the grant from sending in the old place.
        if (hasPhich) {
            ue.phichAck(cell, iPhich);
        }
        if (again) {
            owedFrom[cell] = Math.min(owedFrom[cell], tti);
        }
    }

    private void grant(int cell, long tti, int delay) {
        CellTimetable timing = timetable.cell(cell);
        int ulIndex = timing.grantHasUlIndex() ? 1 + random.below(3) : 0;
        long late = tti + CellTimetable.MAX_UPLINK_DELAY;
        long first = ulIndex == UL_INDEX_LATE ? late : tti + delay;
        long last = ulIndex == (UL_INDEX_EARLY | UL_INDEX_LATE) ? late : first;
        if (!isFree(cell, first) || !isFree(cell, last)) {
            return;
        }
        owedFrom[cell] = NEVER;
        UplinkSubframe subframe = at(first);
        subframe.transmission[cell] = 1;
        at(last).transmission[cell] = 1;
        boolean csiRequest = subframe.csiRequestCell == UplinkSubframe.NO_CELL
                && !alignment.isReleased(tti)
                && random.chance(CSI_REQUESTS);
        if (csiRequest) {
            subframe.csiRequestCell = cell;
        }
        if (timing.grantHasDai()) {
            subframe.dai = subframe.grantedWithDai == 0 ? downlink.uplinkDai(tti, first) : subframe.dai;
            subframe.grantedWithDai |= 1 << cell;
        }
        ue.grant(cell, timing.grantHasDai() ? subframe.dai : 0, ulIndex, csiRequest, first, last);
    }

    private boolean isFree(int cell, long puschTti) {
        return at(puschTti).transmission[cell] == 0 && !isSpsOccasion(cell, puschTti);
    }

    private boolean isSpsOccasion(int cell, long puschTti) {
        return cell == 0 && puschTti % SPS_PERIOD == spsOffset;
    }

    private UplinkSubframe at(long tti) {
        return subframes[(int) (tti % RING)];
    }
}
