package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.internal.timing.CsiTables;
import io.harqline.harq.internal.timing.SrOpportunities;
import io.harqline.importers.internal.rrc.PeriodicCsi;
import io.harqline.importers.internal.rrc.PucchSettings;
import io.harqline.importers.internal.rrc.RrcState;
import io.harqline.importers.internal.rrc.ServingCell;
import io.harqline.pucch.PucchFormat;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a UE did under one configuration, from which the settings follow that the log does not state. */
final class DedicatedEvidence {
    /** Its place is that of the carrier. The value is the transmission mode that a DCI format of two blocks shows. */
    private final int[] twoBlockMode = new int[Subframe.CARRIERS];

    private final Occasions sr = new Occasions();
    private final Map<Integer, Occasions> csi = new TreeMap<>();
    private final Votes ackLengths = new Votes();
    private int carriers = 1;
    private boolean ackWithCsi;
    private boolean format3;

    void add(Subframe subframe) {
        for (int carrier = 0; carrier < Subframe.CARRIERS; carrier++) {
            Assignment assignment = subframe.assignments[carrier];
            if (assignment != null && assignment.result() != null) {
                carriers |= 1 << carrier;
                twoBlockMode[carrier] =
                        !assignment.mayHaveTwoBlocks() ? twoBlockMode[carrier] : assignment.format.equals("2a") ? 3 : 4;
            }
            if (subframe.puschs[carrier] != null) {
                carriers |= 1 << carrier;
                add(subframe.tti + 4, subframe.puschs[carrier]);
            }
        }
        add(subframe.tti + 4, subframe.pucch);
    }

    private void add(long tti, @Nullable Transmission sent) {
        if (sent == null) {
            return;
        }
        boolean onCsiResource =
                sent.format == PucchFormat.F2 || sent.format == PucchFormat.F2A || sent.format == PucchFormat.F2B;
        if (sent.sr) {
            sr.add(tti);
        }
        if (sent.sr && !onCsiResource && sent.format != null && sent.format != PucchFormat.F3) {
            sr.resource.add(sent.resource);
        }
        if (sent.csi != null) {
            Occasions reports = csi.computeIfAbsent(Math.max(0, sent.csi.carrier()), carrier -> new Occasions());
            if (sent.csi.cqi() != NONE) {
                reports.add(tti);
            }
            if (onCsiResource) {
                reports.resource.add(sent.resource);
            }
        }
        if (sent.ackLength > 0 && !sent.sr && !onCsiResource) {
            ackLengths.add(sent.ackLength);
        }
        ackWithCsi |= onCsiResource && sent.ackLength > 0;
        format3 |= sent.format == PucchFormat.F3;
    }

    /** Sets what {@code rrc} lacks, and names each such setting in {@code inferred}. Its primary cell's broadcast is known. */
    void complete(RrcState rrc, ResourceEvidence.Values resources, Set<String> inferred) {
        boolean tdd = rrc.cell(0).common.isTdd();
        int ackLength = ackLengths.winner(0);
        // With channel selection the log has a bit for each block of both cells, also if only the primary is scheduled.
        boolean unscheduledCell =
                !tdd && carriers == 1 && ackLength > blocks(0) && (ackLength > 2 || twoBlockMode[0] == 0) && !format3;
        int cells = unscheduledCell ? 0b11 : carriers;
        for (int carrier = 0; carrier < Subframe.CARRIERS; carrier++) {
            if ((cells >> carrier & 1) != 0) {
                boolean twoBlocks = carrier > 0 && !tdd && Integer.bitCount(cells) == 2 && ackLength - blocks(0) == 2;
                completeCell(rrc, carrier, Math.max(twoBlockMode[carrier], twoBlocks ? 3 : 0), inferred);
                completeCsi(rrc.cell(carrier), carrier, tdd, inferred);
            }
        }
        if (!rrc.pucch().hasSr() && !sr.isEmpty()) {
            int index = SrOpportunities.configIndex(
                    sr.pattern().period(), sr.pattern().offset());
            rrc.pucch().setSr(sr.resource.winner(0), index);
            inferred.add("SR resource " + sr.resource.winner(0) + " with sr-ConfigIndex " + index);
        }
        if (!rrc.pucch().hasPucchFormat()) {
            completeMode(rrc.pucch(), Integer.bitCount(cells), tdd && ackLength > blocks(0), resources, inferred);
        }
    }

    private int blocks(int carrier) {
        return twoBlockMode[carrier] == 0 ? 1 : 2;
    }

    private static void completeCell(RrcState rrc, int carrier, int mode, Set<String> inferred) {
        ServingCell cell = rrc.cell(carrier);
        cell.tuned = true;
        if (cell.common.prb() == NONE) {
            cell.common = rrc.cell(0).common;
            inferred.add("a secondary cell with cc=" + carrier);
        }
        if (cell.transmissionMode == NONE) {
            cell.transmissionMode = mode == 0 ? NONE : mode;
            inferred.add((mode == 0 ? "one transport block" : "two transport blocks")
                    + (carrier == 0 ? "" : " on cc=" + carrier));
        }
    }

    private void completeCsi(ServingCell cell, int carrier, boolean tdd, Set<String> inferred) {
        Occasions reports = csi.get(carrier);
        PeriodicCsi known = cell.csi;
        if (known == null && reports != null) {
            int index = reports.isEmpty()
                    ? NONE
                    : CsiTables.configIndex(
                            reports.pattern().period(), reports.pattern().offset(), tdd);
            known = PeriodicCsi.wideband(reports.resource.winner(0), index);
            inferred.add(
                    "CSI resource " + known.resource() + (index == NONE ? "" : " with cqi-pmi-ConfigIndex " + index)
                            + (carrier == 0 ? "" : " on cc=" + carrier));
        }
        if (known != null) {
            boolean simultaneous = ackWithCsi || known.simultaneousWithAck();
            cell.csi = known.withSimultaneousAck(simultaneous);
            inferred.add("simultaneousAckNackAndCQI " + simultaneous);
        }
    }

    private void completeMode(
            PucchSettings pucch,
            int cells,
            boolean bitForEachSubframe,
            ResourceEvidence.Values resources,
            Set<String> inferred) {
        if (format3 || cells > 2) {
            pucch.setFormat3(resources.n3());
            inferred.add("format 3 with the resources " + Arrays.toString(resources.n3()));
        } else if (cells == 2) {
            pucch.setChannelSelection(resources.selectionLists());
            inferred.add("channel selection with the resources "
                    + Arrays.deepToString(resources.selectionLists().toArray()));
        } else if (bitForEachSubframe) {
            pucch.setMultiplexing();
            inferred.add("HARQ-ACK multiplexing");
        }
    }
}
