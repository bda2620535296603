package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

import io.harqline.harq.AckMode;
import io.harqline.harq.UeConfig;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The UE's dedicated settings for uplink control. When a message leaves a field out, TS 36.331 keeps it if it is marked
 * "Need ON", and drops it if it is marked "Need OR" and its parent is present (6.1).
 */
public final class PucchSettings implements Cloneable {
    private static final int[] NO_RESOURCES = {};

    private boolean multiplexing;
    private int repetitionFactor = NONE;
    private int repetitionResource;
    private int repetitionResourceP1 = NONE;
    private @Nullable AckMode pucchFormat;
    private int[] n3 = NO_RESOURCES;
    private int[] n3P1 = NO_RESOURCES;
    private List<int[]> selectionLists = List.of();
    private int[] selectionListP1 = NO_RESOURCES;
    private boolean twoAntennaPorts;
    private boolean simultaneousPucchPusch;
    private boolean csiOnFormat3;
    private int ownN1PucchAn = NONE;
    private int srResource = NONE;
    private int srResourceP1 = NONE;
    private int srConfigIndex;
    private int[] spsList = NO_RESOURCES;
    private int[] spsListP1 = NO_RESOURCES;

    /** Takes a RadioResourceConfigDedicated. */
    public void apply(RrcNode dedicated) {
        RrcNode physical = dedicated.get("physicalConfigDedicated");
        applyRelease8(physical.get("pucch-ConfigDedicated"));
        applyRelease10(physical.get("pucch-ConfigDedicated-v1020"));
        applyRelease11(physical);
        applySr(physical);
        applySps(dedicated.get("sps-Config").get("sps-ConfigDL"));
    }

    private void applyRelease8(RrcNode pucch) {
        if (pucch.isPresent()) {
            repetitionFactor = pucch.find("repetitionFactor").numberOr(NONE);
            repetitionResource = pucch.find("n1PUCCH-AN-Rep").numberOr(NONE);
            multiplexing = pucch.get("tdd-AckNackFeedbackMode").is("multiplexing");
        }
    }

    private void applyRelease10(RrcNode pucch) {
        if (!pucch.isPresent()) {
            return;
        }
        RrcNode format3 = pucch.get("pucch-Format").get("format3");
        RrcNode selection = pucch.get("pucch-Format").get("channelSelection");
        pucchFormat = format3.isPresent() ? AckMode.FORMAT3 : selection.isPresent() ? AckMode.CHANNEL_SELECTION : null;
        if (!format3.isPresent()) {
            n3 = NO_RESOURCES;
            n3P1 = NO_RESOURCES;
        }
        n3 = format3.get("n3PUCCH-AN-List").isPresent()
                ? format3.get("n3PUCCH-AN-List").numbers()
                : n3;
        n3P1 = listAfter(format3.get("twoAntennaPortActivatedPUCCH-Format3"), n3P1, "n3PUCCH-AN-ListP1");
        if (!selection.isPresent() || selection.get("n1PUCCH-AN-CS").isPresent()) {
            selectionLists = selection.find("n1PUCCH-AN-CS-List").items().stream()
                    .map(RrcNode::numbers)
                    .toList();
        }
        twoAntennaPorts = pucch.get("twoAntennaPortActivatedPUCCH-Format1a1b").isTrue();
        simultaneousPucchPusch = pucch.get("simultaneousPUCCH-PUSCH").isTrue();
        repetitionResourceP1 = pucch.get("n1PUCCH-AN-RepP1").numberOr(NONE);
    }

    private void applyRelease11(RrcNode physical) {
        RrcNode pucch = physical.get("pucch-ConfigDedicated-v1130");
        selectionListP1 = listAfter(pucch.get("n1PUCCH-AN-CS-v1130"), selectionListP1, "n1PUCCH-AN-CS-ListP1");
        if (pucch.get("nPUCCH-Param").isPresent()) {
            ownN1PucchAn = pucch.get("nPUCCH-Param").find("n1PUCCH-AN").numberOr(NONE);
        }
        RrcNode csi = physical.get("cqi-ReportConfig-v1130");
        if (csi.isPresent()) {
            csiOnFormat3 = csi.find("simultaneousAckNackAndCQI-Format3").isPresent();
        }
    }

    private void applySr(RrcNode physical) {
        RrcNode sr = physical.get("schedulingRequestConfig");
        if (sr.get("setup").isPresent()) {
            srConfigIndex = sr.find("sr-ConfigIndex").number();
            srResource = sr.find("sr-PUCCH-ResourceIndex").number();
        } else if (sr.isPresent()) {
            releaseSr();
        }
        RrcNode secondPort = physical.get("schedulingRequestConfig-v1020");
        if (secondPort.isPresent()) {
            srResourceP1 = secondPort.get("sr-PUCCH-ResourceIndexP1").numberOr(NONE);
        }
    }

    private void applySps(RrcNode sps) {
        spsList = listAfter(sps, spsList, "n1PUCCH-AN-PersistentList");
        spsListP1 = spsList.length == 0
                ? NO_RESOURCES
                : listAfter(sps.find("twoAntennaPortActivated"), spsListP1, "n1PUCCH-AN-PersistentListP1");
    }

    /** Returns the list that holds after a choice that may set it up, release it or be absent. */
    private static int[] listAfter(RrcNode choice, int[] before, String list) {
        return choice.isPresent() ? choice.find(list).numbers() : before;
    }

    /** No list is ever changed in place, so a shallow copy will do. */
    PucchSettings copy() {
        try {
            return (PucchSettings) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public boolean hasSr() {
        return srResource != NONE;
    }

    public void setSr(int resource, int configIndex) {
        srResource = resource;
        srConfigIndex = configIndex;
    }

    public boolean hasPucchFormat() {
        return pucchFormat != null;
    }

    public void setFormat3(int[] resources) {
        pucchFormat = AckMode.FORMAT3;
        n3 = resources;
    }

    public void setChannelSelection(List<int[]> lists) {
        pucchFormat = AckMode.CHANNEL_SELECTION;
        selectionLists = lists;
    }

    public void setMultiplexing() {
        multiplexing = true;
    }

    public void releaseSr() {
        srResource = NONE;
        srResourceP1 = NONE;
    }

    /** Sets the fields that are in use. RRC may hold more, such as format 3 resources before there is a second cell. */
    public void describe(UeConfig.Builder config, CommonConfig primary, int cells) {
        AckMode mode = ackMode(primary.isTdd(), cells);
        config.ackMode(mode)
                .n1PucchAn(ownN1PucchAn != NONE ? ownN1PucchAn : primary.n1PucchAn())
                .n1PucchAnPersistentList(spsList)
                .n1PucchAnPersistentListP1(twoAntennaPorts ? spsListP1 : NO_RESOURCES)
                .twoAntennaPortActivatedFormat1a1b(twoAntennaPorts)
                .simultaneousPucchPusch(simultaneousPucchPusch);
        if (mode == AckMode.FORMAT3) {
            config.n3PucchAnList(n3).n3PucchAnListP1(n3P1).simultaneousAckNackAndCqiFormat3(csiOnFormat3);
        } else if (mode == AckMode.CHANNEL_SELECTION) {
            selectionLists.forEach(config::addN1PucchAnCsList);
            config.n1PucchAnCsListP1(selectionListP1);
        }
        if (srResource != NONE) {
            config.schedulingRequest(srResource, srConfigIndex);
            ifSet(srResourceP1, config::srPucchResourceIndexP1);
        }
        if (repetitionFactor != NONE) {
            config.ackNackRepetition(repetitionFactor, repetitionResource);
            ifSet(repetitionResourceP1, config::n1PucchAnRepP1);
        }
    }

    private AckMode ackMode(boolean tdd, int cells) {
        if (pucchFormat != null && (tdd || cells > 1)) {
            return pucchFormat;
        }
        return !tdd ? AckMode.SINGLE : multiplexing ? AckMode.MULTIPLEXING : AckMode.BUNDLING;
    }

    private static void ifSet(int resource, IntConsumer setter) {
        if (resource != NONE) {
            setter.accept(resource);
        }
    }
}
