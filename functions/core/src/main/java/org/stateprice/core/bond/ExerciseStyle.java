package org.stateprice.core.bond;

/** When the prices of a call or put schedule apply. */
public enum ExerciseStyle {
    /** As in a prospectus: each price holds from its date until the next row's, and the last until maturity. */
    ANY_DAY,

    /** The same, on coupon dates only. */
    COUPON_DATES,

    /** Each price on its own date only. */
    LISTED
}
