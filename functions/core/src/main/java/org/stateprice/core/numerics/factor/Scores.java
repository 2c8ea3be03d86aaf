package org.stateprice.core.numerics.factor;

import java.util.stream.IntStream;
import org.stateprice.core.numerics.Normal;

/** Groups of like names, each of which defaults with probability Φ(intercept - slope × factor). */
public final class Scores {
    /** Beyond this score a name's fate is certain, to rounding: Φ(-8.5) is 1e-17. */
    public static final double CERTAIN = 8.5;

    /** A little above 2/π, the most Fisher information φ²/(Φ(1 - Φ)) that one name's fate has about its score. */
    private static final double INFORMATION = 0.75;

    /** The fifth term of Taylor's series, which is left out, is then at most 3e-13. */
    private static final int KNOTS_A_UNIT = 64;

    private static final double[] CDF =
            knots().mapToDouble(i -> Normal.cdf(knot(i))).toArray();
    private static final double[] DENSITY =
            knots().mapToDouble(i -> Normal.density(knot(i))).toArray();

    private final double[] intercepts;
    private final double[] slopes;
    private final int[] counts;
    private final double nameInformation;

    /** Takes parallel arrays, which must not change afterwards. An intercept may be infinite. */
    public Scores(double[] intercepts, double[] slopes, int[] counts) {
        this(intercepts, slopes, counts, INFORMATION);
    }

    private Scores(double[] intercepts, double[] slopes, int[] counts, double nameInformation) {
        this.nameInformation = nameInformation;
        this.intercepts = intercepts;
        this.slopes = slopes;
        this.counts = counts;
    }

    /**
     * Returns the same scores, for which a quadrature takes a third fewer nodes. That suits the limited loss of many
     * names, which is smoother than the probability of any one loss, if an error of 1e-8 is good enough.
     */
    public Scores withFewerNodes() {
        return new Scores(intercepts, slopes, counts, 0.4 * INFORMATION);
    }

    /** Returns a group's probability of default at a value of the factor, to within 1e-12. */
    public double probability(int group, double factor) {
        return cdf(intercepts[group] - slopes[group] * factor);
    }

    /** Returns 1 over the least move in their common score that changes the distribution of these many names' loss. */
    public static double sharpness(int names) {
        return Math.sqrt(1 + INFORMATION * names);
    }

    /** Returns 1 over the least move in the factor that changes the distribution of the loss, whatever the exposures. */
    double sharpness() {
        return sharpness(-Double.MAX_VALUE, Double.MAX_VALUE);
    }

    /** Returns the same between two values of the factor, where names whose fate is nearly certain count for less. */
    double sharpness(double from, double to) {
        double information = 0;
        double steepest = 0;
        for (int g = 0; g < counts.length; g++) {
            double first = intercepts[g] - slopes[g] * from;
            double last = intercepts[g] - slopes[g] * to;
            double nearest = first * last < 0 ? 0 : Math.min(Math.abs(first), Math.abs(last));
            if (nearest < CERTAIN) {
                double square = slopes[g] * slopes[g];
                information += nameInformation * counts[g] * square * Math.exp(-nearest * nearest / 4);
                steepest = Math.max(steepest, square);
            }
        }
        return Math.sqrt(steepest + information);
    }

    /** Φ by Taylor's series from the nearest knot. A pool needs it for every name at every node of every date. */
    public static double cdf(double score) {
        if (!(Math.abs(score) < CERTAIN)) {
            return score < 0 ? 0 : 1;
        }
        int i = (int) ((score + CERTAIN) * KNOTS_A_UNIT + 0.5);
        double x = knot(i);
        double d = score - x;
        double series = 1 + d * (-0.5 * x + d * (1.0 / 6) * (x * x - 1 + 0.25 * d * x * (3 - x * x)));
        return CDF[i] + DENSITY[i] * d * series;
    }

    private static IntStream knots() {
        return IntStream.rangeClosed(0, (int) (2 * CERTAIN * KNOTS_A_UNIT));
    }

    private static double knot(int index) {
        return (double) index / KNOTS_A_UNIT - CERTAIN;
    }
}
