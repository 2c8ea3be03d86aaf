package org.stateprice.core.regression;

import org.apache.commons.statistics.distribution.TDistribution;
import org.stateprice.core.PricingException;

/**
 * One coefficient of a regression.
 *
 * @param term the name of its column, or "intercept"
 * @param degreesOfFreedom those of the Student distribution behind {@link #p}
 */
public record Estimate(String term, double value, double standardError, int degreesOfFreedom) {
    /**
     * Returns the estimate over its standard error.
     *
     * @throws PricingException if the fit is exact
     */
    public double t() {
        if (!(standardError > 0)) {
            throw new PricingException("%s has no t or p, because the fit is exact and its standard error is 0", term);
        }
        return value / standardError;
    }

    /** Returns the probability of a {@link #t} as far from zero, on either side, if the true coefficient is zero. */
    public double p() {
        return 2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(t()));
    }
}
