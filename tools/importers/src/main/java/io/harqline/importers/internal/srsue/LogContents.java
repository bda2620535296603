package io.harqline.importers.internal.srsue;

import java.util.ArrayList;
import java.util.List;

/** Notes which kinds of line one run of srsUE has logged, so as to say what is wrong if it gives no trace. */
final class LogContents {
    private boolean anyText;
    private boolean looksLikeTrace;
    private boolean anyEntry;
    private boolean fromEnb;
    private boolean phyInfo;
    private boolean workerInfo;
    private boolean macInfo;
    private boolean rrcDebug;
    private boolean systemInformation;

    void onEntry(LogLine line) {
        anyEntry = true;
        switch (line.layer()) {
            case WORKER -> workerInfo |= line.isInfo();
            case PHY -> phyInfo |= line.isInfo();
            case MAC -> macInfo |= line.isInfo();
            case RRC -> rrcDebug |= line.isDebug();
            case OTHER -> fromEnb |= line.isFrom("enb") || line.isFrom("s1ap");
        }
    }

    void onOtherText(String line) {
        looksLikeTrace |= !anyEntry && line.startsWith("{") && line.contains("\"tti\"");
        anyText = true;
    }

    void onSystemInformation() {
        systemInformation = true;
    }

    boolean isLog() {
        return anyEntry;
    }

    /** Without the MAC's lines, duplicates and random access would be read wrongly. */
    boolean hasMacLines() {
        return macInfo;
    }

    /** Returns why no subframe could be imported, to follow the name of the file or run. */
    String problem() {
        if (!anyEntry) {
            return looksLikeTrace
                    ? " is a trace, not an srsUE log; give it to check or run as it is"
                    : anyText
                            ? " is not an srsUE log: it has no line of the form TIME [LAYER] [LEVEL] TEXT"
                            : " is empty, not an srsUE log";
        }
        if (fromEnb) {
            return " is a log of srsENB or srsEPC, not an srsUE log";
        }
        List<String> settings = new ArrayList<>();
        if (!workerInfo && (!phyInfo || systemInformation)) {
            settings.add("--log.phy_level=info");
        }
        if (!macInfo) {
            settings.add("--log.mac_level=info");
        }
        if (!rrcDebug) {
            settings.add("--log.rrc_level=debug");
        }
        if (!settings.isEmpty()) {
            return " lacks lines that the import needs; run srsUE with " + String.join(" ", settings)
                    + " (or set that under [log] in ue.conf)";
        }
        return workerInfo && !systemInformation
                ? " does not have the cell's MIB and SIB2; the log must begin where srsUE starts, and reach a connection"
                : " has no connection that can be imported: no random access under a usable configuration";
    }
}
