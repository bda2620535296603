package io.harqline.harq.internal.config;

import io.harqline.harq.AckMode;
import io.harqline.harq.Duplex;
import io.harqline.harq.UeConfig;

/** Checks that the fields of a configuration fit together. */
public final class ConfigRules {
    private static final String PUCCH_CONFIG = "TS 36.331 PUCCH-ConfigDedicated";

    private ConfigRules() {}

    public static void check(UeConfig config, Plan plan) {
        if (config.duplex() == Duplex.FDD) {
            checkFddMode(config);
        } else {
            checkTddMode(config, plan);
        }
        checkFieldsOfOtherModes(config);
        checkSecondPort(config);
        AckMode mode = config.ackMode();
        require(
                config.repetitionFactor() == 1 || mode == AckMode.SINGLE || mode == AckMode.BUNDLING,
                "repetition",
                "needs one cell, with ackMode single or bundling",
                "TS 36.213 10.1.4");
        require(
                mode != AckMode.FORMAT3 || !config.n3PucchAnList().isEmpty(),
                "n3",
                "is needed by ackMode format3",
                config.duplex() == Duplex.FDD ? "TS 36.213 10.1.2.2.2" : "TS 36.213 10.1.3.2.2");
        if (mode == AckMode.CHANNEL_SELECTION) {
            checkSelectionResources(config, plan);
        }
    }

    private static void checkFddMode(UeConfig config) {
        AckMode mode = config.ackMode();
        String clause = "TS 36.213 10.1.2";
        switch (config.cells().size()) {
            // pucch-Format may stay configured after the last secondary cell has gone.
            case 1 ->
                require(
                        mode != AckMode.BUNDLING && mode != AckMode.MULTIPLEXING,
                        "ackMode",
                        "bundling and multiplexing are for TDD",
                        clause);
            case 2 ->
                require(
                        mode == AckMode.CHANNEL_SELECTION || mode == AckMode.FORMAT3,
                        "ackMode",
                        "two cells need channelSelection or format3",
                        clause);
            default -> require(mode == AckMode.FORMAT3, "ackMode", "more than two cells need format3", clause);
        }
    }

    private static void checkTddMode(UeConfig config, Plan plan) {
        AckMode mode = config.ackMode();
        int cells = config.cells().size();
        String clause = "TS 36.213 10.1.3";
        require(
                mode != AckMode.SINGLE,
                "ackMode",
                "TDD needs bundling, multiplexing, channelSelection or format3",
                clause);
        require(
                cells == 1 || mode == AckMode.CHANNEL_SELECTION || mode == AckMode.FORMAT3,
                "ackMode",
                "bundling and multiplexing are for one cell",
                clause);
        require(cells <= 2 || mode == AckMode.FORMAT3, "ackMode", "more than two cells need format3", clause);
        if (plan.anyDlReference5()) {
            require(
                    mode == AckMode.BUNDLING || mode == AckMode.FORMAT3,
                    "ackMode",
                    "multiplexing and channelSelection cannot serve a cell with DL-reference configuration 5",
                    "TS 36.213 10.1.3, 10.1.3.2");
            require(
                    cells <= 2,
                    "cells",
                    "at most two can be aggregated when one has DL-reference configuration 5",
                    "TS 36.213 10.1.3.2, 10.2");
        }
        if (plan.isMixed()) {
            checkFddCellsUnderTdd(mode, plan);
        }
    }

    private static void checkFddCellsUnderTdd(AckMode mode, Plan plan) {
        require(
                mode != AckMode.CHANNEL_SELECTION || plan.largestWindow() <= 4,
                "ackMode",
                "channelSelection cannot serve a self-scheduled FDD cell under UL/DL configuration 2, 3 or 4",
                "TS 36.213 10.1.3A");
        for (int subframe = 0; subframe < 10; subframe++) {
            int bits = 0;
            for (int cell = 0; cell < plan.cells(); cell++) {
                bits += plan.timing(cell).set(subframe).codebookSize();
            }
            require(
                    bits <= plan.mostAckBits(),
                    "cells",
                    "they need " + bits + " HARQ-ACK bits in subframe " + subframe
                            + " even with spatial bundling, and at most " + plan.mostAckBits() + " can be sent",
                    "TS 36.213 10.1.3A, 10.2");
        }
    }

    private static void checkFieldsOfOtherModes(UeConfig config) {
        if (config.ackMode() != AckMode.FORMAT3) {
            String problem = "needs ackMode format3";
            require(config.n3PucchAnList().isEmpty(), "n3", problem, PUCCH_CONFIG);
            require(config.n3PucchAnListP1().isEmpty(), "n3P1", problem, PUCCH_CONFIG);
            require(
                    !config.simultaneousAckNackAndCqiFormat3(),
                    "simultaneousAckNackAndCqiFormat3",
                    problem,
                    "TS 36.331 CQI-ReportPeriodic");
        }
        if (config.ackMode() != AckMode.CHANNEL_SELECTION) {
            String problem = "needs ackMode channelSelection";
            require(config.n1PucchAnCsLists().isEmpty(), "n1Cs", problem, PUCCH_CONFIG);
            require(config.n1PucchAnCsListP1().isEmpty(), "n1CsP1", problem, PUCCH_CONFIG);
        }
    }

    private static void checkSecondPort(UeConfig config) {
        require(
                config.n1PucchAnPersistentListP1().isEmpty() || config.twoAntennaPortActivatedFormat1a1b(),
                "n1SpsP1",
                "needs twoAntennaPorts",
                "TS 36.331 SPS-ConfigDL");
        require(
                config.srPucchResourceIndexP1().isEmpty()
                        || config.srPucchResourceIndex().isPresent(),
                "sr.resourceP1",
                "needs sr.resource",
                "TS 36.331 SchedulingRequestConfig");
        require(
                config.cqiPucchResourceIndexP1().isEmpty()
                        || config.cqiPucchResourceIndex().isPresent(),
                "csi.resourceP1",
                "needs csi.resource",
                "TS 36.331 CQI-ReportPeriodic");
        require(
                config.n1PucchAnRepP1().isEmpty() || config.n1PucchAnRep().isPresent(),
                "repetition.n1P1",
                "needs repetition.n1",
                PUCCH_CONFIG);
    }

    private static void checkSelectionResources(UeConfig config, Plan plan) {
        String clause = config.duplex() == Duplex.FDD
                ? "TS 36.213 10.1.2.2.1"
                : plan.cells() == 1 ? "TS 36.213 10.1.3.1" : "TS 36.213 10.1.3.2.1";
        int lists = plan.selectionListsNeeded();
        require(
                config.n1PucchAnCsLists().size() >= lists,
                "n1Cs",
                "this self-scheduled secondary cell needs " + (lists == 1 ? "a list" : "two lists"),
                clause);
        int resources = plan.selectableResources();
        require(
                config.n1PucchAnCsListP1().isEmpty()
                        || config.n1PucchAnCsListP1().size() >= resources,
                "n1CsP1",
                "needs " + resources + " values, one for each resource that can be selected",
                clause);
    }

    private static void require(boolean holds, String field, String problem, String clause) {
        if (!holds) {
            throw new IllegalConfig(field, problem, clause);
        }
    }
}
