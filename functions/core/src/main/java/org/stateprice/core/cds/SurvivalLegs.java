package org.stateprice.core.cds;

import org.stateprice.core.credit.Survival;
import org.stateprice.core.curve.Curve;

/** A swap's legs under any law of default, by the same rules as {@link HazardLegs}. */
final class SurvivalLegs {

    private SurvivalLegs() {}

    /**
     * With P(t) the value of 1 paid at a default by t, accrual on default is the integral of accrued(t) dP. By parts that
     * is accrued × P at the ends of each period, less one integral of P over the whole life, which needs no density.
     */
    static Legs of(DefaultSwap swap, Survival survival, Curve curve) {
        double premiums = 0;
        double from = 0;
        double paid = 0;
        for (TimedPeriod period : TimedPeriod.of(swap)) {
            premiums -= period.accruedAt(from) * paid;
            from = period.end();
            paid = survival.paidAtDefault(from);
            premiums += period.accruedAt(from) * paid
                    + period.yearFraction() * curve.discount(period.payment()) * survival.probability(from);
        }
        premiums -= TimedPeriod.ACCRUAL_RATE * survival.integralOfPaid(swap.years());
        double discount = TimedPeriod.settlementDiscount(swap, curve);
        return new Legs(paid / discount, premiums / discount - swap.accruedYearFraction());
    }
}
