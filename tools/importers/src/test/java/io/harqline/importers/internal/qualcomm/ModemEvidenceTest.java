package io.harqline.importers.internal.qualcomm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Decision;
import io.harqline.harq.DownlinkHarq;
import io.harqline.harq.HarqProcess;
import io.harqline.harq.HarqProcess.Action;
import io.harqline.harq.UeConfig;
import io.harqline.replay.Recording;
import io.harqline.replay.RecordingListener;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the downlink HARQ entity and the stage's PUCCH power against what real modems did. */
class ModemEvidenceTest {
    /** The path loss of a PUCCH is known if it is the same at two PUSCHs around it, at most this far apart. */
    private static final int LONGEST_BRACKET = 40;

    private static List<ModemCapture> captures;

    @BeforeAll
    static void read() throws IOException {
        captures = ModemCapture.all();
    }

    /**
     * The entity gets each DCI's process and NDI. Most logs have no CRC, so a block passes if it reached the modem's MAC.
     * The entity must deliver just those blocks, and answer as the modem did.
     */
    @Test
    void theEntityDeliversAndAnswersAsTheModemsDid() {
        assertThat(harqCounts(false))
                .containsOnly(
                        entry("[NEW] delivered ACK", 6783),
                        entry("[NEW] NACK", 19),
                        entry("[COMBINE] delivered ACK", 18),
                        entry("[SKIP] ACK", 116),
                        // A new block without a size.
                        entry("[SKIP] NACK", 1),
                        // Subframes 4671 to 4711 of fdd-two-cells-2; see the next test.
                        entry("[SKIP] ACK, but the modem sent NACK", 4),
                        entry("[SKIP] ACK, but the modem delivered", 1),
                        // Subframe 16004 of fdd-two-cells-3, where another size would show that the first block is no
                        // repeat.
                        entry("[NEW, SKIP] ACK, but the modem sent NACK", 1));
    }

    /**
     * One modem forgot its blocks when a cell was added, which TS 36.321 does not ask for. It answered four repeats that
     * state no size with NACK, and delivered the fifth again. The entity does the same after a flush.
     */
    @Test
    void aFlushAtEachConfigurationExplainsFiveOfTheSixDifferences() {
        Map<String, Integer> counts = harqCounts(true);

        assertThat(counts).contains(entry("[SKIP] NACK", 5), entry("[SKIP] ACK", 116));
        assertThat(counts.keySet())
                .filteredOn(kind -> kind.contains("but"))
                .containsExactly("[NEW, SKIP] ACK, but the modem sent NACK");
    }

    private static Map<String, Integer> harqCounts(boolean flushes) {
        Map<String, Integer> counts = new TreeMap<>();
        for (ModemCapture capture : captures) {
            DownlinkHarq harq = DownlinkHarq.of(
                    UeConfig.builder(CellConfig.fdd(3, 100)).n1PucchAn(0).build(), 0);
            harq.contentionResolved();
            Deque<Long> configs = new ArrayDeque<>(flushes ? capture.configs() : List.of());
            for (long tti : capture.assignments
                    .headMap(capture.delivered.lastKey(), true)
                    .keySet()) {
                while (!configs.isEmpty() && configs.getFirst() <= tti) {
                    configs.removeFirst();
                    harq.flush();
                }
                counts.merge(receive(harq, capture, tti), 1, Integer::sum);
            }
        }
        return counts;
    }

    private static String receive(DownlinkHarq harq, ModemCapture capture, long tti) {
        ModemCapture.Assignment assignment = capture.assignments.get(tti);
        DciFields dci = assignment.fields();
        HarqProcess process = assignment.dci().rntiType() == ModemRecord.TEMPORARY_RNTI
                ? harq.temporaryAssignment(dci.process())
                : harq.assignment(dci.process());
        int reachedMac = capture.delivered.getOrDefault(tti, 0);
        int delivered = 0;
        Set<Action> actions = EnumSet.noneOf(Action.class);
        for (DciFields.Block block : dci.blocks()) {
            // There is no table of block sizes here, so every stated size is taken to be the same.
            actions.add(process.receive(block.index(), block.ndi() == 1, block.mcs() < 29 ? 1 : HarqProcess.NO_SIZE));
            process.crc(block.index(), reachedMac > 0);
            delivered += process.delivers(block.index()) ? 1 : 0;
        }
        boolean acknowledges = process.response(dci.swapped()).acks() != 0;
        boolean modemAcknowledged = capture.answers.get(tti + 4) != 0;
        return actions
                + (delivered > 0 ? " delivered" : "")
                + (acknowledges ? " ACK" : " NACK")
                + (delivered == reachedMac ? "" : ", but the modem delivered")
                + (acknowledges == modemAcknowledged
                        ? ""
                        : ", but the modem sent " + (modemAcknowledged ? "ACK" : "NACK"));
    }

    /**
     * The logs lack SIB2 and the power after random access, so P0 (with g(0)) and the deltaF are fitted. Every PUCCH of
     * the connection must then follow from the path loss and the sum of all commands so far. The modem logs whole dBm.
     *
     * <p>In 4675 the modem still sends format 1a, as it may while a cell is added. The other two that differ have an SR,
     * and are off by just the command that is due one subframe later.
     */
    @ParameterizedTest
    @CsvSource({
        "1, -109, 0, 757, 66, {8718=1}",
        "2, -109, 0, 638, 76, '{4675=-2, 4705=-1}'",
        "3, -105, 0, 855, 56, {}",
        "4, -105, 0, 897, 55, {}",
        "5, -109, 0, 961, 22, {}",
        "6, -109, 0, 1163, 50, {}",
        "7, -106, -2, 39, 9, {}"
    })
    void thePowerFollowsTheModems(int log, int p0, int deltaF2, int pucchs, int commands, String differences) {
        ModemCapture capture = captures.get(log);
        // RRC allows 2 dB only for channel selection, but these modems use it for HARQ-ACK on the SR resource too.
        String settings = "'powerControl':{'p0NominalPucch':" + p0
                + ",'p0UePucch':0,'deltaF':{'format1b':2,'format1bCS':2,'format2':" + deltaF2 + "}}";
        NavigableMap<Long, Integer> errors = new TreeMap<>();
        Recording.ofTrace(
                        "trace",
                        new ByteArrayInputStream(
                                withPowerControl(capture, settings).getBytes(UTF_8)))
                .replay(new RecordingListener() {
                    @Override
                    public void onDecision(int ue, Decision decision) {
                        Integer logged = capture.pucchPower.get(decision.tti());
                        if (logged != null && decision.pucch().isSent() && knowsPathLoss(capture, decision.tti())) {
                            errors.put(decision.tti(), logged - (int) Math.floor(decision.pucchPower()));
                        }
                    }
                });
        long steps = capture.assignments.headMap(errors.lastKey() - 4, true).values().stream()
                .filter(assignment -> assignment.fields().tpc() != 1)
                .count();

        assertThat(List.of(errors.size(), (int) steps)).containsExactly(pucchs, commands);
        errors.values().removeIf(error -> error == 0);
        assertThat(errors).hasToString(differences);
    }

    private static boolean knowsPathLoss(ModemCapture capture, long tti) {
        Map.Entry<Long, Integer> before = capture.pathLoss.floorEntry(tti);
        Map.Entry<Long, Integer> after = capture.pathLoss.ceilingEntry(tti);
        return before != null
                && after != null
                && after.getKey() - before.getKey() <= LONGEST_BRACKET
                && before.getValue().equals(after.getValue());
    }

    /** Adds the power settings, the path loss, and the PDCCHs that the import left out for their unknown result. */
    private static String withPowerControl(ModemCapture capture, String settings) {
        NavigableMap<Long, StringBuilder> lines = new TreeMap<>();
        Map<Long, ModemCapture.Assignment> leftOut = new HashMap<>(capture.assignments);
        capture.trace.lines().filter(line -> line.startsWith("{")).forEach(line -> {
            long tti = Long.parseLong(line.replaceAll(".*\"tti\":(\\d+).*", "$1"));
            if (line.contains("\"pdcch\"")) {
                leftOut.remove(tti);
            }
            lines.computeIfAbsent(tti, unused -> new StringBuilder())
                    .append(
                            line.contains("\"config\"")
                                    ? line.replaceAll("}$", "," + settings.replace('\'', '"') + "}")
                                    : line)
                    .append('\n');
        });
        leftOut.forEach((tti, assignment) -> add(
                lines,
                "pdcch",
                tti,
                "'nCce':" + assignment.dci().nCce() + ",'tpc':"
                        + assignment.fields().tpc()));
        capture.pathLoss.forEach((tti, db) -> add(lines, "pathLoss", tti, "'db':" + db + ",'pCmax':23"));
        return String.join("", lines.values());
    }

    private static void add(Map<Long, StringBuilder> lines, String type, long tti, String fields) {
        lines.computeIfAbsent(tti, unused -> new StringBuilder())
                .append(("{'type':'" + type + "','tti':" + tti + "," + fields + "}\n").replace('\'', '"'));
    }
}
