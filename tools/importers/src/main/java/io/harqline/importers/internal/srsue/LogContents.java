package io.harqline.importers.internal.srsue;

import static io.harqline.importers.internal.srsue.LogLine.NONE;

import java.util.List;
import java.util.regex.Pattern;

/** Notes which kinds of line one run of srsUE has logged, so as to say what is wrong if it gives no trace. */
final class LogContents {
    private static final Pattern CONSOLE = Pattern.compile(
            "(?i)Attaching UE|Found Cell:|RRC Connected|Random Access Transmission|Waiting PHY to initialize|Software Radio Systems (LTE )?UE|Reading configuration file .*ue.*conf");
    private static final Pattern NETWORK_CONSOLE =
            Pattern.compile("(?i)eNodeB started|gNB started|Software Radio Systems (LTE eNodeB|EPC)");
    private static final List<String> NETWORK_LAYERS =
            List.of("enb", "s1ap", "gtpu", "mme", "hss", "spgw", "epc", "gnb", "ngap");

    private boolean anyText;
    private boolean looksLikeTrace;
    private boolean console;
    private boolean rrcFields;
    private boolean anyEntry;
    private boolean beyondBanner;
    private boolean fromNetwork;
    private boolean nr;
    private boolean phyInfo;
    private boolean cell;
    private boolean preamble;
    private boolean macInfo;

    /** Returns whether a line that is no entry is one that srsRAN's programs print on the terminal. */
    static boolean isConsoleOutput(String text) {
        return CONSOLE.matcher(text).find() || NETWORK_CONSOLE.matcher(text).find();
    }

    void onEntry(LogLine line) {
        anyEntry = true;
        beyondBanner |= !line.isFrom("ue");
        switch (line.layer()) {
            case PHY -> phyInfo |= line.isInfo();
            case MAC -> macInfo |= line.isInfo();
            case NR -> nr |= line.stamp() != NONE || line.contains(" rx ");
            case OTHER -> fromNetwork |= NETWORK_LAYERS.stream().anyMatch(line::isFrom);
            case RRC -> {}
        }
    }

    void onOtherText(String line) {
        if (!anyEntry) {
            looksLikeTrace |= line.startsWith("{") && line.contains("\"tti\"");
            rrcFields |= RrcText.isField(line);
            console |= CONSOLE.matcher(line).find();
            fromNetwork |= NETWORK_CONSOLE.matcher(line).find();
        }
        anyText = true;
    }

    void onNetworkLine() {
        fromNetwork = true;
    }

    void onCell() {
        cell = true;
    }

    void onPreamble() {
        preamble = true;
    }

    boolean isLog() {
        return anyEntry;
    }

    /** Returns whether the run has logged more than the lines with which srsUE starts. */
    boolean hasBegun() {
        return beyondBanner;
    }

    /** Without the MAC's lines, a block that is not decoded again cannot be told from one that is ignored. */
    boolean hasMacLines() {
        return macInfo;
    }

    /** Returns why no subframe could be imported, to follow the name of the file or run. */
    String problem() {
        if (fromNetwork) {
            return " is the log of an eNB or a core network, not of a UE; harqline needs the log of srsUE";
        }
        if (!anyEntry && rrcFields) {
            return " has only the inside of an RRC message, and no log entry; give a longer excerpt of srsUE's log, with its PHY lines";
        }
        if (!anyEntry) {
            return console
                    ? " is srsUE's console output, not its log; by default the log is /tmp/ue.log (--log.filename)"
                    : looksLikeTrace
                            ? " is a trace, not an srsUE log; give it to check or run as it is"
                            : anyText
                                    ? " is not an srsUE log: it has no line of the form TIME [LAYER] [LEVEL] TEXT"
                                    : " is empty, not an srsUE log";
        }
        if (preamble) {
            return " has no connection: a random access preamble was sent, and no response came";
        }
        if (nr && !cell) {
            return " is the log of a 5G (NR) connection; harqline checks LTE only";
        }
        if (!phyInfo) {
            return " has no PHY lines of the level info; run srsUE with --log.phy_level=info --log.mac_level=info (or set that under [log] in ue.conf)";
        }
        return cell
                ? " has no connection: the UE found a cell, and sent no random access preamble"
                : " has no connection: it has no PDSCH, PUCCH or PUSCH of this UE";
    }
}
