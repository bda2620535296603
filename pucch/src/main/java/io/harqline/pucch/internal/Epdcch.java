package io.harqline.pucch.internal;

/**
 * Where an EPDCCH was found, in the twelve bits that for a PDCCH hold its first CCE. Journals store them.
 *
 * <pre>
 *   0-4 the first ECCE   5 the set   6-7 the resource offset field   8-10 the antenna port less 106, or 0   11 set
 * </pre>
 */
public final class Epdcch {
    public static final int MAX_ECCE = 31;
    public static final int FIRST_PORT = 107;
    public static final int LAST_PORT = 110;
    public static final int NO_PORT = 0;

    private static final int IS_EPDCCH = 1 << 11;

    private Epdcch() {}

    public static int of(int set, int nEcce, int antennaPort, int aro) {
        return IS_EPDCCH | nEcce | set << 5 | aro << 6 | Math.max(0, antennaPort - FIRST_PORT + 1) << 8;
    }

    /** Takes the location of any DCI. */
    public static boolean isEpdcch(int location) {
        return location >= IS_EPDCCH;
    }

    /** Takes the location of any DCI. */
    public static boolean isWellFormed(int location) {
        return location <= of(1, MAX_ECCE, LAST_PORT, 3);
    }

    public static int nEcce(int epdcch) {
        return epdcch & MAX_ECCE;
    }

    public static int set(int epdcch) {
        return epdcch >>> 5 & 1;
    }

    public static int aro(int epdcch) {
        return epdcch >>> 6 & 3;
    }

    public static int antennaPort(int epdcch) {
        int field = epdcch >>> 8 & 7;
        return field == 0 ? NO_PORT : FIRST_PORT - 1 + field;
    }
}
