package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.harqline.pucch.internal.Bits;
import java.util.SplittableRandom;

/** UCI values and cells for the tests. */
final class Fixtures {
    private Fixtures() {}

    /** Returns a cell with a mixed block, unless a test changes that. */
    static PucchConfig.Builder cell() {
        return PucchConfig.builder()
                .ulBandwidth(25)
                .physCellId(211)
                .deltaPucchShift(2)
                .nRbCqi(1)
                .nCsAn(4);
    }

    static Uci pucch(PucchFormat format, int resource) {
        return new Uci().onPucch(format, resource, Uci.NO_RESOURCE);
    }

    static Uci pucch(PucchFormat format, int resource, String ack, String csi) {
        return withAck(pucch(format, resource), ack).setCsi((int) Bits.parse(csi), csi.length());
    }

    static Uci pusch(String ack) {
        return withAck(new Uci().onPusch(0), ack);
    }

    /** Returns random bits of the lengths that a format allows; few enough for a receiver to try them all. */
    static Uci random(SplittableRandom random, PucchFormat format, int resource, CyclicPrefix prefix) {
        int ack = switch (format) {
            case F1 -> 0;
            case F1A, F2A -> 1;
            case F1B, F2B -> 2;
            case F2 -> prefix == CyclicPrefix.EXTENDED ? random.nextInt(3) : 0;
            case F3 -> random.nextInt(1, 21);
        };
        boolean srBit = format == PucchFormat.F3 && random.nextBoolean();
        int csi = switch (format) {
            case F1, F1A, F1B -> 0;
            case F2, F2A, F2B -> random.nextInt(1, 12);
            case F3 -> random.nextInt(Math.min(11, 22 - ack - (srBit ? 1 : 0)) + 1);
        };
        return pucch(format, resource)
                .setAck(random.nextInt(1 << ack), ack)
                .setCsi(random.nextInt(1 << csi), csi)
                .setSr(format == PucchFormat.F1 || (srBit && random.nextBoolean()), srBit);
    }

    static boolean exists(PucchFormat format, CyclicPrefix prefix) {
        return prefix == CyclicPrefix.NORMAL || (format != PucchFormat.F2A && format != PucchFormat.F2B);
    }

    static float[] modulate(PucchModulator modulator, Uci uci, int subframe, boolean shortened, int port) {
        float[] iq = new float[modulator.floatsPerSubframe()];
        modulator.modulate(uci, subframe, shortened, port, iq, 0);
        return iq;
    }

    static String pucchCoded(Uci uci) {
        return Bits.text(PucchCoder.encode(uci), PucchCoder.codedLength(uci.format()));
    }

    /** Returns the coded entries as the characters 0, 1, x and y. */
    static String puschCoded(Uci uci, int qm, int qPrime) {
        byte[] coded = new byte[qm * qPrime];
        assertThat(PuschAckCoder.encode(uci, qm, qPrime, coded, 0)).isEqualTo(coded.length);
        StringBuilder text = new StringBuilder();
        for (byte entry : coded) {
            text.append(entry == PuschAckCoder.X ? "x" : entry == PuschAckCoder.Y ? "y" : Byte.toString(entry));
        }
        return text.toString();
    }

    static void assertRefused(Runnable call, String... words) {
        assertThatThrownBy(call::run)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(words);
    }

    private static Uci withAck(Uci uci, String ack) {
        return uci.setAck((int) Bits.parse(ack), ack.length());
    }
}
