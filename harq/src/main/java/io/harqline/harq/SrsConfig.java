package io.harqline.harq;

import java.util.OptionalInt;

/**
 * Periodic SRS on the primary cell: SoundingRS-UL-ConfigCommon and -Dedicated of TS 36.331. Its values are checked when a
 * {@link UeConfig} is built.
 *
 * @param subframeConfig srs-SubframeConfig: 0..14, in TDD 0..13
 * @param ackNackSrsSimultaneousTransmission whether PUCCH is shortened in the cell's SRS subframes
 * @param configIndex srs-ConfigIndex: 0..636, in TDD 0..644; empty if this UE does not sound
 */
public record SrsConfig(int subframeConfig, boolean ackNackSrsSimultaneousTransmission, OptionalInt configIndex) {
    /** Returns the cell's settings, for a UE that does not sound. */
    public static SrsConfig of(int subframeConfig, boolean ackNackSrsSimultaneousTransmission) {
        return new SrsConfig(subframeConfig, ackNackSrsSimultaneousTransmission, OptionalInt.empty());
    }

    /** Returns these settings with this UE's srs-ConfigIndex. */
    public SrsConfig withConfigIndex(int index) {
        return new SrsConfig(subframeConfig, ackNackSrsSimultaneousTransmission, OptionalInt.of(index));
    }
}
