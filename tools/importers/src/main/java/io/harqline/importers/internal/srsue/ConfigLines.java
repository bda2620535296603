package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import io.harqline.importers.internal.rrc.PeriodicCsi;
import io.harqline.importers.internal.rrc.RrcNode;
import io.harqline.importers.internal.rrc.RrcState;

/** Follows the lines that tell of the configuration, and says when the PHY takes up a new one. */
final class ConfigLines {
    private final Subframes subframes;
    private final RrcState rrc = new RrcState();
    private int lastStamp = NONE;

    /** The cell's n1PUCCH-AN as an info line gives it. Since release 19.03 that line prints another field. */
    private int loggedN1 = NONE;

    private boolean release18;
    private boolean changed;

    /** {@code fromStart} says that srsUE has just started. */
    ConfigLines(Subframes subframes, boolean fromStart) {
        this.subframes = subframes;
        if (fromStart) {
            rrc.onStart();
        }
        announce();
    }

    void onStamp(int stamp) {
        lastStamp = stamp == NONE ? lastStamp : stamp;
    }

    /** Called before a channel's line is read. */
    void onChannel(LogLine line) {
        if (!release18 && (line.has("cce_index") || line.has("n_prb"))) {
            release18 = true;
            useLoggedN1();
        }
        // Until release 20.04 the PHY logs no change, and takes it up at once.
        if (changed && !rrc.awaitsTuning) {
            lastStamp = NONE;
            announce();
        }
    }

    private void useLoggedN1() {
        if (release18 && loggedN1 != NONE) {
            rrc.cell(0).common = rrc.cell(0).common.withN1PucchAn(loggedN1);
            changed = true;
        }
    }

    void onMessage(RrcNode message) {
        changed = true;
        rrc.apply(message);
    }

    /** The PHY says nothing of a change that it has no part in, such as the release of a secondary cell. */
    void onReconfigurationComplete() {
        if (changed) {
            announce();
        }
    }

    void onPhy(LogLine line) {
        if (line.startsWith("setting new phy configuration")) {
            rrc.awaitsTuning = true;
            rrc.onTuned(line.field("cc_idx", Subframe.CARRIERS - 1));
            announce();
        } else if (line.startsWith("sync:") && line.contains("mib decoded") && line.has("prb")) {
            rrc.onCarrier(line.field("prb", 110), line.field("ports", 4));
            changed = true;
        }
    }

    void onRrc(LogLine line) {
        if (line.startsWith("setting default phy config dedicated")) {
            rrc.onPucchRelease();
        } else if (line.startsWith("setting default phy config") || line.startsWith("setting default dedicated phy")) {
            rrc.releaseAll();
        } else if (line.startsWith("setting serving cell")) {
            boolean old = line.has("earfcn");
            rrc.onServingCell(
                    line.numberAfter(old ? "earfcn=" : "earfcn: ", 10), line.numberAfter(old ? "pci=" : "pci: ", 10));
        } else if (line.startsWith("set pucch configcommon")) {
            loggedN1 = line.field("n1", 2047);
            useLoggedN1();
            return;
        } else if (rrc.knowsDedicated()) {
            return;
        } else if (line.startsWith("set phy config ded:") && line.has("sr-n_pucch")) {
            rrc.pucch().setSr(line.field("sr-n_pucch", 2047), line.field("sr-configindex", 157));
        } else if (line.startsWith("set cqi-pucch-resourceindex")) {
            rrc.cell(0).csi = PeriodicCsi.wideband(
                    line.field("cqi-pucch-resourceindex", 1185), line.field("cqi-pmi-configindex", 1023));
        } else {
            return;
        }
        changed = true;
    }

    private void announce() {
        subframes.reconfigure(lastStamp, rrc.copy());
        changed = false;
    }
}
