package org.stateprice.core.date;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;
import org.stateprice.core.PricingException;

/** The day-count bases of Excel's bond functions, in the order of their codes. */
public enum DayCount {
    US_30_360,
    ACTUAL_ACTUAL,
    ACTUAL_360,
    ACTUAL_365,
    EUROPEAN_30_360;

    /** Returns the day count of Excel's basis, from 0 to 4. */
    public static DayCount ofBasis(int basis) {
        if (basis < 0 || basis >= values().length) {
            throw new PricingException("basis must be from 0 to 4, but is %s", basis);
        }
        return values()[basis];
    }

    /** Returns the days from one date to a later one, as COUPDAYBS counts them. */
    public double days(LocalDate from, LocalDate to) {
        return switch (this) {
            case US_30_360 -> usDays(from, to);
            case EUROPEAN_30_360 ->
                days360(from, Math.min(30, from.getDayOfMonth()), to, Math.min(30, to.getDayOfMonth()));
            case ACTUAL_ACTUAL, ACTUAL_360, ACTUAL_365 -> (double) ChronoUnit.DAYS.between(from, to);
        };
    }

    /** Returns the days in a coupon period, as COUPDAYS counts them. */
    public double daysInPeriod(LocalDate start, LocalDate end, int frequency) {
        return switch (this) {
            case ACTUAL_ACTUAL -> days(start, end);
            case ACTUAL_365 -> 365.0 / frequency;
            case US_30_360, ACTUAL_360, EUROPEAN_30_360 -> 360.0 / frequency;
        };
    }

    /**
     * Returns the years over which a swap or a deposit accrues, as the 2006 ISDA Definitions count them. Unlike Excel's,
     * their 30/360 has no rule for the end of February, and their actual/actual gives each calendar year its own length.
     */
    public double swapYears(LocalDate from, LocalDate to) {
        return switch (this) {
            case US_30_360 -> {
                int fromDay = Math.min(30, from.getDayOfMonth());
                int toDay = fromDay == 30 ? Math.min(30, to.getDayOfMonth()) : to.getDayOfMonth();
                yield days360(from, fromDay, to, toDay) / 360;
            }
            case ACTUAL_ACTUAL -> (to.getYear() - from.getYear()) + (shareOfYear(to) - shareOfYear(from));
            case ACTUAL_360, EUROPEAN_30_360 -> days(from, to) / 360;
            case ACTUAL_365 -> days(from, to) / 365;
        };
    }

    private static double shareOfYear(LocalDate date) {
        return (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    private static double usDays(LocalDate from, LocalDate to) {
        int fromDay = from.getDayOfMonth();
        int toDay = to.getDayOfMonth();
        if ((endsFebruary(from) && endsFebruary(to)) || (toDay == 31 && fromDay >= 30)) {
            toDay = 30;
        }
        return days360(from, endsFebruary(from) ? 30 : Math.min(30, fromDay), to, toDay);
    }

    private static boolean endsFebruary(LocalDate date) {
        return date.getMonth() == Month.FEBRUARY && date.getDayOfMonth() == date.lengthOfMonth();
    }

    private static double days360(LocalDate from, int fromDay, LocalDate to, int toDay) {
        return 360.0 * (to.getYear() - from.getYear())
                + 30.0 * (to.getMonthValue() - from.getMonthValue())
                + (toDay - fromDay);
    }
}
