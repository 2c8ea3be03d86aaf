package org.stateprice.core.date;

import java.time.LocalDate;

/** The clock of every curve and model: years of 365 days from the date of valuation, whatever a contract's day count. */
public final class ModelTime {
    /** The days in one year of model time. */
    public static final double DAYS_A_YEAR = 365;

    private ModelTime() {}

    /** Returns the years from one date to another, which are negative if the second is the earlier. */
    public static double between(LocalDate today, LocalDate date) {
        return (double) (date.toEpochDay() - today.toEpochDay()) / DAYS_A_YEAR;
    }

    /** Returns the date nearest to a time. It inverts {@link #between}. */
    public static LocalDate date(LocalDate today, double time) {
        return today.plusDays(Math.round(time * DAYS_A_YEAR));
    }
}
