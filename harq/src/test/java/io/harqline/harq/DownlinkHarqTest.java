package io.harqline.harq;

import static io.harqline.harq.HarqProcess.Action.COMBINE;
import static io.harqline.harq.HarqProcess.Action.NEW;
import static io.harqline.harq.HarqProcess.Action.SKIP;
import static io.harqline.harq.HarqProcess.NO_SIZE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cases worked out from TS 36.321 5.3. */
class DownlinkHarqTest {
    private final DownlinkHarq harq = DownlinkHarq.of(Configs.parse("fdd:4"), 0);

    /** Runs one block through a process, and returns its action, whether it is delivered, and the response. */
    private static String run(HarqProcess process, int ndi, int size, boolean crc) {
        HarqProcess.Action action = process.receive(0, ndi == 1, size);
        process.crc(0, crc);
        return action + (process.delivers(0) ? " deliver " : " ") + process.response(false);
    }

    @Test
    void aBlockIsCombinedUntilItDecodesAndDeliveredOnce() {
        assertThat(run(harq.assignment(3), 0, 328, false)).isEqualTo("NEW NACK");
        assertThat(run(harq.assignment(3), 0, 328, true)).isEqualTo("COMBINE deliver ACK");
        assertThat(run(harq.assignment(3), 0, 328, false)).isEqualTo("SKIP ACK");
        assertThat(run(harq.assignment(3), 1, 328, false)).isEqualTo("NEW NACK");
    }

    @Test
    void theSwapFlagOrdersTheResponseButNotTheBlocks() {
        HarqProcess process = harq.assignment(0);
        process.receive(0, true, 56);
        process.receive(1, true, 120);
        process.crc(0, true);
        assertThat(process.response(false)).isEqualTo(Crc.ACK_NACK);
        assertThat(process.response(true)).isEqualTo(Crc.NACK_ACK);

        // Block 2 alone is codeword 0, and block 1 keeps its state while it is disabled.
        assertThat(harq.assignment(0).receive(1, true, 120)).isEqualTo(COMBINE);
        assertThat(process.response(true)).isEqualTo(Crc.NACK);
        assertThat(process.delivers(0)).isFalse();
        assertThat(harq.assignment(0).receive(0, true, 56)).isEqualTo(SKIP);
    }

    @Test
    void aRetransmissionHasTheStoredSizeOrIsNew() {
        run(harq.assignment(1), 1, 328, false);
        HarqProcess process = harq.assignment(1);
        assertThat(run(process, 1, NO_SIZE, true)).isEqualTo("COMBINE deliver ACK");
        assertThat(process.size(0)).isEqualTo(328);
        assertThat(run(harq.assignment(1), 1, 120, false)).isEqualTo("NEW NACK");
    }

    @Test
    void aBlockWhoseFirstDciWasMissedIsNeverAcknowledged() {
        run(harq.assignment(1), 0, 328, true);
        assertThat(run(harq.assignment(1), 1, NO_SIZE, true)).isEqualTo("SKIP NACK");
        // The eNB gives up. Its next block has the NDI and the size of the first.
        assertThat(run(harq.assignment(1), 0, 328, false)).isEqualTo("NEW NACK");
    }

    @Test
    void message4IsAnsweredOnlyWhenItResolvesContention() {
        harq.newTemporaryRnti();
        assertThat(run(harq.temporaryAssignment(0), 0, 56, false)).isEqualTo("NEW null");
        assertThat(run(harq.temporaryAssignment(0), 0, 56, true)).isEqualTo("COMBINE deliver null");
        harq.newTemporaryRnti();
        HarqProcess process = harq.temporaryAssignment(0);
        assertThat(run(process, 0, 56, true)).isEqualTo("NEW deliver null");
        harq.contentionResolved();
        assertThat(process.response(false)).isEqualTo(Crc.ACK);
        assertThat(run(harq.assignment(0), 0, 56, false)).isEqualTo("NEW NACK");
    }

    @Test
    void broadcastIsDeliveredAgainAndOutlastsTheTimer() {
        assertThat(run(harq.broadcast(true), 0, 120, true)).isEqualTo("NEW deliver null");
        harq.timeAlignmentTimerExpired();
        assertThat(run(harq.broadcast(false), 1, 120, false)).isEqualTo("SKIP deliver null");
        harq.reset();
        assertThat(run(harq.broadcast(false), 1, 120, false)).isEqualTo("NEW null");
    }

    @Test
    void spsOccasionsRunOnAcrossTheWrapWhileTheirProcessRestarts() {
        DownlinkHarq tdd = DownlinkHarq.of(Configs.parse("tdd1:1 bundling"), 0);
        tdd.configureSps(32, 3); // 30 in TDD
        assertThat(tdd.spsActivation(10_200).number()).isEqualTo(340 % 3);
        assertThat(tdd.spsOccasion(10_200)).isNull();
        assertThat(tdd.spsOccasion(10_232)).isNull();
        assertThat(tdd.spsOccasion(10_230).number()).isEqualTo(341 % 3);
        assertThat(tdd.spsOccasion(10_260).number()).isZero();
        tdd.configureSps(32, 3);
        assertThat(tdd.spsOccasion(10_290)).isNotNull();
        assertThat(tdd.spsRelease()).isTrue();
        assertThat(tdd.spsOccasion(10_320)).isNull();
        tdd.spsActivation(10_400);
        tdd.configureSps(10, 3);
        assertThat(tdd.spsOccasion(10_430)).isNull();
    }

    @Test
    void spsAndTheCRntiNeverShareABlock() {
        harq.configureSps(20, 1);
        run(harq.assignment(0), 1, 56, true);
        assertThat(run(harq.spsRetransmission(0), 1, 56, false)).isEqualTo("NEW NACK");
        assertThat(run(harq.spsActivation(100), 0, 56, false)).isEqualTo("NEW NACK");
        assertThat(run(harq.spsRetransmission(0), 1, 56, true)).isEqualTo("COMBINE deliver ACK");
        assertThat(harq.assignment(0).receive(1, true, 56)).isEqualTo(NEW);
        assertThat(run(harq.assignment(0), 1, 56, false)).isEqualTo("NEW NACK");
    }

    @Test
    void theTimerRulesTheResponseWhenItIsAskedFor() {
        run(harq.assignment(2), 0, 56, true);
        harq.timeAlignmentTimerExpired();
        assertThat(harq.spsRelease()).isFalse();
        HarqProcess process = harq.assignment(2);
        assertThat(run(process, 0, 56, true)).isEqualTo("NEW deliver null");
        harq.timeAlignmentTimerStarted(); // The block held a timing advance command.
        assertThat(process.response(false)).isEqualTo(Crc.ACK);
    }

    @Test
    void aResultThatComesAfterAFlushIsDropped() {
        HarqProcess process = harq.assignment(2);
        process.receive(0, true, 56);
        harq.flush();
        process.crc(0, true);
        assertThat(process.receive(1, true, 56)).isEqualTo(SKIP);
        assertThat(process.delivers(0)).isFalse();
        assertThat(process.response(false)).isNull();
        assertThat(run(harq.assignment(2), 1, 56, false)).isEqualTo("NEW NACK");
    }

    /** Tables 7-1 and 10.2-1. */
    @ParameterizedTest
    @CsvSource({"fdd:1 fdd:1, 8", "tdd0:1 tdd0:1, 4", "tdd1:1 tdd3:1, 12", "tdd1:1 tdd3:1@0, 7"})
    void theDlReferenceGivesTheProcesses(String cells, int processes) {
        DownlinkHarq secondary = DownlinkHarq.of(Configs.parse(cells + " format3"), 1);
        assertThat(secondary.processes()).isEqualTo(processes);
        assertThat(secondary.assignment(processes - 1)).isNotNull();
        assertThat(secondary.assignment(processes)).isNull();
    }

    @Test
    void misuseIsNamed() {
        HarqProcess process = harq.assignment(5);
        assertThatIllegalStateException()
                .isThrownBy(() -> process.response(false))
                .withMessageContaining("no block");
        process.receive(0, true, 56);
        assertThatIllegalStateException()
                .isThrownBy(() -> process.receive(0, true, 56))
                .withMessageContaining("already");
        assertThatIllegalStateException()
                .isThrownBy(() -> process.crc(1, true))
                .withMessageContaining("block 1 of process 5");
        assertThatIllegalStateException()
                .isThrownBy(() -> harq.spsActivation(0))
                .withMessageContaining("configureSps");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> harq.assignment(16))
                .withMessage("process must be 0..15, not 16");
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> harq.configureSps(30, 1))
                .withMessageStartingWith("semiPersistSchedIntervalDL: must be one of");
        DownlinkHarq tdd = DownlinkHarq.of(Configs.parse("tdd0:1 bundling"), 0);
        assertThatExceptionOfType(ConfigException.class)
                .isThrownBy(() -> tdd.configureSps(20, 5))
                .withMessageStartingWith("numberOfConfSPS-Processes: must be 1..4");
        DownlinkHarq secondary = DownlinkHarq.of(Configs.parse("fdd:1 fdd:1 format3"), 1);
        assertThatIllegalStateException()
                .isThrownBy(() -> secondary.broadcast(true))
                .withMessageContaining("only the primary cell");
    }

    @Test
    void theEntityAndTheSchedulesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        UeConfig config = Configs.parse("fdd:4 fdd:4c801 format3 sr=900,7");
        SrSchedule sr = SrSchedule.of(config);
        CsiSchedule csi = CsiSchedule.of(config)
                .with(0, CqiReportPeriodic.subbandCqi(3, 2).withRiConfigIndex(162))
                .with(1, CqiReportPeriodic.widebandCqi(8));
        long least = Long.MAX_VALUE;
        int found = 0;
        // The first round loads the classes. The JVM itself may allocate once when it compiles, but not in every round.
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int tti = 0; tti < 2000; tti++) {
                found += (csi.due(tti, tti & 2) != null ? 1 : 0) + (sr.isOpportunity(tti) ? 1 : 0);
                HarqProcess process = nextAssignment(tti);
                if (process != null) {
                    process.receive(0, tti % 3 == 0, tti % 7 == 0 ? NO_SIZE : 56);
                    process.crc(0, tti % 5 != 0);
                    found += process.delivers(0) && process.response(false) != null ? 1 : 0;
                }
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(found).isGreaterThan(4000);
        assertThat(least).isZero();
    }

    private HarqProcess nextAssignment(int tti) {
        if (tti % 100 == 0) {
            harq.spsRelease();
            harq.reset();
            harq.newTemporaryRnti();
            harq.timeAlignmentTimerStarted();
            harq.contentionResolved();
            harq.configureSps(10, 2);
            return harq.spsActivation(tti);
        }
        return switch (tti % 10) {
            case 0 -> harq.spsOccasion(tti);
            case 1 -> harq.spsRetransmission(0);
            case 2 -> harq.temporaryAssignment(1);
            case 5 -> harq.broadcast(tti % 20 == 5);
            default -> harq.assignment(tti % 8);
        };
    }
}
