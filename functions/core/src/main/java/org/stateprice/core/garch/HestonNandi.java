package org.stateprice.core.garch;

import org.stateprice.core.numerics.Bounds;

/** The model of Heston and Nandi (2000): R = r + λh + √h z and h' = ω + βh + α(z - γ√h)², with a normal z. */
public record HestonNandi(double omega, double alpha, double beta, double gamma, double lambda) implements GarchModel {
    public HestonNandi {
        Daily.INTERCEPT.check("omega", omega);
        Daily.INTERCEPT.check("alpha", alpha);
        Bounds.closed(0, 2).check("beta", beta);
        Bounds.FINITE.check("gamma", gamma);
        Bounds.FINITE.check("lambda", lambda);
        Daily.checkPersistence("beta + alpha gamma^2", beta + alpha * gamma * gamma);
        Bounds.POSITIVE.check("omega + alpha + beta", omega + alpha + beta);
    }

    @Override
    public double nextVariance(double variance, double shock) {
        double news = shock - gamma * Math.sqrt(variance);
        return omega + beta * variance + alpha * news * news;
    }

    @Override
    public double excessReturn(double variance) {
        return RiskPremium.VARIANCE.of(lambda, variance);
    }

    @Override
    public double persistence() {
        return beta + alpha * gamma * gamma;
    }

    @Override
    public double varianceIntercept() {
        return omega + alpha;
    }

    @Override
    public <R> R match(GarchModelCases<R> cases) {
        return cases.hestonNandi(this);
    }
}
