package org.stateprice.core.tranche.stateprice;

import java.util.Arrays;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Roots;
import org.stateprice.core.numerics.factor.FactorQuadrature;
import org.stateprice.core.numerics.factor.Scores;
import org.stateprice.core.smile.MarketLaw;
import org.stateprice.core.tranche.ConditionalLoss;
import org.stateprice.core.tranche.FactorModel;

/**
 * Equation 10 at any date. A name keeps the slope of its default score on the market's state at maturity, and its
 * intercept moves until the mean over the risk-neutral states is its probability of default. For one thread.
 */
final class MarketFactorModel implements FactorModel {
    /** The quadrature cannot tell a probability this near 0 or 1 from certainty. */
    private static final double REMOTE = 1e-11;

    /** A secant step from a miss this small ends within about 1e-12. If a few steps do not get there, the root is bracketed. */
    private static final double LAST_MISS = 1e-8;

    private static final int SECANT_STEPS = 6;

    private final FactorQuadrature states;
    private final double deviation;
    private final double[] slopes;

    MarketFactorModel(PoolModel pool, MarketLaw law) {
        this.states = law.quadrature();
        this.deviation = law.widestDeviation();
        this.slopes = pool.groups().stream()
                .mapToDouble(group -> group.score().slope())
                .toArray();
    }

    @Override
    public double[] means(ConditionalLoss loss, double[] pds) {
        double[] intercepts = new double[pds.length];
        Arrays.setAll(intercepts, g -> intercept(pds[g], slopes[g]));
        return loss.means(states, intercepts, slopes);
    }

    private double intercept(double pd, double slope) {
        if (pd < REMOTE || pd > 1 - REMOTE) {
            return pd < REMOTE ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        double scale = Math.hypot(1, slope * deviation);
        double target = quantile(pd);
        double guess = scale * target;
        double miss = quantile(pd(guess, slope)) - target;
        double run = scale;
        for (int step = 0; step < SECANT_STEPS && run > 0 && Math.abs(guess) < 1e4 * scale; step++) {
            double move = -miss * run;
            if (Math.abs(miss) < LAST_MISS) {
                return guess + move;
            }
            double nextMiss = quantile(pd(guess + move, slope)) - target;
            run = move / (nextMiss - miss);
            guess += move;
            miss = nextMiss;
        }
        return Roots.ofIncreasing(
                        intercept -> quantile(pd(intercept, slope)) - target,
                        scale * target,
                        scale / 2,
                        -1e4 * scale,
                        1e4 * scale,
                        1e-12 * scale)
                .orElseThrow(() -> new PricingException("no default score gives a name the probability %s", pd));
    }

    private double pd(double intercept, double slope) {
        var name = new Scores(new double[] {intercept}, new double[] {slope}, new int[] {1});
        double[] sum = {0};
        states.forEach(name, (state, weight) -> sum[0] += weight * name.probability(0, state));
        return sum[0];
    }

    /** On this scale the probability is nearly linear in the intercept, so the root takes few steps. */
    private static double quantile(double pd) {
        return Normal.quantile(Math.max(Double.MIN_NORMAL, Math.min(Math.nextDown(1.0), pd)));
    }
}
