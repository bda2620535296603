package io.harqline.harq.internal.event;

import io.harqline.harq.PhyEvents;

/** Checks on what a host passes in. They allocate only when they fail. */
public final class Arguments {
    private Arguments() {}

    public static int range(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw outside(name, value, min, max);
        }
        return value;
    }

    /** Returns a value in tenths. */
    static int tenths(String name, double value, int min, int max) {
        if (!(value >= min && value <= max)) {
            throw new IllegalArgumentException(name + " must be " + min + ".." + max + ", not " + value);
        }
        return (int) Math.round(10 * value);
    }

    public static long tti(long tti) {
        return tti(tti, 0);
    }

    public static long tti(long tti, long least) {
        if (tti < least || tti > PhyEvents.MAX_TTI) {
            throw outside("tti", tti, least, PhyEvents.MAX_TTI);
        }
        return tti;
    }

    private static IllegalArgumentException outside(String name, long value, long min, long max) {
        return new IllegalArgumentException(name + " must be " + min + ".." + max + ", not " + value);
    }
}
