package io.harqline.explain.internal.text;

import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.ResourceOrigin;
import io.harqline.harq.internal.reasons.ResourceSource;
import io.harqline.pucch.Uci;
import java.util.ArrayList;
import java.util.List;

/** Where the PUCCH resource came from, with the numbers filled in. */
final class ResourceText {
    private ResourceText() {}

    static List<String> lines(Reasons reasons) {
        Uci pucch = reasons.decision().pucch();
        if (!pucch.isSent()) {
            return List.of();
        }
        List<String> lines = new ArrayList<>(firstPort(reasons, pucch.resource()));
        if (pucch.resourceP1() != Uci.NO_RESOURCE) {
            boolean follows = reasons.row() == null && reasons.resource().source() == ResourceSource.IMPLICIT;
            lines.add("antenna port 1: " + pucch.resourceP1()
                    + (follows ? ", the next resource" : ", as configured for that port"));
        }
        return lines;
    }

    private static List<String> firstPort(Reasons reasons, int resource) {
        ResourceOrigin origin = reasons.resource();
        int tpc = origin.tpc();
        String plusOne = origin.offset() == 1 ? " + 1" : "";
        Received.OnEpdcch epdcch = origin.epdcch();
        ResourceOrigin.EpdcchTerms terms = origin.epdcchTerms();
        String pdcch = (epdcch == null ? "the PDCCH" : "the EPDCCH") + " for cell " + origin.cell() + " in subframe "
                + origin.tti();
        return switch (origin.source()) {
            case IMPLICIT ->
                epdcch != null && terms != null
                        ? new EpdcchText(reasons, epdcch, terms).lines(pdcch, plusOne, resource)
                        : implicit(reasons, pdcch, plusOne, resource);
            case SPS ->
                List.of("n1Sps[" + tpc + "]" + plusOne + " = " + resource
                        + ", by the tpc of the SPS activation (Table 9.2-2)");
            case SELECTION_LIST ->
                List.of("n1Cs[" + origin.offset() + "][" + tpc + "] = " + resource + ", by the tpc of " + pdcch);
            // Only an EPDCCH for the primary cell has its ARI in the resource offset field (10.1.3.2.2).
            case FORMAT3_LIST ->
                List.of(
                        epdcch != null && origin.cell() == 0
                                ? "n3[" + epdcch.aro() + "] = " + resource + ", by the aro (ARI) of " + pdcch
                                : "n3[" + tpc + "] = " + resource + ", by the tpc (ARI) of " + pdcch);
            case SR -> List.of("sr.resource = " + resource);
            case CSI ->
                List.of((origin.cell() == 0 ? "" : "cells[" + origin.cell() + "].") + "csi.resource = " + resource);
            case REPETITION -> List.of("repetition.n1 = " + resource);
            case NONE -> List.of();
        };
    }

    private static List<String> implicit(Reasons reasons, String pdcch, String plusOne, int resource) {
        String sum =
                reasons.resource().nCce() + plusOne + " + " + reasons.config().n1PucchAn() + " = " + resource;
        ResourceOrigin.TddTerms terms = reasons.resource().terms();
        if (terms == null) {
            return List.of("from " + pdcch, "nCce" + plusOne + " + N1 = " + sum);
        }
        int m = terms.position();
        return List.of(
                "from " + pdcch + ": M = " + terms.size() + ", m = " + m + ", c = " + terms.c(),
                "(M - m - 1) * N_c + m * N_c+1 + nCce" + plusOne + " + N1 = " + (terms.size() - m - 1) + " * "
                        + terms.low() + " + " + m + " * " + terms.high() + " + " + sum);
    }
}
