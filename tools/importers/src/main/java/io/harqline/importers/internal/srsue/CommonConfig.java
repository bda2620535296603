package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.CellConfig;

/** What a cell tells all its UEs. A value that is not known, or that FDD does not have, is {@link LogLine#NONE}. */
record CommonConfig(
        int prb, int antennaPorts, int subframeAssignment, int specialSubframe, int n1PucchAn, boolean extendedPrefix) {
    static final CommonConfig UNKNOWN = new CommonConfig(NONE, 1, NONE, NONE, NONE, false);

    boolean isKnown() {
        return prb != NONE && n1PucchAn != NONE;
    }

    boolean isTdd() {
        return subframeAssignment != NONE;
    }

    CommonConfig withCarrier(int newPrb, int ports) {
        return new CommonConfig(newPrb, ports, subframeAssignment, specialSubframe, n1PucchAn, extendedPrefix);
    }

    /** Takes the TDD-Config that is somewhere in {@code holder}; with none, the cell is FDD. */
    CommonConfig withFrameStructure(RrcNode holder) {
        RrcNode tdd = holder.find("tdd-Config");
        int assignment = tdd.isPresent() ? tdd.get("subframeAssignment").number() : NONE;
        int special = holder.find("specialSubframePatterns-v1130")
                .numberOr(tdd.get("specialSubframePatterns").numberOr(NONE));
        return new CommonConfig(prb, antennaPorts, assignment, special, n1PucchAn, extendedPrefix);
    }

    /** Takes the radioResourceConfigCommon of SIB2 or of a handover. */
    CommonConfig withUplink(RrcNode common) {
        int n1 = common.get("pucch-ConfigCommon").get("n1PUCCH-AN").numberOr(n1PucchAn);
        boolean extended = common.get("ul-CyclicPrefixLength").is("len2");
        return new CommonConfig(prb, antennaPorts, subframeAssignment, specialSubframe, n1, extended);
    }

    /** Takes a mobilityControlInfo. What it leaves out is as in the source cell. */
    CommonConfig afterHandover(RrcNode mobility) {
        RrcNode common = mobility.get("radioResourceConfigCommon");
        CommonConfig target = withUplink(common)
                .withCarrier(
                        mobility.find("dl-Bandwidth").numberOr(prb),
                        common.find("antennaPortsCount").numberOr(antennaPorts));
        return common.get("tdd-Config").isPresent() ? target.withFrameStructure(common) : target;
    }

    /** With no transmission mode given, it is 1 for one antenna port and otherwise 2 (TS 36.331 9.2.4). */
    CellConfig cell(int transmissionMode) {
        int mode = transmissionMode != NONE ? transmissionMode : antennaPorts == 1 ? 1 : 2;
        return isTdd() ? CellConfig.tdd(mode, prb, subframeAssignment, specialSubframe) : CellConfig.fdd(mode, prb);
    }
}
