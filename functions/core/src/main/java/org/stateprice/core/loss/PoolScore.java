package org.stateprice.core.loss;

import org.stateprice.core.numerics.Normal;

/**
 * Given the factor, a name defaults with probability Φ(intercept - slope × factor). The names of a pool differ a little in both.
 * This holds their means and covariances, and treats their scores as normally distributed.
 */
record PoolScore(double intercept, double slope, double interceptVariance, double covariance, double slopeVariance) {
    /** A name's own risk below this is none: it defaults exactly when the factor is below its threshold. */
    private static final double MIN_OWN_RISK = 1e-6;

    /** Makes a step of such a name's probability, while keeping its score finite. */
    private static final double STEP_SLOPE = 1e13;

    static PoolScore of(double pd, double correlation) {
        double own = Math.sqrt(1 - correlation);
        double scale = own < MIN_OWN_RISK ? STEP_SLOPE : 1 / own;
        return new PoolScore(
                scale * Normal.quantile(pd), pd > 0 && pd < 1 ? scale * Math.sqrt(correlation) : 0, 0, 0, 0);
    }

    /** Returns the normal quantile of the mean probability of default at a value of the factor. */
    double at(double factor) {
        double score = intercept - slope * factor;
        return interceptVariance + slopeVariance == 0 ? score : score / Math.sqrt(1 + variance(factor));
    }

    /** Returns the same where the factor is only known to be normal, with this mean and variance. */
    double at(double mean, double variance) {
        return (intercept - slope * mean) / Math.sqrt(1 + variance(mean) + (slope * slope + slopeVariance) * variance);
    }

    /** Returns the normal quantile of the pd. */
    double threshold() {
        return at(0, 1);
    }

    /** Returns about the most that the score falls for each unit that the factor rises. */
    double steepness() {
        return slope == 0 ? 0 : slope / Math.sqrt(1 + variance(intercept / slope));
    }

    /** Whether the names all default at one value of the factor. */
    boolean isStep() {
        return steepness() > 1 / MIN_OWN_RISK;
    }

    private double variance(double factor) {
        return Math.max(0, interceptVariance + factor * (slopeVariance * factor - 2 * covariance));
    }
}
