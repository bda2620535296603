package io.harqline.examples;

import io.harqline.harq.CellConfig;
import io.harqline.harq.CqiReportPeriodic;
import io.harqline.harq.Crc;
import io.harqline.harq.CsiSchedule;
import io.harqline.harq.Decision;
import io.harqline.harq.DownlinkHarq;
import io.harqline.harq.HarqProcess;
import io.harqline.harq.MeasGapConfig;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.SrSchedule;
import io.harqline.harq.SrsConfig;
import io.harqline.harq.SrsSchedule;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.PucchConfig;
import io.harqline.pucch.PucchModulator;
import io.harqline.pucch.Uci;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import io.harqline.simulator.RadioSubframe;
import io.harqline.simulator.SimulatedEnb;
import io.harqline.simulator.SimulatedRadio;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import org.agrona.concurrent.BackoffIdleStrategy;

/**
 * A small software UE on one FDD cell, from the DCI to the PUCCH's resource elements. A radio thread hands subframes to two
 * PHY workers, and the stage thread transmits. The radio and the eNB behind it are simulated.
 */
public final class SoftwareUe {
    private static final int SUBFRAMES = 1000;
    private static final int WORKERS = 2;

    // What RRC would tell the UE.
    private static final int RNTI = 0x46;
    private static final int CQI_PMI_CONFIG_INDEX = 20;
    private static final int CQI_BITS = 4;
    private static final UeConfig CONFIG = UeConfig.builder(CellConfig.fdd(2, 50))
            .n1PucchAn(12)
            .schedulingRequest(3, 7)
            .cqiPucchResourceIndex(5)
            .simultaneousAckNackAndCqi(true)
            .measGap(new MeasGapConfig(0, 14))
            .srs(SrsConfig.of(8, true).withConfigIndex(4))
            .powerControl(PowerControlConfig.of(-105, 0))
            .build();
    private static final PucchConfig PUCCH = PucchConfig.builder()
            .ulBandwidth(50)
            .physCellId(137)
            .deltaPucchShift(2)
            .nRbCqi(2)
            .nCsAn(0)
            .build();

    final SimulatedRadio radio = SimulatedEnb.builder(CONFIG).radio(CQI_PMI_CONFIG_INDEX, CQI_BITS);

    // The workers share these. The schedules are immutable; the entity and the two counts need the entity's lock.
    private final SrSchedule sr = SrSchedule.of(CONFIG);
    private final SrsSchedule srs = SrsSchedule.of(CONFIG);
    private final CsiSchedule csi = CsiSchedule.of(CONFIG).with(0, CqiReportPeriodic.widebandCqi(CQI_PMI_CONFIG_INDEX));
    private final DownlinkHarq harq = DownlinkHarq.of(CONFIG, 0);
    int delivered;
    int duplicates;

    // These belong to the stage thread.
    private final PucchModulator modulator = new PucchModulator(PUCCH, RNTI);
    final float[] iq = new float[modulator.floatsPerSubframe()];
    final int[] slotPrbs = new int[2];
    double dBm;

    /** Takes a new folder for the journal. */
    public static void main(String[] args) {
        // Three subframes lie between a PDSCH and its answer.
        new SoftwareUe().run(Path.of(args.length > 0 ? args[0] : "software-ue-journal"), Duration.ofMillis(3));
    }

    /** The radio thread. */
    void run(Path folder, Duration budget) {
        HarqRuntime runtime = HarqRuntime.builder(this::transmit)
                .recorder(Journal.builder(folder).open())
                .budget(budget, Duration.ofNanos(100_000))
                .idleStrategy(new BackoffIdleStrategy()) // with a core to spare, leave the default: it spins
                .start();
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
        try (runtime) {
            UePublisher ue = runtime.addUe(RNTI, 0, CONFIG);
            ThreadLocal<SubframeBatch> batches = ThreadLocal.withInitial(runtime::newBatch);
            Queue<CompletableFuture<Void>> inWork = new ArrayDeque<>();
            for (int i = 0; i < SUBFRAMES; i++) {
                LockSupport.parkNanos(1_000_000);
                if (inWork.size() == WORKERS) {
                    inWork.remove().join();
                    runtime.drain(); // only a simulated radio can wait for the answer
                }
                RadioSubframe subframe = radio.next();
                ue.startBudget(subframe.tti(), System.nanoTime());
                inWork.add(CompletableFuture.runAsync(() -> work(subframe, batches.get(), ue), workers));
            }
            inWork.forEach(CompletableFuture::join);
        } finally {
            workers.shutdown();
        }
        System.out.printf(
                "UE: %d blocks delivered, %d duplicates, %d forced closes; last PUCCH in PRBs %s at %s dBm%n",
                delivered, duplicates, runtime.count(Counter.FORCED_CLOSES), Arrays.toString(slotPrbs), dBm);
        // A forced close can cost a power command, and the power is then wrong until the next random access.
        System.out.printf(
                "eNB: %d ACKs, %d false; %d errors of power, SRS or gaps%n",
                radio.blocksAcknowledged(), radio.falseAcks(), radio.controlErrors());
    }

    /** A worker publishes when it is done, and the stage puts the subframes in order. */
    private void work(RadioSubframe subframe, SubframeBatch batch, UePublisher ue) {
        long tti = subframe.tti();
        batch.begin(tti);
        PhyEvents events = batch.ue(ue);
        for (RadioSubframe.Assignment dci : subframe.assignments()) {
            decode(tti, dci, events);
        }
        subframe.reportControl(events); // grants, PHICH, DCI 3 and the path loss

        long uplink = tti + 4;
        boolean hasData = uplink % 100 < 20;
        if (hasData && sr.isOpportunity(uplink)) {
            events.sr(uplink);
        }
        if (csi.due(uplink) != null) {
            events.csi(uplink, 0b1011, CQI_BITS); // the CQI that the PHY has measured
        }
        if (srs.isInstance(uplink)) {
            events.srs(uplink);
        }
        batch.publish();
    }

    /** Transmission mode 2 has one transport block. */
    private void decode(long tti, RadioSubframe.Assignment dci, PhyEvents events) {
        RadioSubframe.Block block = dci.blocks().get(0);
        HarqProcess process;
        HarqProcess.Action action;
        synchronized (harq) {
            process = harq.assignment(dci.process());
            if (process == null) {
                return; // a false DCI
            }
            action = process.receive(block.index(), block.ndi(), block.size());
        }
        // A real PHY decodes here, outside the lock, into a soft buffer that it clears first if the action is NEW.
        boolean passed = action != HarqProcess.Action.SKIP && block.passesCrc();
        Crc response;
        synchronized (harq) {
            process.crc(block.index(), passed);
            delivered += process.delivers(block.index()) ? 1 : 0;
            duplicates += action == HarqProcess.Action.SKIP ? 1 : 0;
            response = process.response(false);
        }
        events.pdcch(tti, dci.cell(), dci.nCce(), dci.dai(), dci.tpc(), PdcchKind.ASSIGNMENT);
        if (response != null) {
            events.pdsch(tti, dci.cell(), response);
        }
    }

    /** Runs on the stage thread, once for each uplink subframe. */
    private void transmit(int rnti, Decision decision) {
        Uci pucch = decision.pucch();
        if (pucch.isSent()) {
            modulator.modulate(pucch, (int) (decision.tti() % 10), 0, iq, 0);
            dBm = decision.pucchPower();
            float gain = (float) Math.pow(10, dBm / 20); // here an amplitude of 1 gives 0 dBm
            for (int i = 0; i < iq.length; i++) {
                iq[i] *= gain;
            }
            // A real PHY now places each symbol's 12 subcarriers at its slot's PRB, and runs its IFFT.
            slotPrbs[0] = modulator.prb(pucch, 0, 0);
            slotPrbs[1] = modulator.prb(pucch, 0, 1);
        }
        // It also sends a granted PUSCH unless decision.puschForbidden(), and the SRS if decision.sendsSrs().
        radio.receive(decision);
    }
}
