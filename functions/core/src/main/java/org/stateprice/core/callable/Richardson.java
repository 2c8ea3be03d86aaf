package org.stateprice.core.callable;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.stateprice.core.PricingException;
import org.stateprice.core.callable.timeline.Discounting;

/**
 * Refines a grid until its price has converged. The error of level n falls as 1/n², so each pair of levels gives a limit
 * (Richardson), and the change from one limit to the next measures what is left.
 *
 * <p>Stopping at a threshold would make the price jump wherever an input tips the test. Instead a limit is trusted by
 * degrees, and the next level supplies the rest, so the price is continuous in every input.
 *
 * <p>The shares and aims are empirical, so the estimate is no bound. The model page gives the errors that they leave.
 */
final class Richardson {
    /** As the least number of steps, this asks for no refinement beyond what accuracy needs. */
    static final int NO_SMOOTHING = 0;

    private static final int[] LEVELS = {1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64};

    /** The first level at which two limits can be compared. */
    private static final int FIRST_CHECKED = 3;

    /** Two limits can agree by chance, so this share of the change before theirs also counts as error. */
    private static final double MEMORY = 0.15;

    /** The same share at the first check, where the change before is that from a raw price to a limit. */
    private static final double FIRST_MEMORY = 0.015;

    /**
     * A smooth line's first limit is often good enough, though there is none to compare it with. Its error is taken to be this share
     * of its change from the first raw price, together with this multiple of the {@link Rollback#rateRisk}.
     */
    private static final double UNCHECKED_SHARE = 0.04;

    private static final double UNCHECKED_RISK = 0.0004;

    /** Above this price the tolerance is relative. */
    private static final double LARGE_PRICE = 1000;

    /** The most nodes times steps in one level. It is some seconds' work. */
    private static final double MAX_WORK = 1.5e9;

    /** The most work in one level that accuracy does not need. */
    private static final double MAX_OPTIONAL_WORK = 2e8;

    /** The most nodes, which take about 30 MB. */
    private static final double MAX_NODES = 500_000;

    /** The error aimed at with one factor, up to level 4. Such grids are so cheap that digits to spare cost nothing. */
    private static final double LONE_FACTOR_AIM = 0.0005;

    /** How many nodes of a plane cost as much as one of a line, whose solutions cannot run abreast. */
    private static final double LONE_FACTOR_COST = 4;

    /** A price that ripples as inputs move is accurate sooner, but smooth only from these levels. */
    private static final int FIRST_SMOOTH_IN_PLANE = 4;

    private static final int FIRST_SMOOTH_ON_LINE = 6;

    /** The share in the price of each level's limit. */
    private final double[] weights;

    private final double value;

    private Richardson(double[] weights, double value) {
        this.weights = weights;
        this.value = value;
    }

    /**
     * Refines until the value at each discounting has converged. Each takes the levels that it would alone.
     *
     * @param tolerance the estimated error above which there is no answer
     * @param minSteps the time steps that the finest grid should have, even if fewer would do
     */
    static List<Richardson> of(Rollback rollback, List<Discounting> discountings, double tolerance, int minSteps) {
        boolean isSmoothLine = !rollback.hasAssets() && !rollback.ripples();
        double firstDoubt = isSmoothLine ? UNCHECKED_RISK * rollback.rateRisk() : Double.POSITIVE_INFINITY;
        List<Blend> blends =
                discountings.stream().map(each -> new Blend(each, firstDoubt)).toList();
        List<Blend> open = blends;
        for (int i = 0; i < LEVELS.length && fits(rollback, Math.max(FIRST_CHECKED, LEVELS[i]), MAX_WORK); i++) {
            double[] values = rollback.values(
                    LEVELS[i], open.stream().map(blend -> blend.discounting).toList());
            boolean last = !fitsAfter(rollback, i, MAX_WORK);
            double aim = last ? tolerance : wantsMore(rollback, i, minSteps) ? 0 : aim(rollback, LEVELS[i], tolerance);
            for (int k = 0; k < values.length; k++) {
                open.get(k).add(i, values[k], aim, last);
            }
            open = open.stream().filter(blend -> blend.weightLeft > 0).toList();
            if (open.isEmpty()) {
                return blends.stream()
                        .map(blend -> new Richardson(blend.weights, blend.value))
                        .toList();
            }
        }
        throw new PricingException(
                "the price does not converge to %s per 100 on the largest grid allowed: rate_vol is too high for this"
                        + " maturity and mean_reversion, the firm's vol is too low, or there are too many exercise dates",
                tolerance);
    }

    double value() {
        return value;
    }

    /** Returns the same levels, for a problem so like this one that its value is known to differ by this much. */
    Richardson plus(double change) {
        return new Richardson(weights, value + change);
    }

    /** Returns an even level at which a line's value has converged and its slopes, which ripple more, are smooth. */
    int levelForSlopes() {
        int finest = FIRST_SMOOTH_ON_LINE;
        for (int i = 0; i < LEVELS.length; i++) {
            finest = weights[i] > 0 ? Math.max(finest, LEVELS[i]) : finest;
        }
        return finest;
    }

    /** Returns the limit from the values at two levels. */
    static double limit(int level, double value, int finer, double finerValue) {
        return finerValue + (finerValue - value) * level * level / (finer * finer - level * level);
    }

    /** Returns the value on the coarsest grid, which is cheap and is not checked. It is NaN if none could be checked. */
    static double rough(Rollback rollback, Discounting discounting) {
        return fits(rollback, FIRST_CHECKED, MAX_WORK)
                ? rollback.values(LEVELS[0], List.of(discounting))[0]
                : Double.NaN;
    }

    /**
     * Returns the values of some slightly different problems from the same levels, so that errors cancel in a difference.
     *
     * @param nearby gives the value of each problem at a level
     */
    double[] repeat(IntFunction<double[]> nearby) {
        double[] blends = {};
        Estimate[] estimates = {};
        for (int i = 0; i < LEVELS.length; i++) {
            if (weights[i] > 0 || (i + 1 < LEVELS.length && weights[i + 1] > 0)) {
                double[] values = nearby.apply(LEVELS[i]);
                if (blends.length == 0) {
                    blends = new double[values.length];
                    estimates = Stream.generate(() -> Estimate.NONE)
                            .limit(values.length)
                            .toArray(Estimate[]::new);
                }
                for (int problem = 0; problem < values.length; problem++) {
                    estimates[problem] = estimates[problem].refined(LEVELS[i], values[problem]);
                    blends[problem] += weights[i] * estimates[problem].limit();
                }
            }
        }
        return blends;
    }

    /** Whether to refine beyond a level that is accurate enough: for smoothness, or for steps that were asked for. */
    private static boolean wantsMore(Rollback rollback, int place, int minSteps) {
        int smooth = rollback.hasTwoFactors() ? FIRST_SMOOTH_IN_PLANE : FIRST_SMOOTH_ON_LINE;
        boolean rippled = minSteps > NO_SMOOTHING && LEVELS[place] < smooth && rollback.ripples();
        return (rippled || rollback.steps(LEVELS[place]) < minSteps) && fitsAfter(rollback, place, MAX_OPTIONAL_WORK);
    }

    private static boolean fitsAfter(Rollback rollback, int place, double work) {
        return place + 1 < LEVELS.length && fits(rollback, LEVELS[place + 1], work);
    }

    /** Returns the estimated error below which a limit begins to be trusted. At half of it the weight is whole. */
    private static double aim(Rollback rollback, int level, double tolerance) {
        double cheap = LONE_FACTOR_AIM * Math.max(1, level * level / 16.0);
        return rollback.hasTwoFactors() ? tolerance / 2 : Math.min(tolerance / 2, cheap);
    }

    private static boolean fits(Rollback rollback, int level, double work) {
        double nodes = rollback.nodes(level);
        double cost = rollback.hasTwoFactors() ? 1 : LONE_FACTOR_COST;
        return nodes * cost <= MAX_NODES && nodes * cost * rollback.steps(level) <= work;
    }

    /** The limits of one value so far, each weighted by how far it is trusted. */
    private static final class Blend {
        private final Discounting discounting;
        private final double firstDoubt;
        private final double[] weights = new double[LEVELS.length];
        private double weightLeft = 1;
        private double value;
        private Estimate estimate = Estimate.NONE;

        Blend(Discounting discounting, double firstDoubt) {
            this.firstDoubt = firstDoubt;
            this.discounting = discounting;
        }

        /** Takes in the next level's raw value. On the last level, an error within the aim is trusted wholly. */
        void add(int place, double raw, double aim, boolean last) {
            estimate = estimate.refined(LEVELS[place], raw);
            double error = estimate.level() == FIRST_CHECKED - 1
                    ? Math.hypot(UNCHECKED_SHARE * estimate.change(), firstDoubt)
                    : estimate.error();
            if (error < aim) {
                double s = last ? 1 : Math.min(1, 2 - 2 * error / aim);
                weights[place] = weightLeft * (s * s * (3 - 2 * s));
                value += weights[place] * estimate.limit();
                weightLeft -= weights[place];
            }
        }
    }

    /** What is known after a level: its raw value, the limit, the change in that, and the error that may remain. */
    private record Estimate(int level, double value, double limit, double change, double error) {
        static final Estimate NONE = new Estimate(0, 0, 0, 0, Double.POSITIVE_INFINITY);

        Estimate refined(int finer, double finerValue) {
            double next = Richardson.limit(level, value, finer, finerValue);
            double memory = finer == FIRST_CHECKED ? FIRST_MEMORY : MEMORY;
            double doubt = Math.hypot(next - limit, memory * change) / Math.max(1, Math.abs(next) / LARGE_PRICE);
            return new Estimate(finer, finerValue, next, next - limit, finer < FIRST_CHECKED ? NONE.error : doubt);
        }
    }
}
