package org.stateprice.core.garch;

import org.stateprice.core.PricingException;
import org.stateprice.core.option.BlackScholes;
import org.stateprice.core.option.OptionType;

/** The value of one European option. Each figure is computed when asked for. */
public final class GarchOption {
    /** A simulated time value must be this many standard errors for a volatility to be read from it. */
    private static final double LEAST_SIGNIFICANCE = 4;

    private final OptionType type;
    private final OptionType quotedType;

    /** The present value of the asset at expiry, and its share of the spot, which is what dividends leave. */
    private final double asset;

    private final double kept;
    private final double moneyness;
    private final double maturity;
    private final Quote quote;

    /** The moneyness is the strike's present value over that of the asset at expiry. */
    GarchOption(OptionType type, double spot, double kept, double moneyness, double maturity, Quote quote) {
        this.type = type;
        this.quotedType = moneyness >= 1 ? OptionType.CALL : OptionType.PUT;
        this.asset = spot * kept;
        this.kept = kept;
        this.moneyness = moneyness;
        this.maturity = maturity;
        this.quote = quote;
    }

    public double price() {
        return asset * (type.payoff(1, moneyness) + quote.price());
    }

    /** Returns the price less that at zero volatility, which keeps its digits deep in the money. */
    double timeValue() {
        return asset * quote.price();
    }

    /** Returns the standard error of the price, which is zero unless it was simulated. */
    public double standardError() {
        return asset * quote.standardError();
    }

    /**
     * Returns the annual Black-Scholes volatility of the price, which is the same for the call and the put.
     *
     * @throws PricingException if the option's time value is too small to tell from zero
     */
    public double impliedVol() {
        double timeValue = quote.price();
        if (quote.standardError() > 0 && !(timeValue > LEAST_SIGNIFICANCE * quote.standardError())) {
            throw new PricingException(
                    "strike is too far from the money for an implied volatility: the time value, %s, must be above %s"
                            + " standard errors of %s; more paths reach further",
                    asset * timeValue, LEAST_SIGNIFICANCE, standardError());
        }
        if (!(timeValue >= Double.MIN_NORMAL)) {
            throw new PricingException(
                    "strike is too far from the money for an implied volatility: the option has no time value");
        }
        try {
            return BlackScholes.impliedVol(quotedType, timeValue, 1, moneyness, maturity, 0);
        } catch (PricingException tooDear) {
            throw new PricingException("the implied volatility must be at most 5, but model gives a higher one");
        }
    }

    /** Returns the slope of the price in the spot, with the first day's variance held fixed. */
    public double delta() {
        double parity = type == quotedType ? 0 : type == OptionType.CALL ? 1 : -1;
        return kept * (parity + quote.delta());
    }

    /** Returns the slope of the delta in the spot. */
    public double gamma() {
        return kept * kept * quote.gamma() / asset;
    }
}
