package io.harqline.harq.internal.event;

import io.harqline.harq.TpcFormat;

/**
 * The {@link Event}s of time alignment, SRS and power control. Journals store them.
 *
 * <pre>
 *   type            bits of the payload
 *   TPC             0-1 the field, 2 format 3A
 *   TIME_ALIGNMENT  0 running, 1 stated, 2 released
 *   PATH_LOSS       0-11 tenths of a dB, 12-21 P_CMAX,c in tenths above its least, 22 stated
 *   RESPONSE        0-2 TPC, 3-13 the ramp-up; or 22 stated, 0-21 g, signed
 * </pre>
 *
 * <p>No host's call makes a stated event. It gives the state with which a snapshot or a trace starts in mid-run, and has no other effect.
 */
public final class ControlEvent {
    static final int FIRST_TYPE = 1 << 7;

    // In the order of EventKind.
    public static final int TPC = FIRST_TYPE;
    public static final int TIME_ALIGNMENT = FIRST_TYPE + 1;
    public static final int SRS = FIRST_TYPE + 2;
    public static final int PATH_LOSS = FIRST_TYPE + 3;
    public static final int RESPONSE = FIRST_TYPE + 4;

    public static final int TIMER_STOPS = TIME_ALIGNMENT;
    public static final int TIMER_STARTS = TIME_ALIGNMENT | 1 << 8;

    public static final int MAX_PATH_LOSS = 250;
    public static final int MAX_P_CMAX = 40;
    public static final int MAX_RAMP_UP = 1200;

    /** Powers are whole numbers of these steps in a dB, in which tenths, halves and thirds are exact. */
    public static final int STEPS_IN_DB = 6000;

    /** The bound of g in dB, up and down. Only a UE without a path loss, and so without limits, can reach it. */
    public static final int MAX_G = 300;

    private static final int STATED_ALIGNMENT = 2;
    private static final int STATED = 1 << 22;

    private ControlEvent() {}

    public static boolean isOne(int event) {
        return (event & FIRST_TYPE) != 0;
    }

    public static int tpc(TpcFormat format, int field) {
        return Event.of(TPC, 0, field | format.ordinal() << 2);
    }

    public static int statedAlignment(boolean running, boolean released) {
        return Event.of(TIME_ALIGNMENT, 0, (running ? 1 : 0) | STATED_ALIGNMENT | (released ? 4 : 0));
    }

    /** Takes both in tenths. */
    public static int pathLoss(int db, int pCmax) {
        return Event.of(PATH_LOSS, 0, db | (pCmax + 10 * MAX_P_CMAX) << 12);
    }

    public static int statedPathLoss(int pathLoss) {
        return pathLoss | Event.of(0, 0, STATED);
    }

    public static int response(int tpc, int rampUp) {
        return Event.of(RESPONSE, 0, tpc | rampUp << 3);
    }

    /** Takes g in {@linkplain #STEPS_IN_DB steps}, as it is before its subframe. */
    public static int statedG(int g) {
        return Event.of(RESPONSE, 0, STATED | (g & (STATED - 1)));
    }

    /** Takes an event of any type. */
    public static boolean isStated(int event) {
        int bit = Event.type(event) == TIME_ALIGNMENT ? STATED_ALIGNMENT : STATED;
        return (Event.payload(event) & bit) != 0;
    }

    /** Returns whether an event of any type states g or the path loss. */
    public static boolean isStatedPower(int event) {
        return isStated(event) && Event.type(event) != TIME_ALIGNMENT;
    }

    /** For a power command or a response. */
    public static int tpcField(int event) {
        return Event.payload(event) & (Event.type(event) == TPC ? 3 : 7);
    }

    public static TpcFormat tpcFormat(int tpc) {
        return Event.payload(tpc) < 4 ? TpcFormat.FORMAT_3 : TpcFormat.FORMAT_3A;
    }

    public static boolean isRunning(int timeAlignment) {
        return (Event.payload(timeAlignment) & 1) != 0;
    }

    public static boolean isReleased(int statedAlignment) {
        return (Event.payload(statedAlignment) & 4) != 0;
    }

    public static int pathLossTenths(int pathLoss) {
        return Event.payload(pathLoss) & 0xFFF;
    }

    public static int pCmaxTenths(int pathLoss) {
        return (Event.payload(pathLoss) >>> 12 & 0x3FF) - 10 * MAX_P_CMAX;
    }

    public static int rampUp(int response) {
        return Event.payload(response) >>> 3;
    }

    public static int g(int statedG) {
        return Event.payload(statedG) << 10 >> 10;
    }

    static boolean isWellFormed(int event) {
        int payload = Event.payload(event);
        return event > 0
                && switch (Event.type(event)) {
                    case TPC -> payload < 6;
                    case TIME_ALIGNMENT -> payload < (isStated(event) ? 8 : 2);
                    case SRS -> payload == 0;
                    case PATH_LOSS ->
                        pathLossTenths(event) <= 10 * MAX_PATH_LOSS && pCmaxTenths(event) <= 10 * MAX_P_CMAX;
                    case RESPONSE ->
                        isStated(event) ? Math.abs(g(event)) <= MAX_G * STEPS_IN_DB : rampUp(event) <= MAX_RAMP_UP;
                    default -> false;
                };
    }
}
