package io.harqline.bench.internal.jmh;

import io.harqline.pucch.PucchCoder;
import io.harqline.pucch.PucchFormat;
import io.harqline.pucch.PuschAckCoder;
import io.harqline.pucch.PuschAckSymbols;
import io.harqline.pucch.Uci;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of each channel coder, on inputs that vary from call to call. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public class CodingBenchmark {
    private static final int INPUTS = 4096;
    private static final int MAX_Q_PRIME = 96;

    private final SplittableRandom random = new SplittableRandom(1);
    private final Uci[] format2 = ucis(this::drawFormat2);
    private final Uci[] format3Single = ucis(() -> drawFormat3(1, 11));
    private final Uci[] format3Dual = ucis(() -> drawFormat3(12, 22));
    private final Uci[] format3Mixed = ucis(() -> drawFormat3(1, 22));
    private final Uci[] puschShort = ucis(() -> drawPusch(1, 2));
    private final Uci[] puschBundled = ucis(() -> drawPusch(1, 2).setNBundled(random.nextInt(1, 10)));
    private final Uci[] puschSingle = ucis(() -> drawPusch(3, 11));
    private final Uci[] puschDual = ucis(() -> drawPusch(12, 20));
    private final Uci[] puschMixed = ucis(() -> drawPusch(1, 20));
    private final int[] qm = numbers(1, 3, 2);
    private final int[] qPrime = numbers(1, MAX_Q_PRIME, 1);
    private final int[] beta = numbers(0, 14, 1);
    private final int[] mSc = numbers(1, 100, 12);
    private final int[] sumKr = numbers(5, 9000, 8);
    private final int[] oCqi = numbers(20, 200, 1);
    private final byte[] coded = new byte[6 * MAX_Q_PRIME];
    private int position;

    @Benchmark
    public long format2() {
        return PucchCoder.encode(format2[next()]);
    }

    @Benchmark
    public long format3UpTo11Bits() {
        return PucchCoder.encode(format3Single[next()]);
    }

    @Benchmark
    public long format3From12Bits() {
        return PucchCoder.encode(format3Dual[next()]);
    }

    @Benchmark
    public long format3AnyLength() {
        return PucchCoder.encode(format3Mixed[next()]);
    }

    @Benchmark
    public int puschUpTo2Bits() {
        return encodeOnPusch(puschShort);
    }

    @Benchmark
    public int puschBundling() {
        return encodeOnPusch(puschBundled);
    }

    @Benchmark
    public int puschUpTo11Bits() {
        return encodeOnPusch(puschSingle);
    }

    @Benchmark
    public int puschFrom12Bits() {
        return encodeOnPusch(puschDual);
    }

    @Benchmark
    public int qPrimeOneBlock() {
        int i = next();
        return PuschAckSymbols.withOneBlock(puschMixed[i], beta[i], mSc[i], mSc[i], 12, sumKr[i]);
    }

    @Benchmark
    public int qPrimeTwoBlocks() {
        int i = next();
        return PuschAckSymbols.withTwoBlocks(
                puschMixed[i], beta[i], mSc[i], mSc[i], 12, sumKr[i], mSc[i ^ 1], 11, sumKr[i ^ 1], qm[i]);
    }

    @Benchmark
    public int qPrimeNoBlock() {
        int i = next();
        return PuschAckSymbols.withoutBlock(puschMixed[i], beta[i], mSc[i], 12, oCqi[i], 2 + i % 14);
    }

    private int encodeOnPusch(Uci[] inputs) {
        int i = next();
        return PuschAckCoder.encode(inputs[i], qm[i], qPrime[i], coded, 0);
    }

    private int next() {
        position = (position + 1) & (INPUTS - 1);
        return position;
    }

    private Uci drawFormat2() {
        int ack = random.nextInt(3);
        return draw(ack, random.nextInt(1, 12)).onPucch(PucchFormat.F2, 0, Uci.NO_RESOURCE);
    }

    private Uci drawFormat3(int minLength, int maxLength) {
        int length = random.nextInt(minLength, maxLength + 1);
        int sr = length > 1 ? random.nextInt(2) : 0;
        int csi = random.nextInt(Math.min(length - sr, 12));
        return draw(length - sr - csi, csi)
                .setSr(sr == 1 && random.nextBoolean(), sr == 1)
                .onPucch(PucchFormat.F3, 0, Uci.NO_RESOURCE);
    }

    private Uci drawPusch(int minLength, int maxLength) {
        return draw(random.nextInt(minLength, maxLength + 1), 0).onPusch(0);
    }

    private Uci draw(int ack, int csi) {
        return new Uci().setAck(random.nextInt(1 << ack), ack).setCsi(random.nextInt(1 << csi), csi);
    }

    private int[] numbers(int min, int max, int factor) {
        return random.ints(INPUTS, min, max + 1).map(n -> n * factor).toArray();
    }

    private static Uci[] ucis(Supplier<Uci> draw) {
        return Stream.generate(draw).limit(INPUTS).toArray(Uci[]::new);
    }
}
