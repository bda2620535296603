package io.harqline.replay.internal.sim;

import java.util.Random;

/** All chance in a simulation. {@link Random} is used because its algorithm is part of its specification. */
final class Dice {
    private final Random random;
    private final double bler;
    private final double pdcchMiss;

    Dice(long seed, double bler, double pdcchMiss) {
        // Random keeps 48 bits of a seed, and starts alike for neighbouring ones.
        long spread = seed * 0x9E3779B97F4A7C15L;
        random = new Random(spread ^ (spread >>> 32));
        this.bler = probability("bler", bler);
        this.pdcchMiss = probability("pdcchMiss", pdcchMiss);
    }

    boolean blockFails() {
        return chance(bler);
    }

    boolean pdcchIsMissed() {
        return chance(pdcchMiss);
    }

    boolean chance(double probability) {
        return random.nextFloat() < probability;
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    private static double probability(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " must be 0..1, not " + value);
        }
        return value;
    }
}
