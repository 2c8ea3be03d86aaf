package org.stateprice.core.garch.pricing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.pricing.VarianceGrid.Fineness;
import org.stateprice.core.runtime.Lazy;

/** The options of one expiry on a {@link VarianceGrid} that has been refined until their prices settle. */
final class GridPrices {
    /**
     * Two grids must agree to this share of the standard deviation of the log return. The finer one is then some ten times nearer
     * the truth. A simulation of 100,000 paths has a standard error of about five times this.
     */
    private static final double TOLERANCE = 2e-5;

    /** The grids are compared at strikes a quarter of a standard deviation apart, and this many to each side. */
    private static final int PROBES = 16;

    /** A price below this many times its error is worth a finer grid. */
    private static final double MIN_SIGNIFICANCE = 10;

    private static final List<Level> LEVELS = List.of(
            new Level(new Fineness(0.45, 0.55, 1e-9), 44),
            new Level(new Fineness(0.32, 0.45, 1e-10), 64),
            new Level(new Fineness(0.22, 0.3, 1e-11), 100),
            new Level(new Fineness(0.15, 0.15, 1e-11), 200));

    private final Problem problem;
    private final int level;
    private final Run fine;
    private final Run coarse;
    private final Lazy<GridPrices> finer;

    /** @param period the distance at which prices repeat, in standard deviations of the log return */
    private record Level(Fineness fineness, double period) {}

    private record Problem(Ngarch model, int days, double variance) {
        Run run(Level level) {
            var grid = new VarianceGrid(model, days, variance, level.fineness);
            int[] horizon = {days};
            // Black's model has this same mean of the root of the price.
            double deviation = Math.sqrt(-8 * Math.log(grid.at(0, horizon, 0)[0].re()));
            double spacing = 2 * Math.PI / (level.period * deviation);
            double tolerance = level.fineness.tolerance();
            var prices = new SampledTransform(u -> grid.at(u, horizon, 0)[0], days, deviation, spacing, tolerance);
            return new Run(prices, deviation, grid.stranded() + tolerance * deviation);
        }
    }

    /** @param leftOut what the probability that the grid does not follow may add to a price, over the root of the strike */
    private record Run(SampledTransform prices, double deviation, double leftOut) {
        boolean isUsable() {
            return leftOut <= Simulation.MAX_TRUNCATION_ERROR;
        }

        double priceWithinReach(double strike) {
            return Math.abs(Math.log(strike)) < prices.reach() ? prices.price(strike) : 0;
        }
    }

    private GridPrices(Problem problem, int level, Run fine, Run coarse) {
        this.problem = problem;
        this.level = level;
        this.fine = fine;
        this.coarse = coarse;
        this.finer = new Lazy<>(() -> new GridPrices(problem, level + 1, problem.run(LEVELS.get(level + 1)), fine));
    }

    /** Returns the prices, or nothing if they do not settle, or too much probability has no pricing measure. */
    static Optional<GridPrices> of(Ngarch model, int days, double variance) {
        var prices = unchecked(new Problem(model, days, variance), 0);
        while (prices.fine.isUsable() && prices.level + 1 < LEVELS.size()) {
            prices = prices.finer.get();
            if (prices.fine.isUsable()
                    && prices.gapAround(1, PROBES) <= TOLERANCE * prices.fine.deviation + prices.fine.leftOut) {
                return Optional.of(prices);
            }
            if (prices.fine.prices.isCutShort()) {
                break;
            }
        }
        return Optional.empty();
    }

    private static GridPrices unchecked(Problem problem, int level) {
        Run run = problem.run(LEVELS.get(level));
        return new GridPrices(problem, level, run, run);
    }

    /** Returns the prices for a nearby horizon or variance on a grid as fine, whose errors therefore cancel in a difference. */
    GridPrices bumped(int days, double variance) {
        return unchecked(new Problem(problem.model, days, variance), level);
    }

    int bytes() {
        // The last term is room for a finer grid.
        return coarse.prices.bytes() + 3 * fine.prices.bytes();
    }

    /** A far strike whose price is lost in the error is tried on one finer grid. */
    UnitOption unitOption(double strike) {
        UnitOption option = onThisGrid(strike);
        boolean lost = option.price() < MIN_SIGNIFICANCE * option.standardError();
        return lost && !fine.equals(coarse) && level + 2 < LEVELS.size()
                ? finer.get().onThisGrid(strike)
                : option;
    }

    /** Beyond the reach of the transform the price is taken as zero, and that at the edge of the reach bounds its error. */
    private UnitOption onThisGrid(double strike) {
        double reach = Math.exp(fine.prices.reach());
        double edge = Math.max(1 / reach, Math.min(reach, strike));
        double price = Math.max(0, fine.prices.price(edge));
        double error = Math.sqrt(edge) * (gapAround(edge, 1) + fine.leftOut);
        return edge == strike
                ? new UnitOption.Known(price, error, fine.prices.delta(strike), Math.max(0, fine.prices.gamma(strike)))
                : new UnitOption.Known(0, price + error, 0, 0);
    }

    /** Returns the widest gap between the two grids' prices, over the root of the strike. At one strike it may vanish by chance. */
    private double gapAround(double strike, int probes) {
        return IntStream.rangeClosed(-probes, probes)
                .mapToDouble(probe -> strike * Math.exp(probe * fine.deviation / 4))
                .map(near -> Math.abs(fine.prices.price(near) - coarse.priceWithinReach(near)) / Math.sqrt(near))
                .max()
                .orElseThrow();
    }
}
