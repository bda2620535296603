package io.harqline.replay.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SleepTimeTest {
    private static final long MILLISECOND = 1_000_000;

    @Test
    void oneEmptyRoundDoesNotEndAHighRateButAQuietStretchDoes() {
        SleepTime pace = new SleepTime(0);

        assertThat(pace.sleepAfter(5000, 25 * MILLISECOND)).isEqualTo(SleepTime.QUIET_SLEEP_NANOS);
        assertThat(pace.sleepAfter(1_000_000, 50 * MILLISECOND)).isEqualTo(SleepTime.BUSY_SLEEP_NANOS);
        assertThat(pace.sleepAfter(0, 51 * MILLISECOND)).isEqualTo(SleepTime.BUSY_SLEEP_NANOS);
        assertThat(pace.sleepAfter(0, 100 * MILLISECOND)).isEqualTo(SleepTime.BUSY_SLEEP_NANOS);
        assertThat(pace.sleepAfter(0, 200 * MILLISECOND)).isEqualTo(SleepTime.QUIET_SLEEP_NANOS);
    }
}
