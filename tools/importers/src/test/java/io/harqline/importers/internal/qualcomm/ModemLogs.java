package io.harqline.importers.internal.qualcomm;

import java.util.List;
import java.util.stream.Stream;

/** Logs of correct UEs. What they send is worked out from TS 36.213. */
public final class ModemLogs {
    static final String SR = "'schedulingRequestConfig':{'setup':{'sr-PUCCH-ResourceIndex':4,'sr-ConfigIndex':5}}";

    /** A report every 20 subframes, in subframe 3 of even frames. */
    static final String CQI =
            "'cqi-ReportConfig':{'cqi-ReportPeriodic':{'setup':{'cqi-PUCCH-ResourceIndex':9,'cqi-pmi-ConfigIndex':20,'simultaneousAckNackAndCQI':false}}}";

    private ModemLogs() {}

    /** Returns those with which the fuzzer starts. DLF has no checksum that would stop it. */
    public static List<byte[]> seeds() {
        return Stream.concat(
                        Stream.of(plain(new ModemLog()).hdlc()),
                        Stream.of(plain(new ModemLog()), tdd(), twoCells(), sps(), handover(3000))
                                .map(ModemLog::dlf))
                .toList();
    }

    static ModemLog plain(ModemLog log) {
        return log.connect(SR)
                .delivered(100, 0)
                .pucch(130, 0, 4, "")
                .block(131, 2, false)
                .pucch(135, 1, 32, "0")
                .assignment(141, 4, 0, 0)
                .delivered(141, 0)
                .grant(141, 0, 0, false)
                .pusch(145, 0, "1", 0)
                .grant(150, 0, 0, true)
                .pusch(154, 0, "", 22)
                .pusch(162, 0, "", 0)
                .grant(170, 0, 0, false)
                .pucch(180, 0, 4, "");
    }

    /** In configuration 2, subframe 12 answers 4, 5, 8 and 6, as m = 0 to 3. With 50 PRBs N_1 is 11. */
    static ModemLog tdd() {
        ModemLog log = new ModemLog();
        log.tdd = true;
        return log.message(
                        45,
                        0,
                        "'systemInformationBlockType1':{'tdd-Config':{'subframeAssignment':'sa2','specialSubframePatterns':'ssp7'}}")
                .setUp(105, "")
                .block(105, 8, true)
                .pucch(112, 1, 11 + 8 + 30, "1")
                .block(134, 0, true)
                .assignment(138, 2, 1, 1)
                .result(138, 0, 0, false)
                .pucch(142, 1, 22 + 2 + 30, "0")
                .block(144, 0, true)
                .grant(148, 0, 0, false)
                .pusch(152, 0, "1", 0);
    }

    /** Table 10.1.2.2.1-5: ACK and NACK on the secondary cell alone are 10 on the last resource. */
    static ModemLog twoCells() {
        String tm3 = "'antennaInfo':{'explicitValue':{'transmissionMode':'tm3'}}";
        // The allocation, TPC 2, process 0, the swap flag, and two blocks.
        String swapped = ModemLog.bits(5, 18) + "10" + "000" + "1" + "00101100" + "00101100";
        return new ModemLog()
                .connect("")
                .reconfigure(
                        130,
                        ModemLog.dedicated(
                                        tm3
                                                + ",'pucch-ConfigDedicated-v1020':{'pucch-Format-r10':{'channelSelection-r10':{'n1PUCCH-AN-CS-r10':{'setup':{'n1PUCCH-AN-CS-List-r10':[[60,61,62,63],[70,71,72,73]]}}}}}")
                                + ",'sCellToAddModList-r10':[{'sCellIndex-r10':2,'radioResourceConfigCommonSCell-r10':{'dl-Bandwidth-r10':'n50'},'radioResourceConfigDedicatedSCell-r10':{"
                                + tm3 + "}}]")
                .block(142, 0, true)
                .pucch(146, 1, 30, "1")
                .dci(160, 2, 7, 0, 6, swapped)
                .result(160, 2, 0, false, true)
                .pucch(164, 2, 72, "10")
                .grant(170, 2, 0, false)
                .block(170, 0, true)
                .pusch(174, 2, "1000", 0);
    }

    static ModemLog sps() {
        ModemLog log = new ModemLog()
                .connect("")
                .reconfigure(
                        120,
                        "'radioResourceConfigDedicated':{'sps-Config':{'sps-ConfigDL':{'setup':{'semiPersistSchedIntervalDL':'sf20','n1PUCCH-AN-PersistentList':[11,12]}}}}");
        return log.dci(150, 0, 2, 1, 4, log.format1a(7, 9, 0, 1, 0))
                .delivered(150, 1)
                .pucch(154, 1, 34, "1")
                .delivered(170, 1)
                .pucch(174, 1, 12, "1")
                .pucch(194, 1, 12, "0")
                .dci(198, 0, 2, 1, 2, log.format1a(7, 9, 1, 1, 0))
                .delivered(198, 1)
                .pucch(202, 1, 32, "1")
                .dci(205, 0, 2, 1, 6, log.format1a(2047, 31, 0, 0, 0))
                .pucch(209, 1, 36, "1")
                .block(240, 0, true)
                .delivered(240, 0)
                .pucch(244, 1, 30, "1");
    }

    /** The new cell has n1PUCCH-AN 50, and no RRC message comes in it. */
    static ModemLog handover(int sfnShift) {
        ModemLog log = new ModemLog()
                .connect("")
                .block(200, 2, true)
                .pucch(204, 1, 32, "1")
                .reconfigure(
                        200,
                        "'mobilityControlInfo':{'radioResourceConfigCommon':{'pucch-ConfigCommon':{'n1PUCCH-AN':50}}}");
        log.sfnShift = sfnShift;
        return log.dci(240, 0, 2, 3, 0, log.format1a(7, 0, 0, 0, 0))
                .pusch(246, 0, "", 0)
                .grant(260, 0, 0, false)
                .pusch(264, 0, "", 0)
                .block(270, 4, true)
                .pucch(274, 1, 54, "1");
    }
}
