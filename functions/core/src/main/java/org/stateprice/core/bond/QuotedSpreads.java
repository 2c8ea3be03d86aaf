package org.stateprice.core.bond;

import org.stateprice.core.bond.schedule.Limits;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.date.ModelTime;
import org.stateprice.core.numerics.Bounds;

/** A bond's spreads over a curve as screens quote them, at a clean price per 100. All are annual decimals. */
public final class QuotedSpreads {
    private static final int MONTHS_A_QUARTER = 3;

    private QuotedSpreads() {}

    /** Returns the spread over zero rates to maturity, both compounded twice a year. Floating coupons follow the curve. */
    public static double zSpread(Bond bond, double price, Curve curve) {
        Payments payments = bond.terms().projectedOn(curve).payments();
        double dirty = InternalRate.dirty(price, payments.accrued(0));
        // The same spread over every zero rate, compounded continuously, gives a guess that is within a few percent.
        double guess = payments.zSpread(price, curve) * Math.exp(curve.zero(bond.years()) / 2);
        return InternalRate.refine(
                spread -> payments.value(
                        time -> Math.exp(-2 * time * Math.log(Math.exp(curve.zero(time) / 2) + spread / 2)), curve),
                dirty,
                guess,
                -1,
                price);
    }

    /**
     * Returns a yield, compounded twice a year, less the curve's par yield to the same date: the G-spread on a government
     * curve, and the I-spread on a swap curve. A perpetual that runs for ever is set against a hundred years.
     */
    public static double overBenchmark(YieldAnalysis.Workout workout, BondTerms bond, Curve curve) {
        int frequency = bond.frequency();
        double growth = Bounds.POSITIVE.check("1 + yield / frequency", 1 + workout.yieldRate() / frequency);
        return 2 * (Math.pow(growth, frequency / 2.0) - 1)
                - curve.par(workout.runsForEver(bond) ? Limits.LISTED_YEARS : workout.time());
    }

    /**
     * Returns the par-for-par asset swap spread: the payments' value on the curve less the price with accrued interest, over
     * a quarterly actual/360 annuity that is counted back from maturity.
     *
     * @throws PricingException for a perpetual
     */
    public static double assetSwap(Bond bond, double price, Curve curve) {
        BondTerms terms = bond.terms().projectedOn(curve).requireMaturity("an asset swap");
        double annuity = 0;
        double end = terms.years();
        for (int quarter = 1; end > Limits.SAME_TIME; quarter++) {
            double start = Math.max(0, quartersBeforeMaturity(terms, quarter));
            annuity += terms.outstanding((start + end) / 2)
                    * (end - start)
                    * ModelTime.DAYS_A_YEAR
                    / 360
                    * curve.discount(end);
            end = start;
        }
        return (terms.payments().price(curve) - price) / annuity;
    }

    private static double quartersBeforeMaturity(BondTerms bond, long quarters) {
        return bond.settlement()
                .map(today -> ModelTime.between(
                        today, ModelTime.date(today, bond.years()).minusMonths(MONTHS_A_QUARTER * quarters)))
                .orElse(bond.years() - quarters / 4.0);
    }
}
