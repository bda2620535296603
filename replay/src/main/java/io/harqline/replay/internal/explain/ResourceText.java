package io.harqline.replay.internal.explain;

import io.harqline.harq.internal.AssociationSet;
import io.harqline.harq.internal.Outcome;
import io.harqline.harq.internal.Reception;
import io.harqline.harq.internal.ResourceSource;
import io.harqline.pucch.Uci;
import io.harqline.pucch.internal.ImplicitResource;
import java.util.ArrayList;
import java.util.List;

/** Where the PUCCH resource came from, with the numbers filled in. */
final class ResourceText {
    private ResourceText() {}

    static List<String> lines(Outcome outcome) {
        Uci pucch = outcome.pucch();
        if (!pucch.isSent()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(firstPort(outcome, pucch.resource()));
        if (pucch.resourceP1() != Uci.NO_RESOURCE) {
            boolean follows = outcome.table() == null && outcome.source() == ResourceSource.IMPLICIT;
            lines.add("antenna port 1: " + pucch.resourceP1()
                    + (follows ? ", the next resource" : ", as configured for that port"));
        }
        return lines;
    }

    private static List<String> firstPort(Outcome outcome, int resource) {
        int reception = outcome.sourceReception();
        int tpc = Reception.tpc(reception);
        String plusOne = outcome.sourceOffset() == 1 ? " + 1" : "";
        String pdcch = "the PDCCH for cell " + outcome.sourceCell() + " in subframe "
                + (outcome.tti() - Reception.delay(reception));
        return switch (outcome.source()) {
            case IMPLICIT -> implicit(outcome, pdcch, plusOne, resource);
            case SPS ->
                List.of("n1Sps[" + tpc + "]" + plusOne + " = " + resource
                        + ", by the tpc of the SPS activation (Table 9.2-2)");
            case SELECTION_LIST ->
                List.of("n1Cs[" + outcome.sourceOffset() + "][" + tpc + "] = " + resource + ", by the tpc of " + pdcch);
            case FORMAT3_LIST -> List.of("n3[" + tpc + "] = " + resource + ", by the tpc (ARI) of " + pdcch);
            case SR -> List.of("sr.resource = " + resource);
            case CSI ->
                List.of((outcome.sourceCell() == 0 ? "" : "cells[" + outcome.sourceCell() + "].") + "csi.resource = "
                        + resource);
            case REPETITION -> List.of("repetition.n1 = " + resource);
            case NONE -> List.of();
        };
    }

    private static List<String> implicit(Outcome outcome, String pdcch, String plusOne, int resource) {
        int nCce = Reception.nCce(outcome.sourceReception());
        String sum = nCce + plusOne + " + " + outcome.plan().config().n1PucchAn() + " = " + resource;
        if (!outcome.plan().isTdd()) {
            return List.of("from " + pdcch, "nCce" + plusOne + " + N1 = " + sum);
        }
        ImplicitResource formula = outcome.plan().resources().formula();
        AssociationSet set = new CellView(outcome, 0).set();
        int m = set.position(Reception.delay(outcome.sourceReception()));
        int c = formula.block(nCce);
        return List.of(
                "from " + pdcch + ": M = " + set.size() + ", m = " + m + ", c = " + c,
                "(M - m - 1) * N_c + m * N_c+1 + nCce" + plusOne + " + N1 = " + (set.size() - m - 1) + " * "
                        + formula.blockStart(c) + " + " + m + " * " + formula.blockStart(c + 1) + " + " + sum);
    }
}
