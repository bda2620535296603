package io.harqline.simulator.internal.model;

import java.util.Random;

/** All chance in a simulation. {@link Random} is used because its algorithm is part of its specification. */
public final class RandomSource {
    private final Random random;
    private final double bler;
    private final double pdcchMiss;

    public RandomSource(long seed, double bler, double pdcchMiss) {
        // Random keeps 48 bits of a seed, and starts alike for neighbouring ones.
        long spread = seed * 0x9E3779B97F4A7C15L;
        random = new Random(spread ^ (spread >>> 32));
        this.bler = probability("bler", bler);
        this.pdcchMiss = probability("pdcchMiss", pdcchMiss);
    }

    public boolean blockFails() {
        return chance(bler);
    }

    public boolean pdcchIsMissed() {
        return chance(pdcchMiss);
    }

    public boolean chance(double probability) {
        return random.nextFloat() < probability;
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    private static double probability(String name, double value) {
        if (!(value >= 0 && value <= 1)) {
            throw new IllegalArgumentException(name + " must be 0..1, not " + value);
        }
        return value;
    }
}
