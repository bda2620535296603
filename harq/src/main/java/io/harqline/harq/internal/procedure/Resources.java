package io.harqline.harq.internal.procedure;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import io.harqline.harq.internal.config.EpdcchResources;
import io.harqline.harq.internal.config.Plan;
import io.harqline.harq.internal.event.Event;
import io.harqline.harq.internal.reasons.ResourceSource;
import io.harqline.harq.internal.timing.AssociationSet;
import io.harqline.harq.internal.timing.CellTiming;
import io.harqline.harq.internal.timing.Frames;
import io.harqline.harq.internal.window.Reception;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.ImplicitResource;
import io.harqline.pucch.internal.SelectionTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Puts a decision's bits on their PUCCH resource and format, on one antenna port or two (10.1.2 to 10.1.5). */
public final class Resources {
    /** A list entry that is not configured. Results that wait through a reconfiguration can point at one. */
    static final int GONE = -100;

    private static final int ONE_PORT = Uci.NO_RESOURCE;
    private static final ResourceSource[] PDCCH_SOURCES = {ResourceSource.IMPLICIT, ResourceSource.SELECTION_LIST};

    private final ImplicitResource formula;
    private final EpdcchResources epdcchFormula;
    private final CellTiming primary;
    private final boolean selfScheduledSecondary;

    private final boolean tdd;
    private final boolean extendedPrefix;
    private final boolean twoPorts;
    private final int[] sps;
    private final int[] spsP1;
    private final int[] selection;
    private final int[] selectionP1;
    private final int[] format3;
    private final int[] format3P1;
    private final int sr;
    private final int srP1;
    private final int[] csi;
    private final int[] csiP1;
    private final int repetition;
    private final int repetitionP1;

    Resources(Plan plan) {
        UeConfig config = plan.config();
        primary = plan.timing(0);
        selfScheduledSecondary = plan.selectionListsNeeded() > 0;
        formula = plan.implicitResource();
        epdcchFormula = plan.epdcchResources();
        tdd = config.duplex() == Duplex.TDD;
        extendedPrefix = config.cyclicPrefix() == CyclicPrefix.EXTENDED;
        twoPorts = config.twoAntennaPortActivatedFormat1a1b();
        List<List<Integer>> lists = config.n1PucchAnCsLists();
        sps = firstPort(config.n1PucchAnPersistentList());
        spsP1 = secondPort(config.n1PucchAnPersistentListP1());
        selection = IntStream.range(0, 2)
                .flatMap(i -> Arrays.stream(firstPort(i < lists.size() ? lists.get(i) : List.of())))
                .toArray();
        selectionP1 = secondPort(config.n1PucchAnCsListP1());
        format3 = firstPort(config.n3PucchAnList());
        format3P1 = secondPort(config.n3PucchAnListP1());
        sr = config.srPucchResourceIndex().orElse(GONE);
        srP1 = config.srPucchResourceIndexP1().orElse(ONE_PORT);
        csi = config.cells().stream()
                .mapToInt(cell -> cell.cqiPucchResourceIndex().orElse(GONE))
                .toArray();
        csi[0] = config.cqiPucchResourceIndex().orElse(GONE);
        csiP1 = config.cells().stream()
                .mapToInt(cell -> cell.cqiPucchResourceIndexP1().orElse(ONE_PORT))
                .toArray();
        csiP1[0] = config.cqiPucchResourceIndexP1().orElse(ONE_PORT);
        repetition = config.n1PucchAnRep().orElse(GONE);
        repetitionP1 = twoPorts ? config.n1PucchAnRepP1().orElse(ONE_PORT) : ONE_PORT;
    }

    private static int[] firstPort(List<Integer> list) {
        return IntStream.range(0, 4)
                .map(i -> i < list.size() ? list.get(i) : GONE)
                .toArray();
    }

    private static int[] secondPort(List<Integer> list) {
        return IntStream.range(0, 4)
                .map(i -> i < list.size() ? list.get(i) : ONE_PORT)
                .toArray();
    }

    /** Returns the first ({@code offset} 0) or second resource that belongs to a reception, on antenna port 0. */
    public int of(Outcome out, int cell, int reception, int offset) {
        if (Reception.isSps(reception)) {
            out.source(ResourceSource.SPS, cell, reception, offset);
            return sps[Reception.tpc(reception)] + offset;
        }
        int implicit = implicit(out, cell, reception) + offset;
        if (!selfScheduledSecondary) {
            out.source(ResourceSource.IMPLICIT, cell, reception, offset);
            return implicit;
        }
        // Which cell a table picks is as good as random, so both resources are worked out in place of a branch.
        out.source(PDCCH_SOURCES[cell], cell, reception, offset);
        return implicit ^ ((implicit ^ selection[4 * offset + Reception.tpc(reception)]) & -cell);
    }

    private int implicit(Outcome out, int cell, int reception) {
        if (Reception.isEpdcch(reception)) {
            // One that was sent on a secondary cell has no set here.
            return cell != 0 && selfScheduledSecondary
                    ? GONE
                    : epdcchFormula.resource(
                            Reception.location(reception), Frames.subframe(out.tti() - Reception.delay(reception)));
        }
        if (!tdd) {
            return formula.fdd(Reception.location(reception));
        }
        // The PDCCH was sent on the primary cell, so that cell's list gives M and m.
        AssociationSet set = primary.set(out.window().subframe());
        return formula.tdd(Reception.location(reception), set.position(Reception.delay(reception)), set.size());
    }

    /** Sends format 1a or 1b on the resource of a reception of the primary cell. */
    public void sendFormat1(Outcome out, int reception) {
        int resource = of(out, 0, reception, 0);
        int resourceP1 = ONE_PORT;
        if (twoPorts) {
            resourceP1 = Reception.isSps(reception) ? spsP1[Reception.tpc(reception)] : resource + 1;
        }
        out.pucch.onPucch(format1(out.pucch), resource, resourceP1);
    }

    /** The same for the modes in which the standard defines no second port. */
    public void sendFormat1OnOnePort(Outcome out, int reception) {
        out.pucch.onPucch(format1(out.pucch), of(out, 0, reception, 0), ONE_PORT);
    }

    /** Sends the b(0)b(1) of a table entry. The second port's resource goes by the index that the table chose. */
    public void sendSelected(Outcome out, int entry, int resource) {
        out.pucch
                .setAck(SelectionTable.bits(entry), 2)
                .onPucch(PucchFormat.F1B, resource, selectionP1[SelectionTable.resourceIndex(entry)]);
    }

    /** Sends format 3 on the resource that a reception's ARI picks. */
    public void sendFormat3(Outcome out, int cell, int reception) {
        out.source(ResourceSource.FORMAT3_LIST, cell, reception, 0);
        int ari = Reception.ari(reception, cell);
        out.pucch.onPucch(PucchFormat.F3, format3[ari], format3P1[ari]);
    }

    public void sendOnSr(Outcome out) {
        out.source(ResourceSource.SR, 0, 0, 0);
        out.pucch
                .setSr(true, false)
                .onPucch(out.pucch.ackLength() == 0 ? PucchFormat.F1 : format1(out.pucch), sr, srP1);
    }

    /**
     * Sends on the resource of the cell whose report it is (7.2.2). With the extended prefix, HARQ-ACK is coded together
     * with the CSI on format 2 (10.1.1).
     */
    public void sendOnCsi(Outcome out, int cell) {
        out.source(ResourceSource.CSI, cell, 0, 0);
        int ackLength = extendedPrefix ? 0 : out.pucch.ackLength();
        out.pucch.onPucch(
                ackLength == 0 ? PucchFormat.F2 : ackLength == 1 ? PucchFormat.F2A : PucchFormat.F2B,
                csi[cell],
                csiP1[cell]);
    }

    /** Sends a repeat: on the SPS resources if {@code spsIndex} is not {@link Event#NO_SPS}, else on its own (10.1.4). */
    void sendRepeat(Outcome out, int spsIndex) {
        if (spsIndex == Event.NO_SPS) {
            out.source(ResourceSource.REPETITION, 0, 0, 0);
            out.pucch.onPucch(format1(out.pucch), repetition, repetitionP1);
        } else {
            sendFormat1(out, Reception.ofSps(spsIndex, 0));
        }
    }

    private static PucchFormat format1(Uci pucch) {
        return pucch.ackLength() == 1 ? PucchFormat.F1A : PucchFormat.F1B;
    }
}
