package org.stateprice.core.cds;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.date.ModelTime;

/**
 * A premium period in model time, in which a date stands for the end of that day.
 *
 * @param start the end of the day before the period, which is negative or 0 for the first
 * @param end the time that the issuer must survive to
 */
record TimedPeriod(double start, double end, double payment, double yearFraction) {
    /** The share of a year's coupon that accrues in a year of model time. */
    static final double ACCRUAL_RATE = ModelTime.DAYS_A_YEAR / PremiumPeriod.DAYS_A_YEAR;

    /** ISDA's original formula adds half a day to the accrual at default. The market's figures keep it. */
    private static final double HALF_A_DAY = 0.5 / PremiumPeriod.DAYS_A_YEAR;

    static List<TimedPeriod> of(DefaultSwap swap) {
        LocalDate today = swap.tradeDate();
        List<TimedPeriod> timed = new ArrayList<>();
        for (PremiumPeriod period : swap.periods()) {
            timed.add(new TimedPeriod(
                    ModelTime.between(today, period.start().minusDays(1)),
                    ModelTime.between(today, period.lastDay()),
                    ModelTime.between(today, period.payment()),
                    period.yearFraction()));
        }
        return timed;
    }

    static double settlementDiscount(DefaultSwap swap, Curve curve) {
        return curve.discount(ModelTime.between(swap.tradeDate(), swap.settlement()));
    }

    /** Returns the share of a year's coupon that is owed on a default at a time within the period. */
    double accruedAt(double time) {
        return ACCRUAL_RATE * (time - start) + HALF_A_DAY;
    }
}
