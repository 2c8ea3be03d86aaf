package org.stateprice.templates.kit;

import java.util.Random;

/** What a simulated bond's spread has beyond its model's, in basis points: a lasting effect, and a monthly AR(1) error. */
public final class TradeNoise {
    /** The noise in words, for the sheet that shows it. */
    public static final String DESCRIPTION =
            "a lasting effect for each bond (15 bp) and an AR(1) error (rho 0.6, monthly shocks of 6 bp)";

    private static final double EFFECT = 15;
    private static final double RHO = 0.6;
    private static final double SHOCK = 6;

    private final Random random;
    private final double effect;
    private double error;

    public TradeNoise(Random random) {
        this.random = random;
        this.effect = EFFECT * random.nextGaussian();
        this.error = SHOCK * random.nextGaussian() / Math.sqrt(1 - RHO * RHO);
    }

    /** Moves on a month, and returns the noise then. */
    public double next() {
        error = RHO * error + SHOCK * random.nextGaussian();
        return effect + error;
    }
}
