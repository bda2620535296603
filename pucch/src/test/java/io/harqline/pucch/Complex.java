package io.harqline.pucch;

import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A complex number, for the tests' receiver. */
record Complex(double re, double im) {
    static final Complex ZERO = new Complex(0, 0);

    /** Returns the point of the unit circle after so many turns. */
    static Complex turns(double turns) {
        return new Complex(Math.cos(2 * Math.PI * turns), Math.sin(2 * Math.PI * turns));
    }

    /** Returns a resource element; {@code symbol} counts through the subframe. */
    static Complex at(float[] iq, int symbol, int subcarrier) {
        return new Complex(iq[24 * symbol + 2 * subcarrier], iq[24 * symbol + 2 * subcarrier + 1]);
    }

    static Complex sum(int terms, IntFunction<Complex> term) {
        return IntStream.range(0, terms).mapToObj(term).reduce(ZERO, Complex::plus);
    }

    Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Complex timesConjugate(Complex other) {
        return times(new Complex(other.re, -other.im));
    }

    Complex turnedBack(double turns) {
        return timesConjugate(turns(turns));
    }

    double abs() {
        return Math.hypot(re, im);
    }
}
