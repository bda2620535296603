package io.harqline.harq.internal.config;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Duplex;
import io.harqline.harq.EpdcchSetConfig;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import java.util.List;
import java.util.OptionalInt;

/** Checks each field of a configuration by itself. {@link ConfigRules} checks how the fields fit together. */
public final class ConfigRanges {
    private static final int MAX_N1 = 2047;
    private static final int MAX_N2 = 1184;
    private static final int MAX_N3 = 549;
    private static final String CSI_CLAUSE = "TS 36.331 CQI-ReportPeriodic";

    private ConfigRanges() {}

    public static void check(UeConfig config) {
        if (config.cells().size() > Plan.MAX_CELLS) {
            throw new IllegalConfig(
                    "cells",
                    "at most 5 can be aggregated, not " + config.cells().size(),
                    "TS 36.331 maxSCell-r10");
        }
        for (int cell = 0; cell < config.cells().size(); cell++) {
            checkCell(config, cell);
            if (cell == 0) {
                checkPrimaryCell(config.cells().get(0));
            } else {
                checkSecondaryCell(config.cells(), cell);
            }
        }
        range("n1PucchAn", config.n1PucchAn(), 0, MAX_N1, "TS 36.331 n1PUCCH-AN");
        list("n1Sps", config.n1PucchAnPersistentList(), MAX_N1, "n1PUCCH-AN-PersistentList");
        list("n1SpsP1", config.n1PucchAnPersistentListP1(), MAX_N1, "n1PUCCH-AN-PersistentListP1");
        list("n3", config.n3PucchAnList(), MAX_N3, "n3PUCCH-AN-List");
        list("n3P1", config.n3PucchAnListP1(), MAX_N3, "n3PUCCH-AN-ListP1");
        checkSelectionLists(config);
        checkEpdcchSets(config);
        ControlRanges.check(config);
        range("sr.configIndex", config.srConfigIndex(), 0, 157, "TS 36.331 sr-ConfigIndex");
        resource("sr.resource", config.srPucchResourceIndex(), MAX_N1, "sr-PUCCH-ResourceIndex");
        resource("sr.resourceP1", config.srPucchResourceIndexP1(), MAX_N1, "sr-PUCCH-ResourceIndexP1");
        resource("csi.resource", config.cqiPucchResourceIndex(), MAX_N2, "cqi-PUCCH-ResourceIndex");
        resource("csi.resourceP1", config.cqiPucchResourceIndexP1(), MAX_N2, "cqi-PUCCH-ResourceIndexP1");
        resource("repetition.n1", config.n1PucchAnRep(), MAX_N1, "n1PUCCH-AN-Rep");
        resource("repetition.n1P1", config.n1PucchAnRepP1(), MAX_N1, "n1PUCCH-AN-RepP1");
        int factor = config.repetitionFactor();
        if (config.n1PucchAnRep().isPresent() && factor != 2 && factor != 4 && factor != 6) {
            throw new IllegalConfig(
                    "repetition.factor",
                    "must be 2, 4 or 6, not " + factor,
                    "TS 36.213 10.1.4; TS 36.331 repetitionFactor");
        }
    }

    private static void checkCell(UeConfig config, int index) {
        CellConfig cell = config.cells().get(index);
        String field = "cells[" + index + "]";
        range(field + ".tm", cell.transmissionMode(), 1, 10, "TS 36.213 7.1");
        range(field + ".prb", cell.prb(), 6, 110, "TS 36.211 6.2.1");
        if (cell.duplex() == Duplex.TDD) {
            range(field + ".ulDlConfig", cell.subframeAssignment(), 0, 6, "TS 36.211 Table 4.2-2");
            int last = config.cyclicPrefix() == CyclicPrefix.NORMAL ? 9 : 7;
            range(field + ".specialSubframe", cell.specialSubframePatterns(), 0, last, "TS 36.211 Table 4.2-1");
        }
        int scheduler = cell.schedulingCell().orElse(index);
        String clause = "TS 36.331 CrossCarrierSchedulingConfig";
        if (index == 0 && scheduler != 0) {
            throw new IllegalConfig(field + ".schedulingCell", "the primary cell schedules itself", clause);
        }
        range(field + ".schedulingCell", scheduler, 0, config.cells().size() - 1, clause);
        if (config.cells().get(scheduler).schedulingCell().orElse(scheduler) != scheduler) {
            throw new IllegalConfig(
                    field + ".schedulingCell", "cell " + scheduler + " is itself scheduled by another", clause);
        }
    }

    private static void checkPrimaryCell(CellConfig cell) {
        if (cell.sCellIndex().isPresent()) {
            throw new IllegalConfig("cells[0].sCellIndex", "the primary cell has none", "TS 36.331 ServCellIndex");
        }
        if (cell.cqiPucchResourceIndex().isPresent()
                || cell.cqiPucchResourceIndexP1().isPresent()) {
            throw new IllegalConfig(
                    "cells[0].csi", "the primary cell's resource is the field csi beside cells", CSI_CLAUSE);
        }
    }

    private static void checkSecondaryCell(List<CellConfig> cells, int position) {
        CellConfig cell = cells.get(position);
        String field = "cells[" + position + "]";
        String clause = "TS 36.331 SCellIndex";
        if (cell.sCellIndex().isPresent() != cells.get(1).sCellIndex().isPresent()) {
            throw new IllegalConfig(field + ".sCellIndex", "must be on all secondary cells or on none", clause);
        }
        cell.sCellIndex().ifPresent(index -> {
            range(field + ".sCellIndex", index, 1, 7, clause);
            int before = cells.get(position - 1).sCellIndex().orElse(0);
            if (index <= before) {
                throw new IllegalConfig(
                        field + ".sCellIndex", "must rise along cells, but " + index + " follows " + before, clause);
            }
        });
        resource(field + ".csi.resource", cell.cqiPucchResourceIndex(), MAX_N2, "cqi-PUCCH-ResourceIndex");
        resource(field + ".csi.resourceP1", cell.cqiPucchResourceIndexP1(), MAX_N2, "cqi-PUCCH-ResourceIndexP1");
        if (cell.cqiPucchResourceIndexP1().isPresent()
                && cell.cqiPucchResourceIndex().isEmpty()) {
            throw new IllegalConfig(field + ".csi.resourceP1", "needs " + field + ".csi.resource", CSI_CLAUSE);
        }
    }

    private static void checkSelectionLists(UeConfig config) {
        List<List<Integer>> lists = config.n1PucchAnCsLists();
        if (lists.size() > 2 || lists.contains(List.of())) {
            throw new IllegalConfig(
                    "n1Cs", "must be one or two lists of 1 to 4 values", "TS 36.331 n1PUCCH-AN-CS-List");
        }
        lists.forEach(list -> list("n1Cs", list, MAX_N1, "n1PUCCH-AN-CS-List"));
        list("n1CsP1", config.n1PucchAnCsListP1(), MAX_N1, "n1PUCCH-AN-CS-ListP1");
        if (config.n1PucchAnCsListP1().size() == 1) {
            throw new IllegalConfig("n1CsP1", "must have 2 to 4 values", "TS 36.331 n1PUCCH-AN-CS-ListP1");
        }
    }

    private static void checkEpdcchSets(UeConfig config) {
        List<EpdcchSetConfig> sets = config.epdcchSets();
        String clause = "TS 36.331 EPDCCH-SetConfig";
        if (sets.size() > 2) {
            throw new IllegalConfig("epdcchSets", "may have at most 2 sets, not " + sets.size(), "TS 36.213 9.1.4");
        }
        for (int index = 0; index < sets.size(); index++) {
            String field = "epdcchSets[" + index + "]";
            int pairs = sets.get(index).numberPrbPairs();
            if (pairs != 2 && pairs != 4 && pairs != 8) {
                throw new IllegalConfig(field + ".numberPrbPairs", "must be 2, 4 or 8, not " + pairs, clause);
            }
            if (pairs > config.cells().get(0).prb()) {
                throw new IllegalConfig(field + ".numberPrbPairs", "is more than the PRBs of the primary cell", clause);
            }
            range(field + ".pucchResourceStartOffset", sets.get(index).pucchResourceStartOffset(), 0, MAX_N1, clause);
        }
    }

    private static void list(String field, List<Integer> values, int max, String rrcName) {
        if (values.size() > 4) {
            throw new IllegalConfig(field, "may have at most 4 values, not " + values.size(), "TS 36.331 " + rrcName);
        }
        values.forEach(value -> range(field, value, 0, max, "TS 36.331 " + rrcName));
    }

    private static void resource(String field, OptionalInt value, int max, String rrcName) {
        value.ifPresent(resource -> range(field, resource, 0, max, "TS 36.331 " + rrcName));
    }

    static void range(String field, int value, int min, int max, String clause) {
        if (value < min || value > max) {
            throw new IllegalConfig(field, "must be " + min + ".." + max + ", not " + value, clause);
        }
    }
}
