package org.stateprice.core.numerics;

import java.util.stream.IntStream;

/** Exponential decay, through its removable singularity at a speed of zero. A negative speed is growth. */
public final class Decay {
    /** Below this exponent the decay is lost in rounding, and dividing by the speed could only do harm. */
    private static final double NEGLIGIBLE = 1e-16;

    /** Beyond this, exp(-x) is lost in rounding beside 1. */
    private static final int LONGEST = 40;

    private static final int KNOTS_A_UNIT = 32;
    private static final double[] AT_KNOTS = IntStream.rangeClosed(0, LONGEST * KNOTS_A_UNIT)
            .mapToDouble(knot -> Math.exp(-(double) knot / KNOTS_A_UNIT))
            .toArray();

    private Decay() {}

    /** Returns exp(-x) for an x of at least 0, or 0 if x is above 40. In a tight loop this is several times quicker than the library's. */
    public static double factor(double x) {
        if (x > LONGEST) {
            return 0;
        }
        int knot = (int) (x * KNOTS_A_UNIT + 0.5);
        double d = knot * (1.0 / KNOTS_A_UNIT) - x;
        double square = d * d;
        return AT_KNOTS[knot]
                * (1
                        + d
                        + square
                                * (0.5 + d * (1.0 / 6) + square * (1.0 / 24 + d * (1.0 / 120) + square * (1.0 / 720))));
    }

    /** Returns the integral of exp(-speed s) from 0 to t. */
    public static double integral(double speed, double t) {
        return Math.abs(speed * t) < NEGLIGIBLE ? t : -Math.expm1(-speed * t) / speed;
    }

    /** Returns the mean of exp(-s) from 0 to x, which is (1 - e^-x) / x. */
    public static double mean(double x) {
        return integral(x, 1);
    }
}
