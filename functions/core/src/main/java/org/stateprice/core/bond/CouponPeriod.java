package org.stateprice.core.bond;

/**
 * The stretch of a bond's life that ends in a payment. Amounts are per 100 of the face outstanding at settlement.
 *
 * @param start in years from settlement; the first period's is 0 or less
 * @param end when the coupon and the principal are paid
 * @param coupon the interest paid, which is 0 if the bond has gone ex-dividend for it
 * @param principal what is repaid, with any premium on redemption
 * @param outstanding the face on which interest accrues during the period
 */
public record CouponPeriod(double start, double end, double coupon, double principal, double outstanding) {
    /** Returns the coupon and the principal together. */
    public double payment() {
        return coupon + principal;
    }
}
