/**
 * Fixed-coupon bonds: terms, accrued interest, yields and default-free prices.
 *
 * <p>Start at {@link org.stateprice.core.bond.Bond}. Its {@link org.stateprice.core.bond.BondTerms} are checked once and
 * become a list of {@link org.stateprice.core.bond.CouponPeriod}s with options, which is all that a pricer reads. Within
 * the package, a {@code Cycle} is the calendar, {@code Payments} puts the amounts on it, and {@code YieldClock} discounts
 * them at a yield.
 */
@NullMarked
package org.stateprice.core.bond;

import org.jspecify.annotations.NullMarked;
