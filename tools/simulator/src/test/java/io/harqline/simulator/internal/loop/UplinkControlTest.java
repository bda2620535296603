package io.harqline.simulator.internal.loop;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqline.harq.CellConfig;
import io.harqline.harq.HarqEngine;
import io.harqline.harq.PowerControlConfig;
import io.harqline.harq.UeConfig;
import io.harqline.simulator.Scenarios;
import io.harqline.simulator.SimulatedEnb;
import io.harqline.simulator.internal.model.UplinkSignal;
import io.harqline.simulator.internal.receiver.ControlFault;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** That gaps, time alignment, SRS and power occur in the loop, and that the eNB finds a UE's mistakes in them. */
class UplinkControlTest {
    private static final UeConfig CONFIG = Scenarios.byName("fdd-control");

    private static Loop run(Consumer<UplinkSignal> tamper) {
        return Loop.run(CONFIG, 1, 0.1, 0.05, 10_000, tamper);
    }

    private static void assertFinds(ControlFault fault, Consumer<UplinkSignal> mistake) {
        assertThat(run(mistake).controlFaults).isNotEmpty().allMatch(text -> text.startsWith(fault.name()));
    }

    @Test
    void everyEventOccursAndThePowerReachesBothLimits() {
        DoubleSummaryStatistics powers = new DoubleSummaryStatistics();
        Set<String> lastSymbols = new HashSet<>();
        Loop loop = run(air -> {
            if (air.pucch.isSent()) {
                powers.accept(air.power);
                lastSymbols.add((air.pucch.isShortened() ? "shortened" : "whole") + (air.srs ? " with SRS" : ""));
            }
        });

        assertThat(loop.controlFaults).isEmpty();
        assertThat(loop.channels).containsKey("silenced");
        assertThat(loop.ue.counts)
                .containsKeys("srs", "FORMAT_3", "FORMAT_3A", "pathLoss", "response")
                .containsKeys("timerStops", "timerStarts", "configure");
        assertThat(lastSymbols).containsExactlyInAnyOrder("whole", "shortened", "shortened with SRS");
        assertThat(powers.getMax()).isBetween(21.0, 23.0);
        assertThat(powers.getMin()).isLessThanOrEqualTo(PowerControlConfig.DEFAULT_P_MIN);
    }

    /** The gaps start in subframe 14 of every 40, so the last that they close is 20. */
    @ParameterizedTest
    @ValueSource(ints = {14, 19, 20})
    void aPuschInAClosedSubframeIsFound(int subframe) {
        assertFinds(ControlFault.NOT_SILENT, air -> air.puschCells |= air.tti % 40 == subframe ? 1 : 0);
    }

    @Test
    void aPuschWithoutTimeAlignmentIsFound() {
        assertFinds(ControlFault.NOT_SILENT, air -> air.puschCells |= air.tti % 40 == 30 && air.isSilent() ? 1 : 0);
    }

    @Test
    void aWholePucchInAnSrsSubframeIsFound() {
        assertFinds(ControlFault.SHORTENING, air -> air.pucch.setShortened(false));
    }

    @Test
    void aMissingSrsIsFound() {
        assertFinds(ControlFault.SRS, air -> air.srs = false);
    }

    @Test
    void anSrsBesideASecondaryCellsPuschIsFound() {
        assertFinds(ControlFault.SRS, air -> air.srs |= air.tti % 5 == 2 && air.puschCells > 1);
    }

    @Test
    void aPowerThatIsOffByTwoTenthsOfADecibelIsFound() {
        assertFinds(ControlFault.POWER, air -> air.power += 0.2);
    }

    @Test
    void bothEndsAgreeOnThePowerThroughReconfigurations() {
        SimulatedEnb enb = SimulatedEnb.builder(withPower(-100, 0)).build();
        HarqEngine ue = HarqEngine.create(0, withPower(-100, 0), enb::receive);
        for (int i = 1; i < 5000; i++) {
            if (i % 50 == 0) {
                // Every other change is one of p0-UE-PUCCH, which alone clears the closed loop (5.1.2.1).
                UeConfig next = withPower(-100 - i / 50 % 5, i / 100 % 3);
                ue.configure(enb.reconfigure(next), next);
            }
            ue.complete(enb.transmit(ue));
        }

        assertThat(enb.blocksAcknowledged()).isPositive();
        assertThat(enb.controlErrors()).isZero();
    }

    @Test
    void aUeWithOtherPowerSettingsIsCounted() {
        SimulatedEnb enb = SimulatedEnb.builder(withPower(-100, 0)).build();
        HarqEngine ue = HarqEngine.create(0, withPower(-101, 0), enb::receive);
        for (int i = 0; i < 1000; i++) {
            ue.complete(enb.transmit(ue));
        }

        assertThat(enb.controlErrors()).isPositive();
    }

    private static UeConfig withPower(int p0Nominal, int p0Ue) {
        return UeConfig.builder(CellConfig.fdd(1, 50))
                .n1PucchAn(0)
                .powerControl(PowerControlConfig.of(p0Nominal, p0Ue))
                .build();
    }
}
