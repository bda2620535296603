package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No call may allocate, even before the JIT compiler can remove an object. */
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int CALLS = 300;

    private final SplittableRandom random = new SplittableRandom(8);

    @ParameterizedTest
    @MethodSource("io.harqline.pucch.ReceptionTest#formatsAndPrefixes")
    void pucch(PucchFormat format, CyclicPrefix prefix) {
        PucchModulator modulator =
                new PucchModulator(Fixtures.cell().cyclicPrefix(prefix).build(), 4711);
        float[] array = new float[336];
        FloatBuffer heap = FloatBuffer.allocate(336);
        FloatBuffer direct = ByteBuffer.allocateDirect(4 * 336)
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        Uci[] ucis = new Uci[CALLS];
        Arrays.setAll(ucis, i -> Fixtures.random(random, format, 0, prefix).onPucch(format, i % 18, i % 17));
        assertAllocatesNothing(i -> {
            PucchCoder.encode(ucis[i]);
            modulator.prb(ucis[i], i % 2, i / 2 % 2);
            modulator.modulate(ucis[i], i % 10, i % 3 == 0, i % 2, array, 0);
            modulator.modulate(ucis[i], i % 10, i % 3 == 0, i % 2, i % 7 == 0 ? heap : direct, 0);
        });
    }

    @Test
    void pusch() {
        byte[] coded = new byte[6 * 4 * 48];
        Uci uci = new Uci().onPusch(0);
        assertAllocatesNothing(i -> {
            uci.setAck(i % 2, 1 + i % 20).setNBundled(i % 7);
            PuschAckCoder.encode(uci, 2, PuschAckSymbols.withOneBlock(uci, i % 15, 48, 48, 12, 720), coded, 0);
            PuschAckCoder.encode(uci, 6, PuschAckSymbols.withoutBlock(uci, i % 15, 48, 12, 72, 2 + i % 14), coded, 0);
            PuschAckSymbols.withTwoBlocks(uci, i % 15, 48, 48, 12, 720, 48, 11, 1440, 4);
            PuschAckCoder.interleaverRow(i, 120);
            PuschAckCoder.interleaverColumn(i, CyclicPrefix.NORMAL);
        });
    }

    private static void assertAllocatesNothing(IntConsumer call) {
        assertThat(THREADS.isThreadAllocatedMemoryEnabled()).isTrue();
        // The JVM itself allocates when it first links or compiles a method, so the best of a few rounds counts.
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5 && least > 0; round++) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < CALLS; i++) {
                call.accept(i);
            }
            least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).as("bytes allocated by %d calls", CALLS).isZero();
    }
}
