package org.stateprice.core.garch;

import org.stateprice.core.numerics.Bounds;

/**
 * The NGARCH model of Engle and Ng (1993): h' = b0 + b1 h + b2 h (z - b3)². With b1 = b2 = 0, returns are independent.
 *
 * @param b3 the leverage effect: if it is positive, a fall raises the variance more than a rise does
 * @param lambda the size of the risk premium
 */
public record Ngarch(double b0, double b1, double b2, double b3, double lambda, Shock shocks, RiskPremium premium)
        implements GarchModel {
    public Ngarch {
        Daily.INTERCEPT.check("b0", b0);
        Bounds.closed(0, 2).check("b1", b1);
        Bounds.closed(0, 2).check("b2", b2);
        Bounds.FINITE.check("b3", b3);
        Bounds.FINITE.check("lambda", lambda);
        Daily.checkPersistence("b1 + b2 (1 + b3^2)", b1 + b2 * (1 + b3 * b3));
        Bounds.POSITIVE.check("b0 + b1 + b2", b0 + b1 + b2);
    }

    @Override
    public double nextVariance(double variance, double shock) {
        return b0 + variance * (b1 + b2 * (shock - b3) * (shock - b3));
    }

    @Override
    public double excessReturn(double variance) {
        return premium.of(lambda, variance);
    }

    @Override
    public double persistence() {
        return b1 + b2 * (1 + b3 * b3);
    }

    @Override
    public double varianceIntercept() {
        return b0;
    }

    /** Returns this model with other shocks. */
    public Ngarch with(Shock newShocks) {
        return new Ngarch(b0, b1, b2, b3, lambda, newShocks, premium);
    }

    @Override
    public <R> R match(GarchModelCases<R> cases) {
        return cases.ngarch(this);
    }
}
