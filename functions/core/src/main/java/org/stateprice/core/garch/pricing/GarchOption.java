package org.stateprice.core.garch.pricing;

import org.stateprice.core.PricingException;
import org.stateprice.core.option.BlackScholes;
import org.stateprice.core.option.OptionType;

/** The value of one European option. Each figure is computed when asked for. */
public final class GarchOption {
    /** A time value must be this many standard errors for a volatility to be read from it. */
    private static final double MIN_SIGNIFICANCE = 4;

    private final OptionType type;
    private final OptionType unitType;

    /** The present value of the asset at expiry, and its share of the spot, which is what dividends leave. */
    private final double asset;

    private final double dividendDiscount;
    private final double moneyness;
    private final double maturity;
    private final UnitOption unitOption;

    /** The moneyness is the strike's present value over that of the asset at expiry. */
    GarchOption(
            OptionType type,
            double spot,
            double dividendDiscount,
            double moneyness,
            double maturity,
            UnitOption unitOption) {
        this.type = type;
        this.unitType = moneyness >= 1 ? OptionType.CALL : OptionType.PUT;
        this.asset = spot * dividendDiscount;
        this.dividendDiscount = dividendDiscount;
        this.moneyness = moneyness;
        this.maturity = maturity;
        this.unitOption = unitOption;
    }

    public double price() {
        return asset * (type.payoff(1, moneyness) + unitOption.price());
    }

    /** Returns the price less that at zero volatility, which keeps its digits deep in the money. */
    double timeValue() {
        return asset * unitOption.price();
    }

    /** Returns the standard error of the price, or the estimate of a grid's error. It is zero for a formula. */
    public double standardError() {
        return asset * unitOption.standardError();
    }

    /**
     * Returns the annual Black-Scholes volatility of the price, which is the same for the call and the put.
     *
     * @throws PricingException if the option's time value is too small to tell from zero
     */
    public double impliedVol() {
        double timeValue = unitOption.price();
        if (unitOption.standardError() > 0 && !(timeValue > MIN_SIGNIFICANCE * unitOption.standardError())) {
            throw new PricingException(
                    "strike is too far from the money for an implied volatility: the time value, %s, must be above %s"
                            + " standard errors of %s; a simulation with more paths may reach further",
                    asset * timeValue, MIN_SIGNIFICANCE, standardError());
        }
        if (!(timeValue >= Double.MIN_NORMAL)) {
            throw new PricingException(
                    "strike is too far from the money for an implied volatility: the option has no time value");
        }
        try {
            return BlackScholes.impliedVol(unitType, timeValue, 1, moneyness, maturity, 0);
        } catch (PricingException tooDear) {
            throw new PricingException("the implied volatility must be at most 5, but model gives a higher one");
        }
    }

    /** Returns the slope of the price in the spot, with the first day's variance held fixed. */
    public double delta() {
        double parity = type == unitType ? 0 : type == OptionType.CALL ? 1 : -1;
        return dividendDiscount * (parity + unitOption.delta());
    }

    /** Returns the slope of the delta in the spot. */
    public double gamma() {
        return dividendDiscount * dividendDiscount * unitOption.gamma() / asset;
    }
}
