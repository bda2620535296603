package io.harqline.harq;

/**
 * The PUCCH part of UplinkPowerControlCommon and -Dedicated of TS 36.331. Immutable; its values are checked when a {@link
 * UeConfig} is built.
 */
public final class PowerControlConfig {
    /** The minimum output power of TS 36.101 6.3.2, in dBm. */
    public static final int DEFAULT_P_MIN = -40;

    /** The entries of deltaFList-PUCCH and their two additions of Release 10. Format 1a is the reference, and has none. */
    public enum DeltaF {
        /** deltaF-PUCCH-Format1 */
        FORMAT1,
        /** deltaF-PUCCH-Format1b */
        FORMAT1B,
        /** deltaF-PUCCH-Format1bCS-r10 */
        FORMAT1B_CS,
        /** deltaF-PUCCH-Format2 */
        FORMAT2,
        /** deltaF-PUCCH-Format2a */
        FORMAT2A,
        /** deltaF-PUCCH-Format2b */
        FORMAT2B,
        /** deltaF-PUCCH-Format3-r10 */
        FORMAT3
    }

    /** The entries of deltaTxD-OffsetListPUCCH, which count on two antenna ports. */
    public enum DeltaTxD {
        /** deltaTxD-OffsetPUCCH-Format1-r10 */
        FORMAT1,
        /** deltaTxD-OffsetPUCCH-Format1a1b-r10 */
        FORMAT1A_1B,
        /** deltaTxD-OffsetPUCCH-Format1bCS-r11 */
        FORMAT1B_CS,
        /** deltaTxD-OffsetPUCCH-Format22a2b-r10 */
        FORMAT2_2A_2B,
        /** deltaTxD-OffsetPUCCH-Format3-r10 */
        FORMAT3
    }

    private final int p0NominalPucch;
    private final int p0UePucch;
    private final int pMin;
    private final int[] deltaF;
    private final int[] deltaTxD;

    private PowerControlConfig(int p0NominalPucch, int p0UePucch, int pMin, int[] deltaF, int[] deltaTxD) {
        this.p0NominalPucch = p0NominalPucch;
        this.p0UePucch = p0UePucch;
        this.pMin = pMin;
        this.deltaF = deltaF;
        this.deltaTxD = deltaTxD;
    }

    /** Returns settings with p0-NominalPUCCH, -127..-96 dBm, and p0-UE-PUCCH, -8..7 dB, in which every delta is 0. */
    public static PowerControlConfig of(int p0NominalPucch, int p0UePucch) {
        return new PowerControlConfig(
                p0NominalPucch,
                p0UePucch,
                DEFAULT_P_MIN,
                new int[DeltaF.values().length],
                new int[DeltaTxD.values().length]);
    }

    /** Returns these settings with the UE's minimum power, -100..33 dBm, at which negative commands stop counting. */
    public PowerControlConfig withPMin(int dBm) {
        return new PowerControlConfig(p0NominalPucch, p0UePucch, dBm, deltaF, deltaTxD);
    }

    /** Returns these settings with one format's offset, -2..6 dB. */
    public PowerControlConfig withDeltaF(DeltaF format, int db) {
        return new PowerControlConfig(p0NominalPucch, p0UePucch, pMin, with(deltaF, format, db), deltaTxD);
    }

    /** Returns these settings with one format's offset for two antenna ports, -2..0 dB. */
    public PowerControlConfig withDeltaTxD(DeltaTxD format, int db) {
        return new PowerControlConfig(p0NominalPucch, p0UePucch, pMin, deltaF, with(deltaTxD, format, db));
    }

    private static int[] with(int[] offsets, Enum<?> format, int db) {
        int[] copy = offsets.clone();
        copy[format.ordinal()] = db;
        return copy;
    }

    /** Returns p0-NominalPUCCH. */
    public int p0NominalPucch() {
        return p0NominalPucch;
    }

    /** Returns p0-UE-PUCCH. */
    public int p0UePucch() {
        return p0UePucch;
    }

    /** Returns the UE's minimum power in dBm. */
    public int pMin() {
        return pMin;
    }

    /** Returns a format's offset in dB. */
    public int deltaF(DeltaF format) {
        return deltaF[format.ordinal()];
    }

    /** Returns a format's offset for two antenna ports in dB. */
    public int deltaTxD(DeltaTxD format) {
        return deltaTxD[format.ordinal()];
    }
}
