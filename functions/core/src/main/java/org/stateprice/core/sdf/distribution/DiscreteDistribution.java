package org.stateprice.core.sdf.distribution;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Ranking;

/** Finitely many outcomes, such as a loss history or the output of a simulation. */
public final class DiscreteDistribution implements Distribution {
    /** Distinct and ascending. */
    private final double[] outcomes;

    private final double[] probabilities;

    /** The i-th outcome covers the scores from the i-th edge to the next. */
    private final double[] edges;

    private DiscreteDistribution(double[] outcomes, double[] probabilities) {
        this.outcomes = outcomes;
        this.probabilities = probabilities;
        this.edges = edges(probabilities);
    }

    /** Returns the distribution of equally likely outcomes, in any order. */
    public static DiscreteDistribution of(double... outcomes) {
        double[] weights = new double[outcomes.length];
        Arrays.fill(weights, 1);
        return weighted(outcomes, weights);
    }

    /** Returns the distribution with probabilities in proportion to the weights. Equal outcomes are merged. */
    public static DiscreteDistribution weighted(double[] outcomes, double[] weights) {
        if (outcomes.length != weights.length) {
            throw new PricingException(
                    "distribution must have a weight for each of its %s outcomes, but has %s",
                    outcomes.length, weights.length);
        }
        for (int i = 0; i < outcomes.length; i++) {
            Bounds.FINITE.check("each outcome in distribution", outcomes[i]);
            Bounds.NON_NEGATIVE.check("each weight in distribution", weights[i]);
        }
        double total = Bounds.POSITIVE.check(
                "the sum of the weights in distribution", Arrays.stream(weights).sum());
        double[] distinct = new double[outcomes.length];
        double[] merged = new double[outcomes.length];
        int count = 0;
        for (int i : Ranking.ascending(outcomes)) {
            if (weights[i] / total > 0) {
                if (count == 0 || outcomes[i] > distinct[count - 1]) {
                    // Adding zero turns -0 into 0.
                    distinct[count++] = outcomes[i] + 0.0;
                }
                merged[count - 1] += weights[i];
            }
        }
        return new DiscreteDistribution(
                Arrays.copyOf(distinct, count),
                Arrays.stream(merged, 0, count).map(weight -> weight / total).toArray());
    }

    @Override
    public double mean() {
        return expectation(x -> x);
    }

    @Override
    public double sd() {
        double mean = mean();
        double range = highest() - lowest();
        return range == 0 ? 0 : range * Math.sqrt(expectation(x -> Math.pow((x - mean) / range, 2)));
    }

    @Override
    public double score(double x) {
        int index = indexOf(x);
        return edges[index >= 0 ? index + 1 : -index - 1];
    }

    @Override
    public double lowest() {
        return outcomes[0];
    }

    @Override
    public double highest() {
        return outcomes[size() - 1];
    }

    @Override
    public <R> R match(DistributionCases<R> cases) {
        return cases.discrete(this);
    }

    public int size() {
        return outcomes.length;
    }

    /** Returns an outcome's position, or a negative number as {@link Arrays#binarySearch(double[], double)} does. */
    public int indexOf(double x) {
        return Arrays.binarySearch(outcomes, x + 0.0);
    }

    public double outcome(int index) {
        return outcomes[index];
    }

    public double probability(int index) {
        return probabilities[index];
    }

    public double edge(int index) {
        return edges[index];
    }

    private double expectation(DoubleUnaryOperator f) {
        return IntStream.range(0, size())
                .mapToDouble(i -> probabilities[i] * f.applyAsDouble(outcomes[i]))
                .sum();
    }

    /** Each edge is summed from its nearer end, so that a rare outcome in either tail keeps its digits. */
    private static double[] edges(double[] probabilities) {
        int size = probabilities.length;
        double[] edges = new double[size + 1];
        int lower = 0;
        for (double below = 0; below <= 0.5; below += probabilities[lower++]) {
            edges[lower] = Normal.quantile(below);
        }
        double above = 0;
        for (int upper = size; upper >= lower; upper--) {
            edges[upper] = -Normal.quantile(above);
            above += probabilities[upper - 1];
        }
        return edges;
    }
}
