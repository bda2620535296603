package io.harqline.importers.internal.srsue;

import java.util.Locale;

/** Writes a log as srsUE would. In JSON, single quotes stand for double ones. */
final class Log {
    static final String SR = "'schedulingRequestConfig':{'setup':{'sr-PUCCH-ResourceIndex':4,'sr-ConfigIndex':5}}";

    /** A report every 10 subframes, in subframe 3. */
    static final String CQI = "'cqi-ReportConfig':{'cqi-ReportPeriodic':{'setup':{'cqi-PUCCH-ResourceIndex':9,"
            + "'cqi-pmi-ConfigIndex':10,'cqi-FormatIndicatorPeriodic':{},'simultaneousAckNackAndCQI':false}}}";

    static final String TM4 = "'antennaInfo':{'explicitValue':{'transmissionMode':'tm4'}}";
    static final String SELECTION = "'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'channelSelection-r10':"
            + "{'n1PUCCH-AN-CS-r10':{'setup':{'n1PUCCH-AN-CS-List-r10':[[60,61,62,63],[70,71,72,73]]}}}}}";

    private final StringBuilder text = new StringBuilder();

    /** An FDD cell of 50 PRBs with n1PUCCH-AN 30, up to the random access response in subframe 100. */
    static Log attached() {
        return new Log().start().camp(1, 30, "", "len1").response(100);
    }

    static Log connected(String physical) {
        return attached().setUp(110, physical);
    }

    Log start() {
        return entry("UE", 'I', "Built in Release mode using 23.04.0.").mac(0, "Resetting MAC");
    }

    Log camp(int pci, int n1PucchAn, String sib1, String prefix) {
        return rx("BCCH-BCH", "'dl-Bandwidth':'n50'")
                .serve(pci)
                .rx("BCCH-DL-SCH", "'c1':{'systemInformationBlockType1':{" + sib1 + "}}")
                .rx(
                        "BCCH-DL-SCH",
                        "'c1':{'systemInformation':{'sib-TypeAndInfo':[{'sib2':{'radioResourceConfigCommon':{"
                                + "'pucch-ConfigCommon':{'n1PUCCH-AN':" + n1PucchAn + "},'ul-CyclicPrefixLength':'"
                                + prefix + "'}}}]}}")
                .applied(80, 0);
    }

    Log serve(int pci) {
        return rrc("Setting serving cell {cell_id: 0x0, pci: " + pci + ", dl_earfcn: 3350, rsrp=+nan}")
                .phy(20, "Cell Select: SFN synchronized. CAMPING...");
    }

    Log response(int tti) {
        return worker(tti, "PDCCH: cc=0, f=1A, cce= 0, L=2, riv=50, pid=0, mcs={1}, ndi={0}, tpc_pucch=0")
                .worker(tti, "PDSCH: cc=0, rnti=0x2, tbs={11}, crc={OK}, it=1.0");
    }

    Log setUp(int tti, String physical) {
        return rx("DL-CCCH", "'c1':{'rrcConnectionSetup':{" + dedicated(physical) + "}}")
                .applied(tti, 0);
    }

    static String dedicated(String physical) {
        return "'radioResourceConfigDedicated':{'physicalConfigDedicated':{" + physical + "}}";
    }

    Log reconfiguration(String fields) {
        return rx(
                "DL-DCCH",
                "'c1':{'rrcConnectionReconfiguration':{'rrcConnectionReconfiguration-r8':{" + fields + "}}}");
    }

    Log reconfigure(int tti, String physical) {
        return reconfiguration(dedicated(physical)).applied(tti, 0);
    }

    Log addCell(int tti, int index, String dedicated) {
        return reconfiguration("'nonCriticalExtension':{'sCellToAddModList-r10':[{'sCellIndex-r10':" + index
                        + ",'radioResourceConfigCommonSCell-r10':{'nonUL-Configuration-r10':{'dl-Bandwidth-r10':'n15',"
                        + "'antennaInfoCommon-r10':{'antennaPortsCount':'an2'}}},"
                        + "'radioResourceConfigDedicatedSCell-r10':{" + dedicated + "}}]}")
                .applied(tti, index);
    }

    Log applied(int tti, int carrier) {
        return phy(tti, "Setting new PHY configuration cc_idx=" + carrier + "...");
    }

    Log rx(String channel, String fields) {
        String json = "[{'" + channel + "-Message':{'message':{" + fields + "}}}]";
        return entry("RRC", 'D', "Content:").raw(json.replace('\'', '"').replaceAll("[\\[{,]", "$0\n  "));
    }

    /** One block on the primary cell, and the answer that is right with n1PUCCH-AN 30. */
    Log block(int tti, int cce, boolean decoded) {
        return assignment(tti, 0, cce, decoded ? "OK" : "KO")
                .pucch(tti, "f=1a, n_pucch=" + (30 + cce) + ", ack=" + (decoded ? 1 : 0));
    }

    Log assignment(int tti, int carrier, int cce, String crc) {
        return pdcch(tti, carrier, "f=1, cce=" + cce + ", pid=3, tpc_pucch=1").pdsch(tti, carrier, "crc={" + crc + "}");
    }

    Log pdcch(int tti, int carrier, String fields) {
        return worker(tti, "PDCCH: cc=" + carrier + ", " + fields + ", snr=9.5 dB");
    }

    Log pdsch(int tti, int carrier, String fields) {
        return worker(tti, "PDSCH: cc=" + carrier + ", rnti=0x4a, " + fields + ", it=1.0");
    }

    Log pucch(int tti, String fields) {
        return worker(tti, "PUCCH: cc=0, tti_tx=" + (tti + 4) % 10240 + ", rnti=0x4a, " + fields);
    }

    Log pusch(int tti, int carrier, String fields) {
        return worker(tti, "PUSCH: cc=" + carrier + ", tti_tx=" + (tti + 4) + ", rnti=0x4a, rb=(2,5), " + fields);
    }

    Log duplicate(int tti, int process, int block) {
        return mac(tti, "DL PID " + process + ": Received duplicate TB" + block + ". (n_retx=2, reset=no)");
    }

    Log worker(int tti, String message) {
        return stamped("PHY" + tti % 2, tti, message);
    }

    Log phy(int tti, String message) {
        return stamped("PHY", tti, message);
    }

    Log mac(int tti, String message) {
        return stamped("MAC", tti, message);
    }

    Log rrc(String message) {
        return entry("RRC", 'I', message);
    }

    private Log stamped(String layer, int tti, String message) {
        return entry(layer, 'I', String.format(Locale.ROOT, "[%5d] %s", tti, message));
    }

    Log entry(String layer, char level, String message) {
        return raw(String.format(Locale.ROOT, "2024-05-06T07:08:09.101112 [%-7s] [%c] %s", layer, level, message));
    }

    Log raw(String line) {
        text.append(line).append('\n');
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
