package org.stateprice.core.loss;

import java.util.BitSet;
import org.apache.commons.math3.util.FastMath;
import org.stateprice.core.numerics.LogMath;

/**
 * The jumps that are smaller than a lattice's step, and so many that sharing each between two points would blur their sum. Their
 * transform is taken at their true sizes instead, which needs no point of the lattice.
 */
final class Dust {
    /** Dust is spread over at least this variance, in squared steps, at which a lattice holds it to rounding. */
    private static final double MIN_VARIANCE = 9;

    /** Dust has a mean of at least this many steps, so that the spreading leaves no loss below zero. */
    private static final double MIN_MEAN = 18;

    /** Jumps up to this many steps reach that mean together. A larger one must be of a pool that does so alone. */
    private static final double FINE = 1.0 / 8;

    private final Jumps jumps;
    private final double step;
    private final BitSet held = new BitSet();
    private final double ownVariance;

    Dust(Jumps jumps, double step) {
        this.jumps = jumps;
        this.step = step;
        double fineMean = 0;
        for (int i = 0; i < jumps.count(); i++) {
            fineMean += Math.abs(jumps.size(i)) <= FINE * step ? mean(i) : 0;
        }
        double variance = 0;
        for (int i = 0; i < jumps.count(); i++) {
            double steps = Math.abs(jumps.size(i)) / step;
            if (steps < 1 && (steps <= FINE ? fineMean : mean(i)) >= MIN_MEAN) {
                held.set(i);
                variance += jumps.names(i) * jumps.chance(i) * (1 - jumps.chance(i)) * steps * steps;
            }
        }
        ownVariance = variance;
    }

    boolean holds(int jump) {
        return held.get(jump);
    }

    /** Returns the variance that spreading adds, in squared steps. */
    double addedVariance() {
        return held.isEmpty() ? 0 : Math.max(0, MIN_VARIANCE - ownVariance);
    }

    double variance() {
        return ownVariance + addedVariance();
    }

    /**
     * Adds the logarithm of the transform at some frequencies. Where a jump turns the highest by little, six of its cumulants serve,
     * and those of all such jumps are summed first.
     *
     * @param frequencies ascending, in radians a step
     */
    void addLogTransform(double[] frequencies, double[] re, double[] im) {
        double[] terms = {0, 0, addedVariance() / 2, 0, 0, 0, 0};
        double highest = frequencies[frequencies.length - 1];
        held.stream().forEach(jump -> {
            if (Math.abs(jumps.size(jump)) / step * highest <= FINE * Math.PI) {
                addCumulants(jump, terms);
            } else {
                addExactly(jump, frequencies, re, im);
            }
        });
        for (int j = 0; j < frequencies.length; j++) {
            double square = frequencies[j] * frequencies[j];
            re[j] -= square * (terms[2] - square * (terms[4] - square * terms[6]));
            im[j] -= frequencies[j] * (terms[1] - square * (terms[3] - square * terms[5]));
        }
    }

    /** Adds each cumulant of a pool's loss, over the factorial of its order. */
    private void addCumulants(int jump, double[] terms) {
        double p = jumps.chance(jump);
        double v = p * (1 - p);
        double skew = v * (1 - 2 * p);
        double[] ofOneName = {p, v, skew, v * (1 - 6 * v), skew * (1 - 12 * v), v * (1 - 30 * v + 120 * v * v)};
        double scale = jumps.names(jump);
        for (int order = 1; order <= ofOneName.length; order++) {
            scale *= jumps.size(jump) / (step * order);
            terms[order] += scale * ofOneName[order - 1];
        }
    }

    private void addExactly(int jump, double[] frequencies, double[] re, double[] im) {
        double chance = jumps.chance(jump);
        for (int j = 0; j < frequencies.length; j++) {
            double angle = frequencies[j] * jumps.size(jump) / step;
            double fall = 2 * chance * Math.pow(Math.sin(angle / 2), 2);
            re[j] += 0.5 * jumps.names(jump) * LogMath.log1p(-2 * (1 - chance) * fall);
            im[j] -= jumps.names(jump) * FastMath.atan2(chance * Math.sin(angle), 1 - fall);
        }
    }

    private double mean(int jump) {
        return jumps.names(jump) * jumps.chance(jump) * Math.abs(jumps.size(jump)) / step;
    }
}
