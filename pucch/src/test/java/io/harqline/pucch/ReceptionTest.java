package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Sends every format through a channel with noise, and has the receiver recover the bits. */
class ReceptionTest {
    private static final int TRIALS = 60;
    private static final double NOISE = 0.03;

    private final SplittableRandom random = new SplittableRandom(36211);

    static Stream<Arguments> formatsAndPrefixes() {
        return Arrays.stream(PucchFormat.values())
                .flatMap(format -> Arrays.stream(CyclicPrefix.values())
                        .filter(prefix -> Fixtures.exists(format, prefix))
                        .map(prefix -> Arguments.of(format, prefix)));
    }

    @ParameterizedTest
    @MethodSource("formatsAndPrefixes")
    void oneUeIsReceivedOnEachOfTwoPorts(PucchFormat format, CyclicPrefix prefix) {
        for (int trial = 0; trial < TRIALS; trial++) {
            Receiver receiver = drawCell(prefix);
            Ue ue = drawUe(receiver, format, prefix);
            int second = drawResource(receiver.cell(), format);
            ue.uci.onPucch(format, ue.uci.resource(), second);
            int port = trial % 2;
            transmit(ue, port, 1, receiver);
            assertThat(receiver.receive(ue.uci, port == 0 ? ue.uci.resource() : second, ue.rnti))
                    .isEqualTo(ue.uci);
        }
    }

    @ParameterizedTest
    @MethodSource("formatsAndPrefixes")
    void aUeIsReceivedBesideAStrongerOneInItsBlock(PucchFormat format, CyclicPrefix prefix) {
        for (int trial = 0; trial < TRIALS; trial++) {
            Receiver receiver = drawCell(prefix);
            Ue weak = drawUe(receiver, format, prefix);
            Ue strong;
            do {
                // Formats 1 and 2 meet in the mixed block; format 3 shares a block with neither.
                PucchFormat other = format == PucchFormat.F3 ? format : PucchFormat.values()[random.nextInt(6)];
                strong = drawUe(receiver, Fixtures.exists(other, prefix) ? other : format, prefix);
            } while (!canShareBlock(weak, strong, receiver.shortened()));
            transmit(weak, 0, 1, receiver);
            transmit(strong, 0, 30, receiver);
            for (Ue ue : List.of(weak, strong)) {
                assertThat(receiver.receive(ue.uci, ue.uci.resource(), ue.rnti)).isEqualTo(ue.uci);
            }
        }
    }

    private static boolean canShareBlock(Ue a, Ue b, boolean shortened) {
        int distance = a.uci.resource() - b.uci.resource();
        boolean sameKind = PucchCoder.codedLength(a.uci.format()) == PucchCoder.codedLength(b.uci.format());
        // Shortened, format 3 has only four covers for the five resources of a block.
        boolean sameCover = shortened && a.uci.format() == PucchFormat.F3 && distance % 4 == 0;
        return a.modulator.prb(a.uci, 0, 0) == b.modulator.prb(b.uci, 0, 0)
                && !(sameKind && distance == 0)
                && !sameCover;
    }

    private Receiver drawCell(CyclicPrefix prefix) {
        int delta = random.nextInt(1, 4);
        boolean hopping = random.nextBoolean();
        PucchConfig cell = Fixtures.cell()
                .physCellId(random.nextInt(504))
                .cyclicPrefix(prefix)
                .deltaPucchShift(delta)
                .nCsAn(delta * random.nextInt(7 / delta + 1))
                .groupHoppingEnabled(hopping)
                .build();
        float[] noise = new float[prefix == CyclicPrefix.NORMAL ? 336 : 288];
        for (int i = 0; i < noise.length; i++) {
            noise[i] = (float) random.nextGaussian(0, NOISE);
        }
        return new Receiver(cell, hopping, random.nextInt(10), random.nextBoolean(), noise);
    }

    private Ue drawUe(Receiver receiver, PucchFormat format, CyclicPrefix prefix) {
        int rnti = random.nextInt(65536);
        Uci uci = Fixtures.random(random, format, drawResource(receiver.cell(), format), prefix);
        return new Ue(new PucchModulator(receiver.cell(), rnti), rnti, uci);
    }

    private int drawResource(PucchConfig cell, PucchFormat format) {
        return random.nextInt(
                switch (format) {
                    case F1, F1A, F1B -> 60 / cell.deltaPucchShift;
                    case F2, F2A, F2B -> cell.nCsAn == 0 ? 12 : 22 - cell.nCsAn;
                    case F3 -> 20;
                });
    }

    /** Adds the UE's signal to what the receiver hears, with a phase in each slot that the receiver is not told. */
    private void transmit(Ue ue, int port, double gain, Receiver receiver) {
        float[] sent = Fixtures.modulate(ue.modulator, ue.uci, receiver.subframe(), receiver.shortened(), port);
        double[] phases = {random.nextDouble(), random.nextDouble()};
        for (int i = 0; i < sent.length; i += 2) {
            Complex heard = new Complex(sent[i], sent[i + 1]).turnedBack(phases[2 * i / sent.length]);
            receiver.iq()[i] += (float) (gain * heard.re());
            receiver.iq()[i + 1] += (float) (gain * heard.im());
        }
    }

    private record Ue(PucchModulator modulator, int rnti, Uci uci) {}
}
