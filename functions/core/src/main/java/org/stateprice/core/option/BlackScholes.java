package org.stateprice.core.option;

import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.GaussLegendre;
import org.stateprice.core.numerics.Normal;

/** Black and Scholes (1973), keeping its relative accuracy far out of the money. */
public final class BlackScholes {
    /** Below this total deviation the two Mills ratios nearly cancel, so their difference is taken as an integral. */
    private static final double NARROW = 0.02;

    private static final GaussLegendre NARROW_RULE = new GaussLegendre(4);

    /** A time value below this share of the price is rounding error, from which no volatility can be read. */
    private static final double MIN_TIME_VALUE = 1e-13;

    /** Halley's method cubes its error, so a step of this share leaves only rounding. */
    private static final double LAST_STEP = 1e-7;

    private static final int MAX_STEPS = 100;

    private BlackScholes() {}

    /**
     * Returns the price of a European option on an asset without dividends.
     *
     * @param maturity in years
     * @param rate continuously compounded
     */
    public static double price(OptionType type, double spot, double strike, double maturity, double rate, double vol) {
        Bounds.VOLATILITY.check("vol", vol);
        return black(type, spot, presentStrike(spot, strike, maturity, rate), vol * Math.sqrt(maturity));
    }

    /** Returns the price of a European option on an asset with a continuous dividend yield (Merton 1973). */
    public static double price(
            OptionType type,
            double spot,
            double strike,
            double maturity,
            double rate,
            double vol,
            double dividendYield) {
        return price(type, lessDividends(spot, maturity, dividendYield), strike, maturity, rate, vol);
    }

    /**
     * Returns the expected payoff of an option on a lognormal variable (Black 1976). Inputs are not checked.
     *
     * @param forward the variable's mean
     * @param deviation the standard deviation of its logarithm, σ√T
     */
    public static double black(OptionType type, double forward, double strike, double deviation) {
        return type.payoff(forward, strike) + timeValue(forward, strike, deviation);
    }

    /**
     * Returns the volatility at which the option has this price.
     *
     * @throws PricingException if no volatility up to 5 gives the price
     */
    public static double impliedVol(
            OptionType type, double price, double spot, double strike, double maturity, double rate) {
        double presentStrike = presentStrike(spot, strike, maturity, rate);
        double floor = type.payoff(spot, presentStrike);
        double rootTime = Math.sqrt(maturity);
        double most = Bounds.VOLATILITY.high();
        double target = price - floor;
        if (!(target > MIN_TIME_VALUE * price)) {
            throw new PricingException(
                    "price must be above the option's value at zero volatility, %s, but is %s", floor, price);
        }
        double cap = floor + timeValue(spot, presentStrike, most * rootTime);
        if (!(price < cap)) {
            throw new PricingException(
                    "price must be below the option's value at a volatility of %s, %s, but is %s", most, cap, price);
        }
        return deviationOf(target, spot, presentStrike) / rootTime;
    }

    /**
     * Inverts {@link #timeValue} by Halley's method on its logarithm, which is concave in the deviation. The start is the greater of
     * two lower bounds, one sharp at the money and one far from it.
     */
    private static double deviationOf(double timeValue, double forward, double strike) {
        double distance = Math.abs(Math.log(forward) - Math.log(strike));
        double logShare = Math.log(timeValue) - (Math.log(forward) + Math.log(strike)) / 2;
        double deviation = Math.max(distance / Math.sqrt(-2 * logShare), Math.exp(logShare + Normal.LOG_ROOT_TWO_PI));
        for (int steps = 0; steps < MAX_STEPS; steps++) {
            double gap = Math.log(timeValue(forward, strike, deviation) / timeValue);
            double score = distance / deviation;
            double slope = Math.exp(Normal.logDensity(score) - deviation * deviation / 8 - logShare - gap);
            double bend = score * score / deviation - deviation / 4 - slope;
            double step =
                    Double.isFinite(gap) ? -gap / slope / Math.max(0.5, 1 - gap * bend / (2 * slope)) : deviation / 64;
            deviation += step;
            if (Math.abs(step) < LAST_STEP * deviation) {
                return deviation;
            }
        }
        throw new PricingException("no volatility gives a time value of %s", timeValue);
    }

    /** Returns the volatility at which an option on an asset with a continuous dividend yield has this price. */
    public static double impliedVol(
            OptionType type,
            double price,
            double spot,
            double strike,
            double maturity,
            double rate,
            double dividendYield) {
        return impliedVol(type, price, lessDividends(spot, maturity, dividendYield), strike, maturity, rate);
    }

    private static double lessDividends(double spot, double maturity, double dividendYield) {
        Bounds.POSITIVE.check("spot", spot);
        Bounds.POSITIVE.check("maturity", maturity);
        Bounds.RATE.check("dividend_yield", dividendYield);
        return spot * Math.exp(-dividendYield * maturity);
    }

    private static double presentStrike(double spot, double strike, double maturity, double rate) {
        Bounds.POSITIVE.check("spot", spot);
        Bounds.POSITIVE.check("strike", strike);
        Bounds.POSITIVE.check("maturity", maturity);
        Bounds.RATE.check("rate", rate);
        return strike * Math.exp(-rate * maturity);
    }

    /** The value of the out-of-the-money option, as a difference of Mills ratios under one common density. */
    private static double timeValue(double forward, double strike, double deviation) {
        double lesser = Math.min(forward, strike);
        double greater = Math.max(forward, strike);
        if (deviation == 0 || lesser == 0) {
            return 0;
        }
        double near = Math.log1p((greater - lesser) / lesser) / deviation - deviation / 2;
        if (deviation < NARROW) {
            return lesser
                    * Normal.density(near)
                    * NARROW_RULE.integrate(t -> Normal.scaledLoss(near + t), 0, deviation);
        }
        double farTerm = Normal.density(near) * Normal.mills(near + deviation);
        return lesser * (near < 0 ? Normal.cdf(-near) - farTerm : Normal.density(near) * Normal.mills(near) - farTerm);
    }
}
