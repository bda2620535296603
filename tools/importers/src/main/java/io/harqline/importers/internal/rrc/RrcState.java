package io.harqline.importers.internal.rrc;

import static io.harqline.importers.internal.rrc.RrcNode.NONE;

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

/** The configuration that the RRC messages so far add up to (TS 36.331 5.3). */
public final class RrcState {
    private static final int MOST_REMEMBERED_CELLS = 1024;

    /** srsUE does not read the system information of a cell again when it comes back to it. */
    private final Map<Long, CommonConfig> remembered = new HashMap<>();

    private final NavigableMap<Integer, ServingCell> byIndex = new TreeMap<>();
    private final ServingCell primary;
    private PucchSettings pucch = new PucchSettings();
    private RrcNode gaps = RrcNode.ABSENT;
    private RrcNode srs = RrcNode.ABSENT;
    private long servingCell = NONE;
    private boolean handoverBegins;

    private boolean hasMessages;
    private boolean knowsStart;

    /** Whether a secondary cell is in use only once {@link #onTuned} has been called for it. */
    public boolean awaitsTuning;

    public RrcState() {
        this(new ServingCell());
    }

    private RrcState(ServingCell primary) {
        this.primary = primary;
        byIndex.put(0, primary);
    }

    /** Returns a copy of the settings in force. */
    public RrcState copy() {
        RrcState copy = new RrcState(primary.copy());
        byIndex.tailMap(1).forEach((index, cell) -> copy.byIndex.put(index, cell.copy()));
        copy.pucch = pucch.copy();
        copy.gaps = gaps;
        copy.srs = srs;
        copy.hasMessages = hasMessages;
        copy.knowsStart = knowsStart;
        copy.awaitsTuning = awaitsTuning;
        return copy;
    }

    /** Returns a cell by its ServCellIndex, and adds it if need be. */
    public ServingCell cell(int index) {
        return byIndex.computeIfAbsent(index, unused -> new ServingCell());
    }

    public PucchSettings pucch() {
        return pucch;
    }

    /** Notes that the UE has no dedicated settings yet, as when it starts. */
    public void onStart() {
        knowsStart = true;
    }

    /** Returns whether every message that set something up for this UE has been seen. */
    public boolean knowsDedicated() {
        return hasMessages && knowsStart;
    }

    public boolean isComplete() {
        return knowsDedicated() && primary.common.isKnown();
    }

    /** Takes a message that the UE received. */
    public void apply(RrcNode message) {
        hasMessages = true;
        primary.common = primary.common.withSystemInformation(message);
        RrcNode mib = message.find("BCCH-BCH-Message");
        if (mib.isPresent()) {
            onCarrier(mib.find("dl-Bandwidth").number(), primary.common.antennaPorts());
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
            releaseUplinkResources();
            gaps = RrcNode.ABSENT; // 5.5.6.1
        }
        handoverBegins = mobility.isPresent();
        gaps = message.find("measGapConfig").or(gaps);
        applyDedicated(message);
        for (RrcNode index : message.find("sCellToReleaseList").items()) {
            byIndex.remove(secondaryIndex(index));
        }
        for (RrcNode change : message.find("sCellToAddModList").items()) {
            cell(secondaryIndex(change.get("sCellIndex"))).applySecondary(change);
        }
    }

    private static int secondaryIndex(RrcNode field) {
        int index = field.number();
        if (index < 1 || index >= Setup.CARRIERS) {
            throw new InputException("sCellIndex must be 1.." + (Setup.CARRIERS - 1) + ", not " + index);
        }
        return index;
    }

    private void applyDedicated(RrcNode message) {
        RrcNode dedicated = message.find("radioResourceConfigDedicated");
        primary.applyPrimary(dedicated.get("physicalConfigDedicated"));
        pucch.apply(dedicated);
        srs = dedicated
                .get("physicalConfigDedicated")
                .get("soundingRS-UL-ConfigDedicated")
                .or(srs);
    }

    public void onCarrier(int prb, int antennaPorts) {
        primary.common = primary.common.withCarrier(prb, antennaPorts);
    }

    public void onServingCell(int earfcn, int pci) {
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

    public void onTuned(int index) {
        ServingCell cell = byIndex.get(index);
        if (cell != null) {
            cell.tuned = true;
        }
    }

    /** Goes back to the default configuration (9.2.4), as a new connection or a re-establishment does. */
    public void releaseAll() {
        byIndex.tailMap(1).clear();
        primary.transmissionMode = NONE;
        primary.csi = null;
        pucch = new PucchSettings();
        primary.hasEpdcch = false;
        gaps = RrcNode.ABSENT;
        srs = RrcNode.ABSENT;
        handoverBegins = false;
        knowsStart = true;
    }

    /** The release of 5.3.13. In a handover it is logged after the command, but acts before it. */
    public void onPucchRelease() {
        if (!handoverBegins) {
            releaseUplinkResources();
        }
        handoverBegins = false;
    }

    /** Releases CSI, SR and SRS, as the expiry of the timeAlignmentTimer does (5.3.13). */
    public void releaseUplinkResources() {
        byIndex.values().forEach(cell -> cell.csi = null);
        pucch.releaseSr();
        srs = RrcNode.ABSENT;
    }

    /**
     * Returns the configuration as it stands. The primary cell's bandwidth and n1PUCCH-AN must be known.
     *
     * @throws ConfigException if the standard does not allow it
     */
    public Setup setup() {
        primary.tuned = true;
        List<Integer> indexes = new ArrayList<>();
        List<ServingCell> cells = new ArrayList<>();
        byIndex.forEach((index, cell) -> {
            if (cell.tuned || !awaitsTuning) {
                indexes.add(index);
                cells.add(cell);
            }
        });
        ControlSettings control = new ControlSettings(() -> describe(cells, indexes));
        control.addGaps(gaps);
        control.addSrs(primary.common.srs(), srs);
        return new Setup(control, cells);
    }

    private UeConfig.Builder describe(List<ServingCell> cells, List<Integer> indexes) {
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
        return config;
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
