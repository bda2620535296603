package io.harqline.harq;

import io.harqline.harq.HarqProcess.Source;
import io.harqline.harq.internal.Plans;
import io.harqline.harq.internal.event.Arguments;
import io.harqline.harq.internal.timing.Frames;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One cell's downlink HARQ entity (TS 36.321 5.3). The PHY gives it each assignment before decoding the PDSCH, and
 * goes on with the {@link HarqProcess} that it returns. Paging and random access responses do not come here.
 *
 * <p>It starts with the timeAlignmentTimer running. Use it, and its processes, on one thread at a time. No call
 * allocates once it is built.
 */
public final class DownlinkHarq {
    private static final int FDD_PROCESSES = 8;

    /** Table 7-1, by DL-reference configuration. */
    private static final int[] TDD_PROCESSES = {4, 7, 10, 9, 12, 15, 6};

    /** Table 7-2, for an FDD cell under a TDD primary cell. */
    private static final int[] FDD_UNDER_TDD_PROCESSES = {10, 11, 12, 15, 16, 16, 12};

    private static final int[] SPS_INTERVALS = {10, 20, 32, 40, 64, 80, 128, 160, 320, 640};
    private static final String SPS_CLAUSE = "TS 36.331 SPS-ConfigDL";
    private static final long NOT_ACTIVE = Long.MAX_VALUE;

    private final boolean primary;
    private final boolean tdd;
    private final HarqProcess[] processes;
    private final HarqProcess broadcast = new HarqProcess(this, HarqProcess.BROADCAST);

    private boolean timerRunning = true;
    private boolean contentionResolved;

    /** 0 until SPS is configured. */
    private int spsInterval;

    private int spsProcesses;
    private long spsActivation = NOT_ACTIVE;

    private DownlinkHarq(boolean primary, boolean tdd, int processCount) {
        this.primary = primary;
        this.tdd = tdd;
        processes = new HarqProcess[processCount];
        Arrays.setAll(processes, number -> new HarqProcess(this, number));
    }

    /**
     * Builds the entity of a cell. Keep it through reconfigurations, unless they change the cell's timing: a handover,
     * or a secondary cell's change to or from cross-carrier scheduling under a TDD primary cell.
     */
    public static DownlinkHarq of(UeConfig config, int cell) {
        Arguments.range("cell", cell, 0, config.cells().size() - 1);
        boolean tdd = config.cells().get(cell).duplex() == Duplex.TDD;
        if (config.duplex() == Duplex.FDD) {
            // Every cell is then answered with FDD timing, a TDD cell too (clause 7).
            return new DownlinkHarq(cell == 0, tdd, FDD_PROCESSES);
        }
        int reference = Plans.of(config).timing(cell).dlReference();
        return new DownlinkHarq(cell == 0, tdd, (tdd ? TDD_PROCESSES : FDD_UNDER_TDD_PROCESSES)[reference]);
    }

    /** Returns the number of processes, without that for broadcast. */
    public int processes() {
        return processes.length;
    }

    /**
     * An assignment for the C-RNTI.
     *
     * @param process the DCI's HARQ process number, 0..15
     * @return null if the cell has no such process. The DCI is most likely false, so ignore it.
     */
    public @Nullable HarqProcess assignment(int process) {
        return begin(process, Source.C_RNTI);
    }

    /**
     * An assignment for the Temporary C-RNTI, otherwise as {@link #assignment}. It has no response before {@link
     * #contentionResolved}.
     */
    public @Nullable HarqProcess temporaryAssignment(int process) {
        requirePrimary("a Temporary C-RNTI");
        return begin(process, Source.TEMPORARY_C_RNTI);
    }

    /** A random access response gave a Temporary C-RNTI. The first assignment for it is new, whatever its NDI. */
    public void newTemporaryRnti() {
        requirePrimary("a Temporary C-RNTI");
        contentionResolved = false;
        for (HarqProcess process : processes) {
            process.flushTemporaryBlocks();
        }
    }

    /** The block that was just delivered holds this UE's identity (TS 36.321 5.1.5). Ask for its response after this. */
    public void contentionResolved() {
        requirePrimary("contention resolution");
        contentionResolved = true;
    }

    /**
     * An assignment for the SI-RNTI. It has no response.
     *
     * @param newBlock whether the system information schedule starts a new block here
     */
    public HarqProcess broadcast(boolean newBlock) {
        requirePrimary("broadcast");
        return broadcast.begin(Source.BROADCAST, newBlock);
    }

    /**
     * Sets SPS-ConfigDL. A change ends the occasions until the next activation.
     *
     * @param semiPersistSchedIntervalDl in subframes, as signalled
     * @throws ConfigException if the standard does not allow it
     */
    public void configureSps(int semiPersistSchedIntervalDl, int numberOfConfSpsProcesses) {
        requirePrimary("SPS");
        if (Arrays.binarySearch(SPS_INTERVALS, semiPersistSchedIntervalDl) < 0) {
            throw new ConfigException(
                    "semiPersistSchedIntervalDL",
                    "must be one of " + Arrays.toString(SPS_INTERVALS) + ", not " + semiPersistSchedIntervalDl,
                    SPS_CLAUSE);
        }
        int most = Math.min(8, processes.length);
        if (numberOfConfSpsProcesses < 1 || numberOfConfSpsProcesses > most) {
            throw new ConfigException(
                    "numberOfConfSPS-Processes",
                    "must be 1.." + most + " on this cell, not " + numberOfConfSpsProcesses,
                    SPS_CLAUSE + "; TS 36.213 7");
        }
        // TDD rounds down to whole frames, so that every occasion is a downlink subframe.
        int interval = tdd ? semiPersistSchedIntervalDl / 10 * 10 : semiPersistSchedIntervalDl;
        if (interval != spsInterval || numberOfConfSpsProcesses != spsProcesses) {
            spsActivation = NOT_ACTIVE;
        }
        spsInterval = interval;
        spsProcesses = numberOfConfSpsProcesses;
    }

    /**
     * An SPS activation (SPS C-RNTI, NDI 0), with the PDSCH that it schedules. The occasions count from here.
     *
     * @throws IllegalStateException before {@link #configureSps}
     */
    public HarqProcess spsActivation(long tti) {
        requireSps();
        spsActivation = Arguments.tti(tti);
        return beginSps(tti);
    }

    /**
     * Starts the reception of an SPS occasion. Call it for a subframe without a PDCCH for this cell, unless that lies
     * in a measurement gap, or is an MBSFN subframe and the transmission mode is below 9 (TS 36.321 5.3.1).
     *
     * @return null if the subframe is no occasion
     */
    public @Nullable HarqProcess spsOccasion(long tti) {
        boolean due = Arguments.tti(tti) > spsActivation && (tti - spsActivation) % spsInterval == 0;
        return due ? beginSps(tti) : null;
    }

    /**
     * An SPS retransmission (SPS C-RNTI, NDI 1), otherwise as {@link #assignment}.
     *
     * @throws IllegalStateException before {@link #configureSps}
     */
    public @Nullable HarqProcess spsRetransmission(int process) {
        requireSps();
        return begin(process, Source.SPS);
    }

    /**
     * Ends the SPS occasions, for a release on PDCCH or by RRC. The processes keep their blocks.
     *
     * @return whether a release on PDCCH is acknowledged, which it is while the timer runs
     */
    public boolean spsRelease() {
        spsActivation = NOT_ACTIVE;
        return timerRunning;
    }

    /** The timeAlignmentTimer was started or restarted, so there are responses again (TS 36.321 5.2). */
    public void timeAlignmentTimerStarted() {
        timerRunning = true;
    }

    /** The timeAlignmentTimer expired: as {@link #reset}, but the broadcast process keeps its block. */
    public void timeAlignmentTimerExpired() {
        timerRunning = false;
        spsActivation = NOT_ACTIVE;
        flush();
    }

    /** A MAC reset (TS 36.321 5.9): flushes every process, ends the SPS occasions and stops the timeAlignmentTimer. */
    public void reset() {
        timeAlignmentTimerExpired();
        broadcast.flush();
    }

    /** Forgets the blocks of all processes but that for broadcast, as a secondary cell's deactivation does (TS 36.321 5.13). */
    public void flush() {
        for (HarqProcess process : processes) {
            process.flush();
        }
    }

    /** The three cases of TS 36.321 5.3.2.2 in which the PHY is given neither ACK nor NACK. */
    boolean answers(Source source) {
        return timerRunning && source != Source.BROADCAST && (source != Source.TEMPORARY_C_RNTI || contentionResolved);
    }

    private @Nullable HarqProcess begin(int process, Source source) {
        Arguments.range("process", process, 0, 15);
        return process < processes.length ? processes[process].begin(source, false) : null;
    }

    /** The process follows from the frame number (TS 36.321 5.3.1), so unlike the occasions it restarts with SFN 0. */
    private HarqProcess beginSps(long tti) {
        return processes[(int) (tti % Frames.CYCLE) / spsInterval % spsProcesses].begin(Source.SPS, true);
    }

    private void requireSps() {
        if (spsInterval == 0) {
            throw new IllegalStateException("SPS is not configured: call configureSps first");
        }
    }

    private void requirePrimary(String what) {
        if (!primary) {
            throw new IllegalStateException("only the primary cell has " + what + ", and this is a secondary cell");
        }
    }
}
