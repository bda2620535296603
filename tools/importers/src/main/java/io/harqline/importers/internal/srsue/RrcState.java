package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.harq.CellConfig;
import io.harqline.harq.ConfigException;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.CyclicPrefix;
import io.harqline.replay.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The configuration that the RRC messages so far add up to (TS 36.331 5.3). */
final class RrcState {
    private static final int MOST_REMEMBERED_CELLS = 1024;

    /** srsUE does not read the system information of a cell again when it comes back to it. */
    private final Map<Long, CommonConfig> remembered = new HashMap<>();

    private final ServingCell primary = new ServingCell();
    private final NavigableMap<Integer, ServingCell> byIndex = new TreeMap<>(Map.of(0, primary));
    private PucchSettings pucch = new PucchSettings();
    private long servingCell = NONE;
    private boolean handoverBegins;

    /** Takes a message that the UE received. */
    void apply(RrcNode message) {
        CommonConfig common = primary.common;
        RrcNode mib = message.find("BCCH-BCH-Message");
        RrcNode sib1 = message.find("systemInformationBlockType1");
        RrcNode sib2 = message.find("sib2");
        if (mib.isPresent()) {
            onCarrier(mib.find("dl-Bandwidth").number(), common.antennaPorts());
        } else if (sib1.isPresent()) {
            primary.common = common.withFrameStructure(sib1);
        } else if (sib2.isPresent()) {
            primary.common = common.withUplink(sib2.get("radioResourceConfigCommon"));
        } else if (message.find("rrcConnectionSetup").isPresent()
                || message.find("rrcConnectionReestablishment").isPresent()) {
            releaseAll();
            applyDedicated(message);
        } else if (message.find("rrcConnectionReconfiguration").isPresent()) {
            reconfigure(message);
        }
    }

    private void reconfigure(RrcNode message) {
        if (message.find("fullConfig").isPresent()) {
            releaseAll();
        }
        RrcNode mobility = message.find("mobilityControlInfo");
        if (mobility.isPresent()) {
            primary.common = primary.common.afterHandover(mobility);
            releaseCsiAndSr();
        }
        handoverBegins = mobility.isPresent();
        applyDedicated(message);
        for (RrcNode index : message.find("sCellToReleaseList").items()) {
            byIndex.remove(secondaryIndex(index));
        }
        for (RrcNode change : message.find("sCellToAddModList").items()) {
            byIndex.computeIfAbsent(secondaryIndex(change.get("sCellIndex")), unused -> new ServingCell())
                    .applySecondary(change);
        }
    }

    private static int secondaryIndex(RrcNode field) {
        int index = field.number();
        if (index < 1 || index >= Subframe.CARRIERS) {
            throw new InputException("sCellIndex must be 1.." + (Subframe.CARRIERS - 1) + ", not " + index);
        }
        return index;
    }

    private void applyDedicated(RrcNode message) {
        RrcNode dedicated = message.find("radioResourceConfigDedicated");
        primary.applyPrimary(dedicated.get("physicalConfigDedicated"));
        pucch.apply(dedicated);
    }

    void onCarrier(int prb, int antennaPorts) {
        primary.common = primary.common.withCarrier(prb, antennaPorts);
    }

    void onServingCell(int earfcn, int pci) {
        if (handoverBegins) {
            // The command has already replaced the source cell's values.
            remembered.remove(servingCell);
        } else {
            if (remembered.size() == MOST_REMEMBERED_CELLS) {
                remembered.clear();
            }
            remembered.put(servingCell, primary.common);
        }
        servingCell = (long) earfcn << Integer.SIZE | pci;
        if (!handoverBegins) {
            primary.common = remembered.getOrDefault(servingCell, primary.common);
        }
    }

    void onTuned(int index) {
        ServingCell cell = byIndex.get(index);
        if (cell != null) {
            cell.tuned = true;
        }
    }

    /** Goes back to the default configuration (9.2.4), as a new connection or a re-establishment does. */
    void releaseAll() {
        byIndex.tailMap(1).clear();
        primary.transmissionMode = NONE;
        primary.csi = null;
        pucch = new PucchSettings();
        handoverBegins = false;
    }

    /** The release of 5.3.13. In a handover it is logged after the command, but acts before it. */
    void onPucchRelease() {
        if (!handoverBegins) {
            releaseCsiAndSr();
        }
        handoverBegins = false;
    }

    private void releaseCsiAndSr() {
        byIndex.values().forEach(cell -> cell.csi = null);
        pucch.releaseSr();
    }

    /**
     * Returns the configuration as it stands, or null while the system information is not known.
     *
     * @throws ConfigException if the standard does not allow it
     */
    @Nullable
    Setup setup() {
        if (!primary.common.isKnown()) {
            return null;
        }
        primary.tuned = true;
        List<Integer> indexes = new ArrayList<>();
        List<ServingCell> cells = new ArrayList<>();
        byIndex.forEach((index, cell) -> {
            if (cell.tuned) {
                indexes.add(index);
                cells.add(cell);
            }
        });
        UeConfig.Builder config = UeConfig.builder(primary.common.cell(primary.transmissionMode))
                .cyclicPrefix(primary.common.extendedPrefix() ? CyclicPrefix.EXTENDED : CyclicPrefix.NORMAL);
        for (int position = 1; position < cells.size(); position++) {
            config.addSecondaryCell(secondaryCell(cells.get(position), indexes.get(position), indexes));
        }
        pucch.describe(config, primary.common, cells.size());
        if (primary.csi != null) {
            describe(config, primary.csi);
        }
        // A trace has this flag once, so the first cell that reports gives it.
        cells.stream()
                .map(cell -> cell.csi)
                .filter(Objects::nonNull)
                .findFirst()
                .ifPresent(csi -> config.simultaneousAckNackAndCqi(csi.simultaneousWithAck()));
        return new Setup(config.build(), indexes, cells);
    }

    private static CellConfig secondaryCell(ServingCell cell, int index, List<Integer> indexes) {
        CellConfig config = cell.common.cell(cell.transmissionMode).withSCellIndex(index);
        if (cell.csi != null) {
            config = config.withCqiPucchResourceIndex(cell.csi.resource());
            config = cell.csi.resourceP1() == NONE ? config : config.withCqiPucchResourceIndexP1(cell.csi.resourceP1());
        }
        return cell.scheduledBy == NONE ? config : config.scheduledBy(indexes.indexOf(cell.scheduledBy));
    }

    private static void describe(UeConfig.Builder config, PeriodicCsi csi) {
        config.cqiPucchResourceIndex(csi.resource());
        if (csi.resourceP1() != NONE) {
            config.cqiPucchResourceIndexP1(csi.resourceP1());
        }
    }
}
