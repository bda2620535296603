package io.harqline.explain.internal.text;

import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.internal.reasons.CellReceptions;
import io.harqline.harq.internal.reasons.Reasons;
import io.harqline.harq.internal.reasons.Received;
import io.harqline.harq.internal.reasons.ResourceOrigin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The formula of an EPDCCH's PUCCH resource with its numbers (10.1.2.1, 10.1.3.1). */
record EpdcchText(Reasons reasons, Received.OnEpdcch epdcch, ResourceOrigin.EpdcchTerms terms) {
    /** {@code source} names the EPDCCH. */
    List<String> lines(String source, String plusOne, int resource) {
        EpdcchSetConfig set = terms.set();
        boolean localised = set.transmissionType() == EpdcchSetConfig.TransmissionType.LOCALISED;
        int inPair = terms.eccesInPair();
        int nPrime = terms.base() % inPair;
        List<String> lines = new ArrayList<>();
        lines.add("from " + source + ": set " + epdcch.set() + ", "
                + set.transmissionType().name().toLowerCase(Locale.ROOT) + ", " + set.numberPrbPairs() + " PRB pairs"
                + (reasons.isTdd() ? ", m = " + m() : ""));
        lines.add((localised ? "floor(nEcce / N_RB_ECCE) * N_RB_ECCE + n'" : "nEcce") + plusOne
                + (m() > 0 ? " + sum" : "")
                + " + delta_ARO + N_e1 = "
                + (localised
                        ? "floor(" + epdcch.nEcce() + " / " + inPair + ") * " + inPair + " + " + nPrime
                        : epdcch.nEcce())
                + plusOne + (m() > 0 ? Numbers.plus(sumFrom(0)) : "") + Numbers.plus(terms.deltaAro())
                + Numbers.plus(set.pucchResourceStartOffset()) + " = " + resource);
        if (localised) {
            lines.add("  N_RB_ECCE = " + inPair + " ECCEs in a PRB pair of that subframe (TS 36.211 Table 6.8A.1-1)");
            lines.add("  n' = " + nPrime + ", by antenna port " + epdcch.antennaPort() + " (TS 36.211 Table 6.8A.5-1)");
        }
        if (m() > 0) {
            lines.add("  sum = " + (m() == 1 ? "" : joined(terms.earlierEcces(), " + ") + " = ") + sumFrom(0)
                    + ", the set's ECCEs before it in the list K, in " + subframesFrom(0));
        }
        lines.add("  delta_ARO = " + offset());
        lines.add("  N_e1 = " + set.pucchResourceStartOffset() + ", the set's pucchResourceStartOffset");
        return lines;
    }

    private int m() {
        return terms.earlierEcces().size();
    }

    private String offset() {
        String field =
                terms.deltaAro() + ", by aro " + epdcch.aro() + " (Table " + (m() == 0 ? "10.1.2.1-1)" : "10.1.3.1-2)");
        if (m() == 0 || epdcch.aro() == 0 || epdcch.aro() == 3) {
            return field;
        }
        int first = epdcch.aro() == 1 ? 0 : m() - (m() + 2) / 3;
        return Numbers.sum(-sumFrom(first), terms.deltaAro() + sumFrom(first)) + " = " + field
                + ", which takes off the ECCEs of " + subframesFrom(first);
    }

    private int sumFrom(int position) {
        return terms.earlierEcces().stream()
                .skip(position)
                .mapToInt(Integer::intValue)
                .sum();
    }

    private String subframesFrom(int position) {
        List<Long> subframes = reasons.cell(0).subframes().stream()
                .filter(subframe -> subframe.position() >= position && subframe.position() < m())
                .sorted(Comparator.comparingInt(CellReceptions.Subframe::position))
                .map(CellReceptions.Subframe::tti)
                .toList();
        return (subframes.size() == 1 ? "subframe " : "subframes ") + joined(subframes, ", ");
    }

    private static String joined(List<? extends Number> numbers, String joint) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(joint));
    }
}
