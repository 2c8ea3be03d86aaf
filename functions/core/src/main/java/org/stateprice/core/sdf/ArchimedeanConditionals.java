package org.stateprice.core.sdf;

import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Normal;

/**
 * The inverses of ∂C/∂v for the Archimedean copulas. Here u, v and p are the probabilities of consumption, of the asset
 * and of the noise.
 */
final class ArchimedeanConditionals {
    /** While each logarithm is smaller than this, nothing overflows, and the formulas need not be taken in logarithms. */
    private static final double MODERATE = 30;

    private static final int MOST_STEPS = 100;

    private ArchimedeanConditionals() {}

    /** u^-θ = 1 + v^-θ (p^(-θ/(1+θ)) - 1), for θ above 0. */
    static Conditional clayton(double theta, double score) {
        double logPower = -theta * Normal.logCdf(score);
        double logTheta = Math.log(theta);
        double logExponent = logTheta - Math.log1p(theta);
        double power = Math.exp(logPower);
        double exponent = Math.exp(logExponent);
        boolean moderate = logPower < MODERATE && logTheta > -MODERATE;
        return new Conditional(
                noise -> {
                    if (moderate && Math.abs(noise) < MODERATE) {
                        double growth = Logs.expm1(exponent * Logs.minusLogOfScore(noise));
                        return Logs.scoreOfMinusLog(Logs.log1p(power * growth) / theta);
                    }
                    double logGrowth = Logs.logExpm1OfExp(logExponent + Logs.logLogOfScore(noise));
                    return Logs.scoreOfLogLog(Logs.logSoftplus(logPower + logGrowth) - logTheta);
                },
                Logs.scoreOfLogLog(Logs.logSoftplus(Logs.logExpm1(theta * Logs.TWO) - logPower) - logExponent));
    }

    /** With y = -ln v and θ above 1: -ln u = y (exp(θd) - 1)^(1/θ), where y (exp(d) - 1) + (θ - 1) d = -ln p. */
    static Conditional gumbel(double theta, double score) {
        double logY = Logs.logLogOfScore(score);
        double logTheta = Math.log(theta);
        double y = Math.exp(logY);
        double logSlope = Math.log(y + (theta - 1));
        // The function turns sharply where the equation's two terms grow equally fast.
        double turnD = Math.max(0, Math.log(theta - 1) - logY);
        double turnNoise = Logs.scoreOfMinusLog((theta - 1) * (1 + turnD));
        double linearBelow = Math.exp(Logs.TINY + logSlope);
        return new Conditional(
                noise -> {
                    double target = Logs.minusLogOfScore(noise);
                    double logPower = target < linearBelow
                            ? Logs.logExpm1OfExp(logTheta + Logs.logLogOfScore(noise) - logSlope)
                            : Logs.logExpm1(theta * gumbelRoot(theta - 1, y, logY, target));
                    return Logs.scoreOfLogLog(logY + logPower / theta);
                },
                turnNoise,
                turnD > 0 ? -Math.log((theta - 1) * Normal.mills(-turnNoise)) : 0);
    }

    /** Solves y (exp(d) - 1) + slope × d = target by Halley's method, from the lesser of two upper bounds. */
    private static double gumbelRoot(double slope, double y, double logY, double target) {
        double d = target / (y + slope);
        if (d > 1) {
            d = Math.min(d, Logs.softplus(Math.log(target) - logY));
        }
        for (int i = 0; i < MOST_STEPS; i++) {
            double growth = d < 1 ? y * Logs.expm1(d) : Math.exp(logY + d) - y;
            double derivative = growth + y + slope;
            double newton = (growth + slope * d - target) / derivative;
            double step = newton / Math.max(0.5, 1 - 0.5 * newton * (growth + y) / derivative);
            d -= step;
            if (Math.abs(step) < 1e-5 * Math.min(1, d) || step == 0) {
                return d;
            }
        }
        throw new PricingException(
                "the gumbel copula cannot be inverted this far into its tail at a theta of %s", slope + 1);
    }

    /** A negative θ mirrors the asset, and the upper half of consumption follows from the lower by symmetry. */
    static Conditional frank(double theta, double score) {
        double size = Math.abs(theta);
        double logSize = Math.log(size);
        double logSpan = Logs.logExpm1(-size);
        double below = size * Normal.cdf(theta < 0 ? -score : score);
        double above = size * Normal.cdf(theta < 0 ? score : -score);
        double medianLogOdds = size / 2 - below;
        return new Conditional(
                noise -> {
                    double logOdds = -Logs.logExpm1OfExp(Logs.logLogOfScore(noise));
                    double side = logOdds < medianLogOdds ? 1 : -1;
                    double logRatio = logSpan - Logs.sum(-size, -side * logOdds - (side > 0 ? below : above));
                    return side * Normal.quantileOfLog(Logs.logSoftplus(logRatio) - logSize);
                },
                0);
    }
}
