package io.harqline.examples;

import io.harqline.harq.CellConfig;
import io.harqline.harq.Crc;
import io.harqline.harq.Decision;
import io.harqline.harq.PdcchKind;
import io.harqline.harq.PhyEvents;
import io.harqline.harq.UeConfig;
import io.harqline.pucch.PucchConfig;
import io.harqline.pucch.PucchModulator;
import io.harqline.pucch.Uci;
import io.harqline.replay.Journal;
import io.harqline.ringbuffers.Counter;
import io.harqline.ringbuffers.HarqRuntime;
import io.harqline.ringbuffers.SubframeBatch;
import io.harqline.ringbuffers.UePublisher;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.agrona.concurrent.BackoffIdleStrategy;

/**
 * A small software UE: two PHY workers, the runtime, a journal and PUCCH resource elements. Its "radio" makes up one
 * PDSCH a subframe, of which every tenth fails.
 */
public final class SoftwareUe {
    private static final int RNTI = 0x46;
    private static final int SUBFRAMES = 200;
    private static final int WORKERS = 2;
    private static final long SUBFRAME_NANOS = 1_000_000;

    private final PucchModulator modulator = new PucchModulator(
            PucchConfig.builder()
                    .ulBandwidth(50)
                    .physCellId(137)
                    .deltaPucchShift(2)
                    .nRbCqi(2)
                    .nCsAn(0)
                    .build(),
            RNTI);
    private final float[] iq = new float[modulator.floatsPerSubframe()];
    private final int[] slotPrbs = new int[2];

    private int answers;
    private int acks;

    private SoftwareUe() {}

    /** Takes a new folder for the journal. */
    public static void main(String[] args) throws InterruptedException {
        new SoftwareUe().run(Path.of(args.length > 0 ? args[0] : "software-ue-journal"));
    }

    private void run(Path folder) throws InterruptedException {
        UeConfig config = UeConfig.builder(CellConfig.fdd(2, 50)).n1PucchAn(12).build();
        HarqRuntime runtime = HarqRuntime.builder(this::transmit)
                .recorder(Journal.builder(folder).open())
                .idleStrategy(new BackoffIdleStrategy()) // with a core to spare, leave the default: it spins
                .start();
        try (runtime) {
            UePublisher ue = runtime.addUe(RNTI, 0, config);
            long start = System.nanoTime() + 10 * SUBFRAME_NANOS;
            List<Thread> workers = IntStream.range(0, WORKERS)
                    .mapToObj(first -> new Thread(() -> work(runtime.newBatch(), ue, first, start), "phy-" + first))
                    .toList();
            workers.forEach(Thread::start);
            for (Thread worker : workers) {
                worker.join();
            }
        }
        System.out.println(answers + " answers, " + acks + " ACKs, " + runtime.count(Counter.FORCED_CLOSES)
                + " forced closes; last PUCCH in PRBs " + Arrays.toString(slotPrbs));
    }

    /** The workers take subframes in turn, and the stage puts them in order. */
    private void work(SubframeBatch batch, UePublisher ue, int first, long start) {
        for (long tti = first; tti < SUBFRAMES; tti += WORKERS) {
            long samplesIn = start + tti * SUBFRAME_NANOS;
            while (System.nanoTime() - samplesIn < 0) {
                LockSupport.parkNanos(samplesIn - System.nanoTime());
            }
            ue.startBudget(tti, samplesIn);
            batch.begin(tti);
            PhyEvents events = batch.ue(ue);
            events.pdcch(tti, 0, (int) (tti % 8) * 2, 0, 0, PdcchKind.ASSIGNMENT);
            events.pdsch(tti, 0, Crc.of(tti % 10 != 9));
            batch.publish();
        }
    }

    /** Runs on the stage thread, once for each uplink subframe. */
    private void transmit(int rnti, Decision decision) {
        Uci pucch = decision.pucch();
        if (pucch.isSent()) {
            modulator.modulate(pucch, (int) (decision.tti() % 10), false, 0, iq, 0);
            // A real PHY now places each symbol's 12 subcarriers at its slot's PRB, and runs its IFFT.
            slotPrbs[0] = modulator.prb(pucch, 0, 0);
            slotPrbs[1] = modulator.prb(pucch, 0, 1);
            answers++;
            acks += pucch.ack();
        }
    }
}
