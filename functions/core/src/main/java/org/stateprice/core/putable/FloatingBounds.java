package org.stateprice.core.putable;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.firm.RiskyFirm;

/** Puts the {@link CallCosts} of a floating call on the nodes of a grid. */
final class FloatingBounds {
    /** What the cheapest call costs at each node. */
    final double[][] calls;

    /** What the issuer loses a year there by putting a floating call off, or NaN where a fixed call is the cheapest. */
    final double[][] carries;

    private final Grid grid;
    private final CallCosts costs;
    private final List<Curve> curves;
    private final double[] gaps;

    /** The chance at each node that the firm outlasts the notice. */
    private final double[][] survival;

    FloatingBounds(Grid grid, CallCosts costs, List<Curve> curves, Optional<RiskyFirm> firm) {
        this.grid = grid;
        this.costs = costs;
        this.curves = curves;
        gaps = new double[grid.across.size()];
        Arrays.setAll(gaps, grid::gap);
        calls = new double[grid.values.length][gaps.length];
        carries = new double[grid.values.length][gaps.length];
        survival = new double[grid.values.length][gaps.length];
        for (int i = 0; i < survival.length; i++) {
            for (int j = 0; j < gaps.length; j++) {
                survival[i][j] = firm.isPresent() && costs.hasNotice()
                        ? costs.outlastsNotice(firm.get(), grid.distance(i, j), gaps[j])
                        : 1;
            }
        }
    }

    /**
     * Renews the bounds for a moment.
     *
     * @param paid the number of periods whose payments are already made
     * @param recovered what default pays
     */
    void set(Strikes strikes, double time, int paid, double recovered) {
        CallCosts.Costs priced = costs.at(strikes.floating(), time, paid, curves, gaps);
        for (int i = 0; i < calls.length; i++) {
            int curve = grid.curveOf(i);
            double[] cost = priced.costs()[curve];
            for (int j = 0; j < gaps.length; j++) {
                double floating = survival[i][j] == 1 || cost[j] == Double.POSITIVE_INFINITY
                        ? cost[j]
                        : recovered + survival[i][j] * (cost[j] - recovered);
                calls[i][j] = strikes.cheapestCall(floating);
                carries[i][j] = floating < strikes.call() ? priced.carries()[curve][j] : Double.NaN;
            }
            if (priced.uncapped().isPresent()) {
                placeKink(strikes, cost, priced.uncapped().get()[curve], grid.values[i], calls[i]);
            }
        }
    }

    /**
     * A make-whole amount has a kink where it meets par, and that is where the issuer calls. Left to the nearest node, the
     * boundary would cost an error of first order. So the node beyond it is also bounded by the line from the kink to the
     * next node's value, which is Collatz's treatment of a boundary between nodes.
     */
    private void placeKink(Strikes strikes, double[] cost, double[] uncapped, double[] values, double[] bounds) {
        int j = 0;
        while (j < gaps.length && uncapped[j] >= cost[j]) {
            j++;
        }
        if (j == 0 || j + 1 >= gaps.length) {
            return;
        }
        double kink = gaps[j] - (gaps[j] - gaps[j - 1]) * (cost[j] - uncapped[j]) / (uncapped[j - 1] - uncapped[j]);
        double share = (gaps[j] - kink) / (gaps[j + 1] - kink);
        double excess = Math.max(0, Math.min(values[j + 1], cost[j + 1]) - uncapped[j + 1]);
        bounds[j] = Math.min(bounds[j], strikes.cheapestCall(uncapped[j] + share * excess));
    }
}
