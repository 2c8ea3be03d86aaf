package org.stateprice.core.callable;

import org.stateprice.core.bond.Bond;
import org.stateprice.core.callable.model.JointModel;
import org.stateprice.core.callable.timeline.ResolvedBond;
import org.stateprice.core.numerics.Bounds;

/**
 * The finite-difference pricer. It solves the joint model's pricing equation with the barrier on the grid and a step
 * ending on every coupon and exercise date. A factor that is not random has no axis. The grid is refined and
 * extrapolated until the estimated error is well within 0.01 per 100, or 0.002 without a firm's assets; if it cannot
 * be, there is no price.
 *
 * @param minSteps time steps to take even where fewer would do, as far as about a second's work allows; the axes are
 *     refined in proportion
 */
public record FiniteDifferencePricer(int minSteps) implements PutablePricer {
    public FiniteDifferencePricer {
        Bounds.atLeast(1).check("steps", minSteps);
    }

    /** Creates the pricer that takes no more steps than it needs. */
    public FiniteDifferencePricer() {
        this(1);
    }

    /**
     * Returns a price that is as accurate, often in under half the time. It may ripple by a part of its error as inputs move,
     * so no sensitivity should be taken from it.
     */
    public static double quickPrice(Bond contract, JointModel model) {
        return price(contract, model, Richardson.NO_SMOOTHING);
    }

    private static double price(Bond contract, JointModel model, int minSteps) {
        var resolved = new ResolvedBond(contract);
        return new Valuer(resolved, model, minSteps).at(0).value() - resolved.accrued();
    }

    @Override
    public double price(Bond contract, JointModel model) {
        return price(contract, model, minSteps);
    }

    /** Returns the price on the coarsest grid, which is cheap and is not checked. It is NaN if no grid could be checked. */
    public static double roughPrice(Bond contract, JointModel model) {
        var resolved = new ResolvedBond(contract);
        return new Valuer(resolved, model, 1).rough(0) - resolved.accrued();
    }
}
