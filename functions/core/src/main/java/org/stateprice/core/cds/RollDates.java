package org.stateprice.core.cds;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;

/** The 20ths of March, June, September and December, on which standard contracts pay and mature. */
final class RollDates {
    static final int MONTHS_APART = 3;

    private static final int DAY = 20;

    /** From this day, a tenor moves to a later maturity only in March and September. */
    private static final LocalDate SEMIANNUAL_FROM = LocalDate.of(2015, 12, 20);

    private RollDates() {}

    static LocalDate onOrBefore(LocalDate date) {
        LocalDate roll = date.withDayOfMonth(DAY).minusMonths(date.getMonthValue() % MONTHS_APART);
        return roll.isAfter(date) ? previous(roll) : roll;
    }

    static LocalDate previous(LocalDate roll) {
        return roll.minusMonths(MONTHS_APART);
    }

    static LocalDate next(LocalDate roll) {
        return roll.plusMonths(MONTHS_APART);
    }

    /** Returns the date from which the tenors of a day's trades are counted. */
    static LocalDate tenorOrigin(LocalDate tradeDate) {
        LocalDate roll = onOrBefore(tradeDate);
        boolean skipped = roll.getMonth() == Month.JUNE || roll.getMonth() == Month.DECEMBER;
        return skipped && !roll.isBefore(SEMIANNUAL_FROM) ? roll : next(roll);
    }

    /** Names a maturity for a message, such as "5Y (2031-06-20)". */
    static String describe(LocalDate tradeDate, LocalDate maturity) {
        long months = ChronoUnit.MONTHS.between(tenorOrigin(tradeDate), maturity);
        if (months <= 0 || !onOrBefore(maturity).equals(maturity)) {
            return maturity.toString();
        }
        return (months % 12 == 0 ? months / 12 + "Y" : months + "M") + " (" + maturity + ")";
    }
}
