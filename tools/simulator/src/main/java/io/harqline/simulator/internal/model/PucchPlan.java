package io.harqline.simulator.internal.model;

import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.Uci;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;

/** Where the eNB expects PUCCH: the resources that RRC gave out, and those that follow from a DCI's place. */
public final class PucchPlan {
    public static final int NONE = Uci.NO_RESOURCE;

    private final UeConfig config;
    private final EpdcchPlan epdcch;
    private final CellTimetable primary;
    private final BitSet givenOut = new BitSet();

    public PucchPlan(UeConfig config, Timetable timetable) {
        this.config = config;
        primary = timetable.primary();
        epdcch = new EpdcchPlan(config, primary);
        config.srPucchResourceIndex().ifPresent(givenOut::set);
        config.n1PucchAnCsLists().forEach(list -> list.forEach(givenOut::set));
        // FDD channel selection also uses the resource after that of SPS.
        config.n1PucchAnPersistentList().forEach(resource -> givenOut.set(resource, resource + 2));
    }

    /** Returns N_c of 10.1.3.1, which is about the number of CCEs in a control region of c symbols. */
    public static int cces(int prb, int symbols) {
        return Math.max(0, prb * (12 * symbols - 4) / 36);
    }

    public EpdcchPlan epdcch() {
        return epdcch;
    }

    /** Returns the resource for a DCI; none if it is on a secondary cell. */
    public int implicit(long tti, DciLocation dci) {
        if (!dci.onPrimary) {
            return NONE;
        }
        return dci.isEpdcch() ? epdcch.resource(tti, dci) : implicit(tti, dci.first);
    }

    /** Returns the resource for a PDCCH on the primary cell (10.1.2.1, 10.1.3.1). */
    public int implicit(long tti, int nCce) {
        if (config.duplex() == Duplex.FDD) {
            return nCce + config.n1PucchAn();
        }
        int prb = config.cells().get(0).prb();
        int c = 0;
        while (nCce >= cces(prb, c + 1)) {
            c++;
        }
        // Each subframe of the window has a block for its CCEs N_c to N_c+1, after the blocks of every lower c.
        int low = cces(prb, c);
        int blockStart = primary.windowSize(tti + primary.ackDelay(tti)) * low
                + primary.position(tti) * (cces(prb, c + 1) - low);
        return blockStart + nCce - low + config.n1PucchAn();
    }

    /** Returns whether RRC gave out this format 1 resource or the next, which channel selection may use too. */
    public boolean clashes(int implicit) {
        return givenOut.get(implicit) || givenOut.get(implicit + 1);
    }

    /** Returns how many values the TPC field of an SPS activation can take; 0 without SPS. */
    public int spsChoices() {
        return choices(config.n1PucchAnPersistentList(), config.n1PucchAnPersistentListP1());
    }

    /** Returns how many values the ARI can take; 0 where there is none. */
    public int ariChoices() {
        List<List<Integer>> lists = config.n1PucchAnCsLists();
        return lists.isEmpty()
                ? choices(config.n3PucchAnList(), config.n3PucchAnListP1())
                : choices(lists.get(0), lists.get(lists.size() - 1));
    }

    /** Returns the implicit or the SPS resource of a transmission; none if its PDCCH was on a secondary cell. */
    public int resource(Transmission sent) {
        if (sent.isSps()) {
            return at(config.n1PucchAnPersistentList(), sent.tpc);
        }
        return implicit(sent.tti, sent.location);
    }

    /** Returns whether this is the format 1a or 1b that answers one transmission, on each configured port. */
    public boolean answers(Uci pucch, Transmission sent) {
        int port1 = config.twoAntennaPortActivatedFormat1a1b() ? sent.resource + 1 : NONE;
        return isFormat1(pucch, sent.resource, sent.isSps() ? at(config.n1PucchAnPersistentListP1(), sent.tpc) : port1);
    }

    /** Returns whether this is on the resource for the repeats of an answer to a PDCCH (10.1.4). */
    public boolean isRepeat(Uci pucch) {
        int port1 = config.twoAntennaPortActivatedFormat1a1b()
                ? config.n1PucchAnRepP1().orElse(NONE)
                : NONE;
        return isFormat1(pucch, config.n1PucchAnRep().orElse(NONE), port1);
    }

    public boolean isOnSrResource(Uci pucch) {
        return isFormat1(
                pucch,
                config.srPucchResourceIndex().orElse(NONE),
                config.srPucchResourceIndexP1().orElse(NONE));
    }

    /** Returns whether this is HARQ-ACK beside CSI: formats 2a and 2b, or 2 with the extended prefix. */
    public boolean isOnCsiResource(Uci pucch, int cell) {
        PucchFormat modulated = pucch.ackLength() == 1 ? PucchFormat.F2A : PucchFormat.F2B;
        return is(
                pucch,
                config.cyclicPrefix() == CyclicPrefix.NORMAL ? modulated : PucchFormat.F2,
                csiResource(config, cell).orElse(NONE),
                (cell == 0
                                ? config.cqiPucchResourceIndexP1()
                                : config.cells().get(cell).cqiPucchResourceIndexP1())
                        .orElse(NONE));
    }

    static OptionalInt csiResource(UeConfig config, int cell) {
        return cell == 0
                ? config.cqiPucchResourceIndex()
                : config.cells().get(cell).cqiPucchResourceIndex();
    }

    public boolean isFormat3(Uci pucch, int ari) {
        return is(pucch, PucchFormat.F3, at(config.n3PucchAnList(), ari), at(config.n3PucchAnListP1(), ari));
    }

    /** Returns whether channel selection picked {@code resource}, which is its candidate {@code j}. */
    public boolean isSelected(Uci pucch, int j, int resource) {
        return is(pucch, PucchFormat.F1B, resource, at(config.n1PucchAnCsListP1(), j));
    }

    /** Returns the first or second candidate of a self-scheduled secondary cell (Table 10.1.2.2.1-2). */
    public int secondaryCandidate(int which, int ari) {
        List<List<Integer>> lists = config.n1PucchAnCsLists();
        return which < lists.size() ? at(lists.get(which), ari) : NONE;
    }

    public static boolean isFormat1(Uci pucch, int resource, int port1) {
        return is(pucch, pucch.ackLength() == 1 ? PucchFormat.F1A : PucchFormat.F1B, resource, port1);
    }

    private static boolean is(Uci pucch, PucchFormat format, int resource, int port1) {
        return pucch.ackLength() > 0
                && pucch.format() == format
                && pucch.resource() == resource
                && pucch.resourceP1() == port1;
    }

    private static int at(List<Integer> list, int index) {
        return index < list.size() ? list.get(index) : NONE;
    }

    private static int choices(List<Integer> list, List<Integer> counterparts) {
        return counterparts.isEmpty() ? list.size() : Math.min(list.size(), counterparts.size());
    }
}
