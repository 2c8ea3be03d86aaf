package org.stateprice.core.credit;

import java.util.Optional;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Bounds;

/**
 * A structural first-passage issuer, whose assets follow dV/V = (μ - payout) dt + vol dW, and which
 * defaults when they first reach the barrier.
 *
 * @param barrier in the same money as the assets; at 0 the firm never defaults, and at or above the assets it has done so
 * @param payout the share of the assets paid to all investors a year
 */
public record RiskyFirm(double assets, double barrier, double vol, double payout) implements Issuer {
    public RiskyFirm {
        Bounds.POSITIVE.check("assets", assets);
        Bounds.NON_NEGATIVE.check("barrier", barrier);
        Bounds.VOLATILITY.check("vol", vol);
        Bounds.RATE.check("payout", payout);
    }

    /** Returns whether the assets are at or below the barrier. */
    public boolean isInDefault() {
        return assets <= barrier;
    }

    /** Returns ln(assets / barrier), which is infinite for a barrier of 0. */
    public double logDistance() {
        return Math.log1p((assets - barrier) / barrier);
    }

    /**
     * Returns the probability of default by a horizon, in years.
     *
     * @param expectedReturn that of the assets, payout included; the risk-free rate gives the risk-neutral probability
     */
    public double defaultProbability(double horizon, double expectedReturn) {
        Bounds.NON_NEGATIVE.check("horizon", horizon);
        Bounds.FINITE.check("expected_return", expectedReturn);
        if (isInDefault()) {
            return 1;
        }
        if (isSafe() || horizon == 0) {
            return 0;
        }
        return new FirstPassage(logDistance() / vol, FirstPassage.drift(expectedReturn, payout, vol))
                .probability(horizon);
    }

    /** On a flat curve this has a closed form. On another it takes milliseconds, and microseconds for each time asked. */
    @Override
    public Survival survival(Curve curve, double horizon) {
        Bounds.NON_NEGATIVE.check("horizon", horizon);
        if (isInDefault()) {
            return Certainty.IN_DEFAULT;
        }
        return isSafe() || horizon == 0 ? Certainty.SAFE : DefaultTime.of(this, curve, 0, horizon);
    }

    /** The assets earn the curve's forward rate. On a flat curve this is the closed form of Ericsson and Reneby (2004). */
    @Override
    public double bondPrice(Bond bond, Curve curve, double recovery) {
        var flows = new DefaultableFlows(bond, curve, recovery);
        if (!isInDefault() && !isSafe()) {
            DefaultTime.checkPrice(bond, curve);
        }
        return flows.price(survival(curve, bond.terms().horizon()));
    }

    @Override
    public Optional<RiskyFirm> structure() {
        return Optional.of(this);
    }

    /**
     * Returns ∂ln equity/∂ln assets for a firm of which only the barrier is known. Its debt is taken to be perpetual, with
     * the coupon that makes this barrier the shareholders' best (Leland 1994). Then, whatever the tax,
     * equity = V - L - L (1 - (V/L)^-x) / x. The elasticity is infinite in default.
     */
    public double equityElasticity(double rate) {
        if (isInDefault() || isSafe()) {
            return isSafe() ? 1 : Double.POSITIVE_INFINITY;
        }
        double drift = FirstPassage.drift(rate, payout, vol);
        double x = -FirstPassage.gap(-Math.sqrt(drift * drift + 2 * rate), drift, rate) / vol;
        if (!(x > -1)) {
            throw new PricingException(
                    "firm has no equity value at a rate of %s unless its payout is higher than %s", rate, payout);
        }
        double log = logDistance();
        return (Math.expm1(log) - Math.expm1(-x * log)) / (log * (excess(log) - excess(-x * log)));
    }

    /** Returns (exp(z) - 1) / z - 1. */
    private static double excess(double z) {
        return Math.abs(z) < 1e-3 ? z / 2 * (1 + z / 3 * (1 + z / 4 * (1 + z / 5))) : Math.expm1(z) / z - 1;
    }

    /** Whether the barrier is 0, or as good as 0 beside the assets. */
    boolean isSafe() {
        return assets / barrier == Double.POSITIVE_INFINITY || barrier == 0;
    }
}
