package io.harqline.pucch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class UciTest {
    private static Uci full() {
        return new Uci()
                .onPucch(PucchFormat.F3, 40, 50)
                .setAck(0b01, 2)
                .setCsi(0b110, 3)
                .setSr(true, true);
    }

    @Test
    void aValueIsOnOneChannelOrOnNone() {
        Uci uci = full();
        assertThat(uci.isSent()).isTrue();

        assertThat(uci.onPusch(3).cell()).isEqualTo(3);
        assertThat(uci.resource()).isEqualTo(Uci.NO_RESOURCE);
        assertThat(uci.ackLength()).isEqualTo(2);

        assertThat(uci.setNBundled(2).clear().isSent()).isFalse();
        assertThat(uci).isEqualTo(new Uci());
    }

    @Test
    void everyFieldCountsTowardsEquality() {
        assertThat(new Uci().copyFrom(full())).isEqualTo(full()).hasSameHashCodeAs(full());
        assertThat(List.of(
                        full().onPucch(PucchFormat.F2, 40, 50),
                        full().onPucch(PucchFormat.F3, 41, 50),
                        full().onPucch(PucchFormat.F3, 40, 51),
                        full().setAck(0b11, 2),
                        full().setAck(0b01, 3),
                        full().setCsi(0b111, 3),
                        full().setCsi(0b110, 4),
                        full().setSr(false, true),
                        full().setSr(true, false),
                        full().setNBundled(1)))
                .noneMatch(full()::equals);
        assertThat(full().onPusch(1)).isNotEqualTo(full().onPusch(2));
    }

    @Test
    void theTextNamesWhatIsThere() {
        assertThat(new Uci()).hasToString("nothing");
        assertThat(full()).hasToString("PUCCH 3 resource 40 and 50 ack 10 sr csi 011");
        assertThat(new Uci().onPusch(1).setAck(1, 1).setNBundled(4)).hasToString("PUSCH cell 1 ack 1 nBundled 4");
    }
}
