package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

import io.harqline.harq.CellConfig;

/**
 * What a cell tells all its UEs. A number that is not known, or that FDD does not have, is {@link RrcNode#NONE}.
 *
 * @param srs its SoundingRS-UL-ConfigCommon, for {@link ControlSettings} to read
 */
public record CommonConfig(
        int prb,
        int antennaPorts,
        int subframeAssignment,
        int specialSubframe,
        int n1PucchAn,
        boolean extendedPrefix,
        RrcNode srs) {
    public static final CommonConfig UNKNOWN = new CommonConfig(NONE, 1, NONE, NONE, NONE, false, RrcNode.ABSENT);

    /** TS 36.101 Table 5.7.3-1. */
    private static final int FIRST_TDD_EARFCN = 36_000;

    private static final int LAST_TDD_EARFCN = 65_535;

    public boolean isKnown() {
        return prb != NONE && n1PucchAn != NONE;
    }

    public boolean isTdd() {
        return subframeAssignment != NONE;
    }

    public CommonConfig withCarrier(int newPrb, int ports) {
        return new CommonConfig(newPrb, ports, subframeAssignment, specialSubframe, n1PucchAn, extendedPrefix, srs);
    }

    public CommonConfig withTdd(int assignment, int special) {
        return new CommonConfig(prb, antennaPorts, assignment, special, n1PucchAn, extendedPrefix, srs);
    }

    public CommonConfig withN1PucchAn(int n1) {
        return new CommonConfig(prb, antennaPorts, subframeAssignment, specialSubframe, n1, extendedPrefix, srs);
    }

    /** Takes SIB1 or SIB2, and passes over any other message. */
    public CommonConfig withSystemInformation(RrcNode message) {
        RrcNode sib1 = message.find("systemInformationBlockType1");
        RrcNode sib2 = message.find("sib2");
        return sib1.isPresent()
                ? withFrameStructure(sib1)
                : sib2.isPresent() ? withUplink(sib2.get("radioResourceConfigCommon")) : this;
    }

    /** Takes the TDD-Config that is somewhere in {@code holder}; with none, the cell is FDD. */
    public CommonConfig withFrameStructure(RrcNode holder) {
        RrcNode tdd = holder.find("tdd-Config");
        int assignment = tdd.isPresent() ? tdd.get("subframeAssignment").number() : NONE;
        int special = holder.find("specialSubframePatterns-v1130")
                .numberOr(tdd.get("specialSubframePatterns").numberOr(NONE));
        return withTdd(assignment, special);
    }

    /** Takes the radioResourceConfigCommon of SIB2 or of a handover. */
    public CommonConfig withUplink(RrcNode common) {
        int n1 = common.get("pucch-ConfigCommon").get("n1PUCCH-AN").numberOr(n1PucchAn);
        boolean extended = common.get("ul-CyclicPrefixLength").is("len2");
        RrcNode newSrs = common.get("soundingRS-UL-ConfigCommon").or(srs);
        return new CommonConfig(prb, antennaPorts, subframeAssignment, specialSubframe, n1, extended, newSrs);
    }

    /** Takes a mobilityControlInfo. What it leaves out is as in the source cell. */
    public CommonConfig afterHandover(RrcNode mobility) {
        RrcNode common = mobility.get("radioResourceConfigCommon");
        CommonConfig target = withUplink(common)
                .withCarrier(
                        mobility.find("dl-Bandwidth").numberOr(prb),
                        common.find("antennaPortsCount").numberOr(antennaPorts));
        int earfcn = mobility.find("dl-CarrierFreq-v9e0")
                .numberOr(mobility.find("dl-CarrierFreq").numberOr(FIRST_TDD_EARFCN));
        boolean toFddBand = earfcn < FIRST_TDD_EARFCN || earfcn > LAST_TDD_EARFCN;
        return common.get("tdd-Config").isPresent() || toFddBand ? target.withFrameStructure(common) : target;
    }

    /** With no transmission mode given, it is 1 for one antenna port and otherwise 2 (TS 36.331 9.2.4). */
    public CellConfig cell(int transmissionMode) {
        int mode = transmissionMode != NONE ? transmissionMode : antennaPorts == 1 ? 1 : 2;
        return isTdd() ? CellConfig.tdd(mode, prb, subframeAssignment, specialSubframe) : CellConfig.fdd(mode, prb);
    }
}
