package org.stateprice.core.garch.pricing;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntUnaryOperator;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.numerics.Complex;
import org.stateprice.core.numerics.Lagrange;

/** Where one day leads from one node of a {@link VarianceGrid}. A variance between nodes is shared among those around it. */
final class GridDay {
    /** The nodes of the interpolating polynomial. */
    private static final int STENCIL = 8;

    private final ReturnWeights returns;

    /** For each return, the first node of its stencil, and its weight as shared among the stencil's nodes. */
    private final int[] stencils;

    private final double[] shares;

    /** The lowest node that is reached, and the weight that goes to each from there on. */
    private final int from;

    private final double[] chances;

    /** The place of a shock is the node of the variance that follows it, with a fraction. */
    GridDay(PricingMeasure measure, ReturnWeights returns, DoubleUnaryOperator placeOfShock) {
        this.returns = returns;
        this.stencils = new int[returns.weights().length];
        this.shares = new double[STENCIL * stencils.length];
        double convexity = measure.cumulant(measure.vol());
        for (int point = 0; point < stencils.length; point++) {
            double place = placeOfShock.applyAsDouble((returns.at(point) + convexity) / measure.vol());
            stencils[point] = (int) Math.floor(place) + 1 - STENCIL / 2;
            double[] weights = Lagrange.weights(STENCIL, place - stencils[point]);
            for (int node = 0; node < STENCIL; node++) {
                shares[STENCIL * point + node] = returns.weights()[point] * weights[node];
            }
        }
        IntSummaryStatistics range = Arrays.stream(stencils).summaryStatistics();
        this.from = range.getMin();
        this.chances = new double[range.getMax() + STENCIL - from];
        for (int i = 0; i < shares.length; i++) {
            chances[stencils[i / STENCIL] + i % STENCIL - from] += shares[i];
        }
    }

    int from() {
        return from;
    }

    double maxFrequency() {
        return returns.maxFrequency();
    }

    /** Adds a probability at this node to those of the next day. The ends of the array take all that is beyond them. */
    void spread(double chance, double[] next) {
        for (int i = 0; i < chances.length; i++) {
            next[Math.max(0, Math.min(next.length - 1, from + i))] += chance * chances[i];
        }
    }

    /**
     * Returns the complex weight in E exp(sR) φ of each node that is reached, as pairs of doubles. What would leave the range of
     * nodes is held at its edge.
     */
    double[] step(double frequency, int lowest, int highest) {
        double[] weights = new double[2 * chances.length];
        Complex wave = new Complex(0, frequency * returns.first()).exp();
        Complex turn = new Complex(0, frequency * returns.spacing()).exp();
        double re = wave.re();
        double im = wave.im();
        for (int point = 0; point < stencils.length; point++) {
            int start = 2 * (stencils[point] - from);
            for (int node = 0; node < STENCIL; node++) {
                weights[start + 2 * node] += shares[STENCIL * point + node] * re;
                weights[start + 2 * node + 1] += shares[STENCIL * point + node] * im;
            }
            double turned = re * turn.re() - im * turn.im();
            im = re * turn.im() + im * turn.re();
            re = turned;
        }
        int to = from + chances.length - 1;
        if (from >= lowest && to <= highest) {
            return weights;
        }
        IntUnaryOperator held = node -> Math.max(lowest, Math.min(highest, node));
        int first = held.applyAsInt(from);
        double[] within = new double[2 * (held.applyAsInt(to) - first + 1)];
        for (int i = 0; i < weights.length; i++) {
            within[2 * (held.applyAsInt(from + i / 2) - first) + i % 2] += weights[i];
        }
        return within;
    }
}
