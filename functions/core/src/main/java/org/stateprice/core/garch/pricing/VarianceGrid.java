package org.stateprice.core.garch.pricing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.numerics.Complex;
import org.stateprice.core.runtime.TimeLimit;

/**
 * The transform of the log return under a model that has no formula for it. It depends on the first day's variance alone, and
 * one more day is an expectation over that day's shock: φ(n + 1, h) = E exp(sR) φ(n, next variance). So it is found day by day
 * on a grid of variances, much as Duan and Simonato (2001) find prices on a grid of prices and variances.
 *
 * <p>The nodes are evenly spaced in the logarithm, and one is today's variance. They reach as far as any probability goes.
 */
public final class VarianceGrid implements Spectrum {

    private final Ngarch model;
    private final double firstVariance;
    private final Fineness fineness;
    private final int today;

    /** Every node from the lowest to the highest has a day, unless today has none. */
    private final @Nullable GridDay[] days;

    /** The nodes that are known to have no day. The two at the ends stand for every variance beyond. */
    private final BitSet closed = new BitSet();

    private int lowest;
    private int highest;
    private double stranded;

    /**
     * How fine a grid is.
     *
     * @param varianceSpacing between nodes, in the logarithm of the variance
     * @param shockSpacing between the shocks of one day, in standard deviations
     * @param tolerance a probability below this is left out
     */
    public record Fineness(double varianceSpacing, double shockSpacing, double tolerance) {}

    /** Lays out the nodes for horizons up to this one. */
    public VarianceGrid(Ngarch model, int horizon, double variance, Fineness fineness) {
        this.model = model;
        this.firstVariance = variance;
        this.fineness = fineness;
        this.today = 1 + Math.max(0, (int) (Math.log(variance / TiltTable.MIN_VARIANCE) / fineness.varianceSpacing));
        int above = Math.max(0, (int) (Math.log(TiltTable.MAX_VARIANCE / variance) / fineness.varianceSpacing));
        this.days = new GridDay[today + above + 2];
        this.lowest = today;
        this.highest = today;
        closed.set(0);
        closed.set(days.length - 1);
        if (isOpen(today)) {
            explore(horizon);
        } else {
            stranded = 1;
        }
    }

    /** Returns the probability of a variance that has no pricing measure, each path weighted by the root of its price. */
    double stranded() {
        return stranded;
    }

    @Override
    public Complex[] at(double frequency, int[] horizons, int last) {
        TimeLimit.check();
        int size = highest - lowest + 1;
        double[][] steps = new double[size][];
        int[] starts = new int[size];
        int alive = 0;
        for (; alive < size; alive++) {
            GridDay day = days[lowest + alive];
            // At this variance and any higher one, a day leaves nothing of so fast a wave.
            if (day == null || frequency > day.maxFrequency()) {
                break;
            }
            starts[alive] = 2 * (clamp(day.from()) - lowest);
            steps[alive] = day.step(frequency, lowest, highest);
        }
        double[] values = new double[2 * size];
        double[] next = new double[2 * size];
        for (int node = 0; node < size; node++) {
            values[2 * node] = 1;
        }
        Complex[] transforms = new Complex[last + 1];
        for (int elapsed = 0, horizon = 0; horizon <= last; horizon++) {
            for (; elapsed < horizons[horizon]; elapsed++) {
                advance(steps, starts, alive, values, next);
                double[] spare = values;
                values = next;
                next = spare;
            }
            transforms[horizon] = new Complex(values[2 * (today - lowest)], values[2 * (today - lowest) + 1]);
        }
        return transforms;
    }

    /** This is the inner loop. Complex numbers are pairs of doubles. */
    private static void advance(double[][] steps, int[] starts, int alive, double[] values, double[] next) {
        for (int node = 0; node < alive; node++) {
            double[] step = steps[node];
            int start = starts[node];
            double re = 0;
            double im = 0;
            for (int i = 0; i < step.length; i += 2) {
                re += step[i] * values[start + i] - step[i + 1] * values[start + i + 1];
                im += step[i] * values[start + i + 1] + step[i + 1] * values[start + i];
            }
            next[2 * node] = re;
            next[2 * node + 1] = im;
        }
        Arrays.fill(next, 2 * alive, next.length, 0);
    }

    /** Follows the probability forward from today, and adds nodes wherever enough of it leaves the grid. */
    private void explore(int horizon) {
        double[] chances = new double[days.length];
        chances[today] = 1;
        for (int elapsed = 1; elapsed < horizon; elapsed++) {
            double[] next = new double[days.length];
            for (int node = lowest; node <= highest; node++) {
                Objects.requireNonNull(days[node]).spread(chances[node], next);
            }
            while (beyond(next, lowest, -1) > fineness.tolerance && isOpen(lowest - 1)) {
                lowest--;
            }
            while (beyond(next, highest, 1) > fineness.tolerance && isOpen(highest + 1)) {
                highest++;
            }
            // A variance as good as zero may be held where it is.
            stranded += (closed.get(lowest - 1) && lowest > 1 ? beyond(next, lowest, -1) : 0)
                    + (closed.get(highest + 1) ? beyond(next, highest, 1) : 0);
            chances = new double[days.length];
            for (int node = 0; node < days.length; node++) {
                chances[clamp(node)] += next[node];
            }
        }
    }

    private static double beyond(double[] chances, int edge, int side) {
        double size = 0;
        for (int node = edge + side; node >= 0 && node < chances.length; node += side) {
            size += Math.abs(chances[node]);
        }
        return size;
    }

    /** Works out a node's day if that has not been tried, and says whether it has one. */
    private boolean isOpen(int node) {
        if (!closed.get(node)) {
            days[node] = dayAt(node);
            closed.set(node, days[node] == null);
        }
        return !closed.get(node);
    }

    private double placeOf(double variance) {
        return today + Math.log(Math.max(TiltTable.MIN_VARIANCE, variance) / firstVariance) / fineness.varianceSpacing;
    }

    private int clamp(int node) {
        return Math.max(lowest, Math.min(highest, node));
    }

    private @Nullable GridDay dayAt(int node) {
        TimeLimit.check();
        double variance = firstVariance * Math.exp((node - today) * fineness.varianceSpacing);
        return PricingMeasure.find(model, variance)
                .flatMap(measure -> ReturnWeights.of(measure, fineness.shockSpacing, fineness.tolerance / 10)
                        .map(returns ->
                                new GridDay(measure, returns, shock -> placeOf(model.nextVariance(variance, shock)))))
                .orElse(null);
    }
}
