package org.stateprice.core.garch.pricing;

import static org.stateprice.core.garch.pricing.TiltTable.CONVEXITY;
import static org.stateprice.core.garch.pricing.TiltTable.CURVE;
import static org.stateprice.core.garch.pricing.TiltTable.DOWN_COST;
import static org.stateprice.core.garch.pricing.TiltTable.DOWN_TILT;
import static org.stateprice.core.garch.pricing.TiltTable.FIRST;
import static org.stateprice.core.garch.pricing.TiltTable.MEAN;
import static org.stateprice.core.garch.pricing.TiltTable.SECOND;
import static org.stateprice.core.garch.pricing.TiltTable.SHIFT;
import static org.stateprice.core.garch.pricing.TiltTable.SLOPE;
import static org.stateprice.core.garch.pricing.TiltTable.THIRD;
import static org.stateprice.core.garch.pricing.TiltTable.UP_COST;
import static org.stateprice.core.garch.pricing.TiltTable.UP_TILT;
import static org.stateprice.core.garch.pricing.TiltTable.VARIANCE;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.stateprice.core.PricingException;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.garch.ShockLaw;
import org.stateprice.core.runtime.Parallel;
import org.stateprice.core.runtime.TimeLimit;

/**
 * Simulates a model under its pricing measure. The shock is drawn from its tilted law, and it drives the physical
 * variance recursion unchanged. The work is cut into a fixed number of tasks, each with its own random numbers and its
 * own tally, so the number of threads does not matter.
 */
final class Simulation {
    private static final int TASKS = 2 * Stratum.EIGHTHS;

    /** Paths advance together in batches that fit the processor's nearest caches. */
    private static final int BATCH = 128;

    /**
     * A path is truncated if its variance leaves the table: it explodes, or reaches a level with no pricing measure. It
     * is then held at the table's edge. Its price soon collapses, after which a put's payoff is known, however many
     * paths do so. This limits the error that remains, as a share of the spot.
     */
    static final double MAX_TRUNCATION_ERROR = 1e-3;

    /**
     * Near the end of its range, a tilt can stretch a shock a millionfold. Gains on such days would drown the regression in rounding,
     * so a day is not hedged if the shock's variance under the pricing measure is above this.
     */
    private static final double MAX_HEDGED_VARIANCE = 10;

    private final GarchModel model;
    private final int days;
    private final double firstVariance;
    private final ShockLaw.Sampler sampler;
    private final TiltTable table;

    /** The variance expected over the next n days is about fixed[n] + carried[n] × that of the first of them. */
    private final double[] fixed;

    private final double[] carried;
    private final double totalSd;

    Simulation(GarchModel model, int days, double variance) {
        this.model = model;
        this.days = days;
        this.firstVariance = variance;
        this.sampler = PricingMeasure.of(model, variance).law().sampler();
        this.table = new TiltTable(model, days);
        this.fixed = new double[days + 1];
        this.carried = new double[days + 1];
        for (int n = 1; n <= days; n++) {
            fixed[n] = fixed[n - 1] + carried[n - 1] * model.varianceIntercept();
            carried[n] = 1 + carried[n - 1] * Math.min(1, model.persistence());
        }
        this.totalSd = Math.sqrt(fixed[days] + carried[days] * variance);
    }

    SimulatedPrices run(int paths, long seed) {
        if (!table.covers(firstVariance)) {
            throw new PricingException(
                    "model cannot be simulated from a variance of %s, where its risk premium is nearly an arbitrage or"
                            + " implies hundreds of jumps a day",
                    firstVariance);
        }
        var grid = new PriceGrid(totalSd);
        int pathsEach = (paths + TASKS - 1) / TASKS;
        List<SplittableRandom> streams =
                Stream.generate(new SplittableRandom(seed)::split).limit(TASKS).toList();
        List<RegressionSums> parts =
                Parallel.map(TASKS, task -> new Task(Stratum.ofTask(task), streams.get(task)).run(pathsEach, grid));
        RegressionSums total = parts.get(0);
        parts.subList(1, TASKS).forEach(total::add);
        if (!(total.truncationError() <= MAX_TRUNCATION_ERROR)) {
            throw truncated(total.truncatedShare());
        }
        return new SimulatedPrices(grid, total);
    }

    private PricingException truncated(double probability) {
        return new PricingException(
                "within %s days the variance of model reaches a level with no pricing measure, with a"
                        + " probability of %s, which is too high for a reliable price",
                days, Math.min(1, Math.rint(probability * 1e5) / 1e5));
    }

    /** One task's random numbers, and the state of its current batch of paths. */
    private final class Task {
        private final Stratum stratum;
        private final UniformRandomProvider uniform;
        private final DoubleSupplier normal;
        private final double[] variance = new double[BATCH];
        private final double[] logReturn = new double[BATCH];
        private final double[] logDownDensity = new double[BATCH];
        private final double[] logUpDensity = new double[BATCH];
        private final boolean[] truncated = new boolean[BATCH];
        private final ControlVariates hedges = new ControlVariates(BATCH, totalSd);

        Task(Stratum stratum, SplittableRandom stream) {
            this.stratum = stratum;
            this.uniform = stream::nextLong;
            this.normal = ZigguratSampler.NormalizedGaussian.of(uniform)::sample;
        }

        RegressionSums run(int paths, PriceGrid grid) {
            var totals = new RegressionSums(grid);
            for (int done = 0; done < paths; done += BATCH) {
                int size = Math.min(BATCH, paths - done);
                runBatch(size);
                for (int path = 0; path < size; path++) {
                    double price = PriceGrid.price(logReturn[path]);
                    // A price that was cut to fit the grid keeps its weighted value if the other densities are cut
                    // alike.
                    double cut = Math.max(0, logReturn[path] - PriceGrid.WIDEST_LOG);
                    double weight = Stratum.weight(
                            price, Math.exp(logDownDensity[path] - cut), Math.exp(logUpDensity[path] - cut));
                    totals.add(price, weight, truncated[path], hedges, path);
                }
            }
            return totals;
        }

        private void runBatch(int size) {
            TimeLimit.check();
            Arrays.fill(variance, firstVariance);
            Arrays.fill(logReturn, 0);
            Arrays.fill(logDownDensity, 0);
            Arrays.fill(logUpDensity, 0);
            Arrays.fill(truncated, false);
            hedges.clear();
            for (int daysLeft = days; daysLeft > 0; daysLeft--) {
                for (int path = 0; path < size; path++) {
                    advance(path, daysLeft);
                }
                hedges.settle();
            }
        }

        private void advance(int path, int daysLeft) {
            double h = variance[path];
            TiltTable.Row day = table.row(h, stratum);
            double surprise =
                    day.get(SHIFT) + sampler.draw(normal, uniform, day.get(FIRST), day.get(SECOND), day.get(THIRD));
            double move = Math.sqrt(h) * surprise;
            double squareSurprise = surprise * surprise - day.get(VARIANCE);
            double nextSurprise = day.get(SLOPE) * surprise + day.get(CURVE) * squareSurprise;
            double position = day.get(VARIANCE) > MAX_HEDGED_VARIANCE ? 0 : 1;
            hedges.note(
                    path,
                    logReturn[path],
                    fixed[daysLeft] + carried[daysLeft] * h,
                    position * move,
                    position * (h * squareSurprise + carried[daysLeft - 1] * nextSurprise));
            logReturn[path] += move - day.get(CONVEXITY);
            logDownDensity[path] += day.get(DOWN_TILT) * surprise - day.get(DOWN_COST);
            logUpDensity[path] += day.get(UP_TILT) * surprise - day.get(UP_COST);

            double next = Math.max(TiltTable.MIN_VARIANCE, model.nextVariance(h, day.get(MEAN) + surprise));
            if (table.covers(next)) {
                variance[path] = next;
            } else if (daysLeft > 1) {
                variance[path] = table.ceiling(h, next);
                truncated[path] = true;
            }
        }
    }
}
