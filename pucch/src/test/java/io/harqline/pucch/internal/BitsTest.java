package io.harqline.pucch.internal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BitsTest {
    @Test
    void theFirstBitIsTheLowest() {
        assertThat(Bits.parse("1101")).isEqualTo(0b1011);
        assertThat(Bits.text(0b1011, 6)).isEqualTo("110100");
        assertThat(Bits.text(0b1011, 2)).isEqualTo("11");
    }

    @Test
    void lengthsRunFrom0To64() {
        String top = "0".repeat(63) + "1";

        assertThat(Bits.parse("")).isZero();
        assertThat(Bits.text(1, 0)).isEmpty();
        assertThat(Bits.parse(top)).isEqualTo(Long.MIN_VALUE);
        assertThat(Bits.text(Long.MIN_VALUE, 64)).isEqualTo(top);
    }
}
