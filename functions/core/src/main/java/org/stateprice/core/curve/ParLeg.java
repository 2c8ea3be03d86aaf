package org.stateprice.core.curve;

/**
 * A loan at a fixed rate that is worth par: 1 is lent at the start, and comes back with the last coupon. Bills, par
 * bonds, deposits and swaps all fix a curve in this way, since a floating leg is worth par.
 *
 * @param times when the coupons are paid, in ascending order
 * @param accruals the years over which each coupon is earned
 */
@SuppressWarnings("ArrayRecordComponent") // It never leaves the package, and is never compared.
record ParLeg(double start, double[] times, double[] accruals) {
    double end() {
        return times[times.length - 1];
    }

    /** Returns what the lender receives at one of the times. */
    double payment(int coupon, double rate) {
        return rate * accruals[coupon] + (coupon == times.length - 1 ? 1 : 0);
    }
}
