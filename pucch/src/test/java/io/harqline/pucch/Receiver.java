package io.harqline.pucch;

import io.harqline.pucch.internal.Bits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An eNB's PUCCH receiver for one resource block and subframe. It estimates each slot's channel from the DMRS, and
 * takes shifts, covers and pseudo-random bits from TS 36.211 on its own, sharing only tables with the modulator.
 */
@SuppressWarnings("ArrayRecordComponent") // the UEs add their signals to iq; receivers are never compared
record Receiver(PucchConfig cell, boolean groupHopping, int subframe, boolean shortened, float[] iq) {
    private static final double[][] FORMAT_1_WALSH = {{0, 0, 0, 0}, {0, .5, 0, .5}, {0, .5, .5, 0}};
    private static final double[][] FORMAT_3_WALSH = {{0, 0, 0, 0}, {0, .5, 0, .5}, {0, 0, .5, .5}, {0, .5, .5, 0}};

    /** Returns the UCI as received. Of {@code awaited}, only the format, the resources and the lengths are used. */
    Uci receive(Uci awaited, int resource, int rnti) {
        Uci uci = new Uci().onPucch(awaited.format(), awaited.resource(), awaited.resourceP1());
        int ack = awaited.ackLength();
        int csi = awaited.csiLength();
        int[] scrambling = gold((subframe + 1) * (2 * cell.physCellId + 1) * 65536 + rnti, 48);
        return switch (awaited.format()) {
            case F1, F1A, F1B -> {
                Complex symbol = Complex.sum(2, slot -> format1Symbol(resource, slot));
                yield uci.setAck(ackBits(symbol, ack), ack).setSr(ack == 0 && symbol.re() > 0.3, false);
            }
            case F2 -> {
                int bits = decode(ReedMuller.CODE_20, csi + ack, softBits(format2Symbols(resource), scrambling));
                yield uci.setCsi(bits & ((1 << csi) - 1), csi).setAck(bits >>> csi, ack);
            }
            case F2A, F2B -> {
                Complex symbol = Complex.sum(
                        2,
                        slot -> despread(slot, 5, format2Shift(resource, slot))
                                .timesConjugate(despread(slot, 1, format2Shift(resource, slot))));
                yield uci.setCsi(decode(ReedMuller.CODE_20, csi, softBits(format2Symbols(resource), scrambling)), csi)
                        .setAck(ackBits(symbol, ack), ack);
            }
            case F3 -> {
                int sr = awaited.hasSrBit() ? 1 : 0;
                int bits = decodeFormat3(ack + sr + csi, softBits(format3Symbols(resource), scrambling));
                yield uci.setAck(bits & ((1 << ack) - 1), ack)
                        .setSr(((bits >>> ack) & sr) == 1, sr == 1)
                        .setCsi(bits >>> (ack + sr), csi);
            }
        };
    }

    private Complex format1Symbol(int n, int slot) {
        int delta = cell.deltaPucchShift;
        int c = cell.extendedPrefix ? 2 : 3;
        int mixed = c * cell.nCsAn / delta;
        int shifts = n < mixed ? cell.nCsAn : 12;
        int p = n < mixed ? n : (n - mixed) % (c * 12 / delta);
        if (slot == 1 && n < mixed) {
            int h = (p + (cell.extendedPrefix ? 0 : 2)) % mixed;
            p = h / c + h % c * shifts / delta;
        } else if (slot == 1) {
            p = c * (p + 1) % (c * 12 / delta + 1) - 1;
        }
        int q = p * delta / shifts;
        int cover = cell.extendedPrefix ? 2 * q : q;
        int shift = (p * delta + (cell.extendedPrefix ? q : q % delta)) % shifts;
        boolean three = shortened && slot == 1;
        Complex channel = Complex.sum(c, i -> despread(slot, 2 + i, shift).turnedBack((double) q * i / c));
        return Complex.sum(
                        three ? 3 : 4,
                        i -> despread(slot, i < 2 ? i : i + c, shift)
                                .turnedBack(three ? cover * i / 3.0 : FORMAT_1_WALSH[cover][i]))
                .turnedBack(p % 2 / 4.0)
                .timesConjugate(channel);
    }

    private int format2Shift(int n, int slot) {
        if (n < 12 * cell.nRbCqi) {
            return slot == 0 ? n % 12 : 11 - n % 12;
        }
        return Math.floorMod(slot == 0 ? n + cell.nCsAn + 1 : 10 - n, 12);
    }

    private List<Complex> format2Symbols(int n) {
        List<Complex> symbols = new ArrayList<>();
        for (int slot = 0; slot < 2; slot++) {
            int shift = format2Shift(n, slot);
            for (int i = 0; i < 5; i++) {
                symbols.add(despread(slot, dataSymbol(i), shift).timesConjugate(channel(slot, shift)));
            }
        }
        return symbols;
    }

    private List<Complex> format3Symbols(int n) {
        List<Complex> symbols = new ArrayList<>();
        for (int slot = 0; slot < 2; slot++) {
            int cover = shortened ? n % 4 : (slot == 0 ? n : 3 * n) % 5;
            boolean four = shortened && slot == 1;
            Complex channel = channel(slot, shortened ? 3 * cover : new int[] {0, 3, 6, 8, 10}[cover]);
            Complex[] sums = new Complex[12];
            Arrays.fill(sums, Complex.ZERO);
            for (int i = 0; i < (four ? 4 : 5); i++) {
                int hop = hop(slot, dataSymbol(i));
                int quarters = hop / 64;
                double turns = (four ? FORMAT_3_WALSH[cover][i] : cover * i / 5.0) + quarters / 4.0;
                for (int t = 0; t < 12; t++) {
                    Complex sample = inverseDft(slot, dataSymbol(i), t).turnedBack(turns);
                    sums[(t + hop) % 12] = sums[(t + hop) % 12].plus(sample.timesConjugate(channel));
                }
            }
            symbols.addAll(List.of(sums));
        }
        return symbols;
    }

    private int dataSymbol(int i) {
        return (cell.extendedPrefix ? new int[] {0, 1, 2, 4, 5} : new int[] {0, 2, 3, 4, 6})[i];
    }

    private Complex channel(int slot, int shift) {
        return despread(slot, cell.extendedPrefix ? 3 : 1, shift);
    }

    private Complex inverseDft(int slot, int l, int t) {
        return Complex.sum(12, k -> element(slot, l, k).times(Complex.turns(t * k / 12.0)));
    }

    /** Returns the mean of a symbol's elements, each divided by the shifted base sequence. */
    private Complex despread(int slot, int l, int shift) {
        int groupHop = groupHopping ? goldByte(cell.physCellId / 30, 2 * subframe + slot) : 0;
        int u = (cell.physCellId + groupHop) % 30;
        int cs = hop(slot, l) + shift;
        return Complex.sum(
                        12,
                        k -> element(slot, l, k)
                                .turnedBack((double) BaseSequences.phase(u, k) / Phase.TURN + cs * k / 12.0))
                .times(new Complex(1 / 12.0, 0));
    }

    private Complex element(int slot, int l, int k) {
        return Complex.at(iq, slot * iq.length / 48 + l, k);
    }

    private int hop(int slot, int l) {
        return goldByte(cell.physCellId, (2 * subframe + slot) * iq.length / 48 + l);
    }

    private static int ackBits(Complex symbol, int length) {
        if (length < 2 || Math.abs(symbol.re()) > Math.abs(symbol.im())) {
            return symbol.re() > 0 ? 0 : (1 << length) - 1;
        }
        return (int) Bits.parse(symbol.im() > 0 ? "10" : "01");
    }

    /** Returns descrambled soft bits, in which a positive value stands for 0. */
    private static double[] softBits(List<Complex> symbols, int[] scrambling) {
        double[] soft = new double[2 * symbols.size()];
        Arrays.setAll(
                soft,
                i -> (1 - 2 * scrambling[i])
                        * (i % 2 == 0
                                ? symbols.get(i / 2).re()
                                : symbols.get(i / 2).im()));
        return soft;
    }

    private static int decodeFormat3(int length, double[] soft) {
        if (length <= 11) {
            return decode(ReedMuller.CODE_32, length, soft);
        }
        int bits = 0;
        for (int half = 0; half < 2; half++) {
            double[] own = new double[24];
            for (int i = 0; i < 24; i++) {
                own[i] = soft[i / 2 * 4 + 2 * half + i % 2];
            }
            int decoded = decode(ReedMuller.CODE_32, (length + 1 - half) / 2, own);
            for (int n = 0; n < 11; n++) {
                bits |= ((decoded >>> n) & 1) << (2 * n + half);
            }
        }
        return bits;
    }

    /** Returns the input whose word agrees best with the soft bits; a word of 32 bits repeats. */
    private static int decode(LinearCode code, int length, double[] soft) {
        int best = 0;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int input = 0; input < 1 << length; input++) {
            long word = code.encode(input);
            double score = 0;
            for (int i = 0; i < soft.length; i++) {
                score += (1 - 2 * ((word >>> (i % 32)) & 1)) * soft[i];
            }
            if (score > bestScore) {
                best = input;
                bestScore = score;
            }
        }
        return best;
    }

    private static int goldByte(int init, int index) {
        int[] c = gold(init, 8 * index + 8);
        return IntStream.range(0, 8).map(t -> c[8 * index + t] << t).sum();
    }

    private static int[] gold(int init, int length) {
        int[] x1 = new int[1600 + length];
        int[] x2 = new int[x1.length];
        x1[0] = 1;
        for (int n = 0; n < 31; n++) {
            x2[n] = (init >>> n) & 1;
        }
        for (int n = 0; n + 31 < x1.length; n++) {
            x1[n + 31] = x1[n + 3] ^ x1[n];
            x2[n + 31] = x2[n + 3] ^ x2[n + 2] ^ x2[n + 1] ^ x2[n];
        }
        return IntStream.range(1600, x1.length).map(n -> x1[n] ^ x2[n]).toArray();
    }
}
