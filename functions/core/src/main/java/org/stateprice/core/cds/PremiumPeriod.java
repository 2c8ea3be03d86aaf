package org.stateprice.core.cds;

import java.time.LocalDate;

/**
 * One coupon of a {@link DefaultSwap}.
 *
 * @param start the first day that accrues
 * @param lastDay the last day that accrues, which the issuer must survive: the day before the next period, or the maturity
 * @param payment the business day on which the coupon is paid
 */
public record PremiumPeriod(LocalDate start, LocalDate lastDay, LocalDate payment) {
    /** The days that earn one year's coupon. */
    static final double DAYS_A_YEAR = 360;

    /** Returns the number of days that accrue. */
    public int days() {
        return Math.toIntExact(lastDay.toEpochDay() - start.toEpochDay() + 1);
    }

    /** Returns the share of a year's coupon that the period pays, actual/360. */
    public double yearFraction() {
        return days() / DAYS_A_YEAR;
    }
}
