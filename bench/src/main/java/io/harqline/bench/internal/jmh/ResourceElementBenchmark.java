package io.harqline.bench.internal.jmh;

import io.harqline.pucch.PucchConfig;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.PucchModulator;
import io.harqline.pucch.Uci;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One whole PUCCH subframe on one antenna port, from the UCI to the resource elements and the PRB of each slot. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class ResourceElementBenchmark {
    private static final int INPUTS = 4096;

    @Param
    public PucchFormat format = PucchFormat.F1;

    // The normal prefix has the more symbols, and is the only one with formats 2a and 2b.
    private final PucchModulator modulator = new PucchModulator(
            PucchConfig.builder()
                    .ulBandwidth(100)
                    .physCellId(311)
                    .deltaPucchShift(2)
                    .nRbCqi(4)
                    .nCsAn(4)
                    .groupHoppingEnabled(true)
                    .build(),
            0x4601);
    private final float[] array = new float[modulator.floatsPerSubframe()];
    private final FloatBuffer direct = ByteBuffer.allocateDirect(Float.BYTES * array.length)
            .order(ByteOrder.nativeOrder())
            .asFloatBuffer();
    private final Uci[] ucis = new Uci[INPUTS];
    private final int[] subframes = new int[INPUTS];
    private final boolean[] shortened = new boolean[INPUTS];
    private int position;

    @Setup
    public void drawInputs() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < INPUTS; i++) {
            ucis[i] = draw(random);
            subframes[i] = random.nextInt(10);
            shortened[i] = random.nextInt(5) == 0;
        }
    }

    @Benchmark
    public int intoArray() {
        int i = next();
        modulator.modulate(ucis[i], subframes[i], shortened[i], 0, array, 0);
        return blocks(ucis[i]);
    }

    @Benchmark
    public int intoDirectBuffer() {
        int i = next();
        modulator.modulate(ucis[i], subframes[i], shortened[i], 0, direct, 0);
        return blocks(ucis[i]);
    }

    private int blocks(Uci uci) {
        return modulator.prb(uci, 0, 0) ^ modulator.prb(uci, 0, 1);
    }

    private int next() {
        position = (position + 1) & (INPUTS - 1);
        return position;
    }

    private Uci draw(SplittableRandom random) {
        int ack = switch (format) {
            case F1, F2 -> 0;
            case F1A, F2A -> 1;
            case F1B, F2B -> 2;
            case F3 -> random.nextInt(1, 21);
        };
        boolean hasCsi = format == PucchFormat.F2 || format == PucchFormat.F2A || format == PucchFormat.F2B;
        int csi = hasCsi ? random.nextInt(1, 12) : 0;
        boolean srBit = format == PucchFormat.F3 && random.nextBoolean();
        return new Uci()
                .onPucch(format, random.nextInt(hasCsi ? 54 : 300), Uci.NO_RESOURCE)
                .setAck(random.nextInt(1 << ack), ack)
                .setCsi(random.nextInt(1 << csi), csi)
                .setSr(format == PucchFormat.F1 || (srBit && random.nextBoolean()), srBit);
    }
}
