package org.stateprice.core.garch.pricing;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.garch.ShockLaw;
import org.stateprice.core.garch.Transform;
import org.stateprice.core.numerics.Complex;
import org.stateprice.core.numerics.Normal;

/**
 * One day's discounted log return R, as weights on evenly spaced points. Their sum against a smooth f is E exp(R/2) f(R) under
 * the pricing measure.
 *
 * <p>The weights are the density with its high frequencies filtered out, so they need only the shock's transform, and a spike
 * or an edge of the density costs no accuracy. Some may be negative.
 *
 * @param first the lowest return
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record ReturnWeights(double first, double spacing, double[] weights) {
    private static final int MIN_POINTS = 32;
    private static final int MAX_POINTS = 2048;

    /**
     * Returns the weights, or nothing if the tails are too long for them.
     *
     * @param shockSpacing in standard deviations of the shock
     * @param tolerance weights below this are left off the ends
     */
    static Optional<ReturnWeights> of(PricingMeasure day, double shockSpacing, double tolerance) {
        ShockLaw.Tilted shock = day.law().tilted(day.tilt() + day.vol() / 2);
        double mean = day.vol() * shock.mean() - day.cumulant(day.vol());
        double spacing = day.vol() * shockSpacing;
        for (int points = MIN_POINTS; points <= MAX_POINTS; points *= 2) {
            double[] weights = filteredDensity(day.over(1), mean, spacing, points, tolerance);
            if (hasMoments(weights, shock.variance() / (shockSpacing * shockSpacing), tolerance)) {
                return Optional.of(trimmed(mean - spacing * points / 2, spacing, weights, tolerance));
            }
        }
        return Optional.empty();
    }

    double at(int point) {
        return first + point * spacing;
    }

    /** Returns the frequency above which the points cannot tell a wave from a slower one. */
    double maxFrequency() {
        return Math.PI / spacing;
    }

    /** Returns weights whose middle one is at the mean. The filter falls from 1 to 0, and is a half at the highest frequency. */
    private static double[] filteredDensity(
            Transform transform, double mean, double spacing, int points, double tolerance) {
        double steepness = -Normal.quantile(tolerance / 10);
        double[][] spectrum = new double[2][points];
        for (int k = 0; k < points; k++) {
            double frequency = 2 * Math.PI * k / (points * spacing);
            double filter = k == 0 ? 0.5 : Normal.cdf(steepness * (1 - 2.0 * k / points));
            Complex term = transform
                    .function()
                    .apply(new Complex(0.5, frequency))
                    .minus(new Complex(0, frequency * mean))
                    .exp()
                    .times((k % 2 == 0 ? 2 : -2) * filter / points);
            spectrum[0][k] = term.re();
            spectrum[1][k] = term.im();
        }
        FastFourierTransformer.transformInPlace(spectrum, DftNormalization.STANDARD, TransformType.FORWARD);
        return spectrum[0];
    }

    /** A tail that is longer than the points wraps round to the other end, which moves the mean or the variance. */
    private static boolean hasMoments(double[] weights, double variance, double tolerance) {
        double drift = 0;
        double excess = 0;
        for (int point = 0; point < weights.length; point++) {
            double distance = point - weights.length / 2.0;
            drift += weights[point] * distance;
            excess += weights[point] * (distance * distance - variance);
        }
        return Math.abs(drift) + Math.abs(excess) / weights.length < 10 * tolerance * weights.length;
    }

    /** What is left off an end is added to the last point there, so that no probability is lost day after day. */
    private static ReturnWeights trimmed(double first, double spacing, double[] weights, double tolerance) {
        int from = 0;
        int to = weights.length - 1;
        for (; from < to && Math.abs(weights[from]) + Math.abs(weights[from + 1]) < tolerance; from++) {
            weights[from + 1] += weights[from];
        }
        for (; from < to && Math.abs(weights[to]) + Math.abs(weights[to - 1]) < tolerance; to--) {
            weights[to - 1] += weights[to];
        }
        return new ReturnWeights(first + from * spacing, spacing, Arrays.copyOfRange(weights, from, to + 1));
    }
}
