package org.stateprice.workbook.builtin;

import java.time.LocalDate;
import java.time.Year;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.Days;
import org.stateprice.workbook.operand.Days.Day;

/** Excel's day counts, in the order of its codes, with the rules that YEARFRAC follows. */
enum Basis {
    US_30_360,
    ACTUAL_ACTUAL,
    ACTUAL_360,
    ACTUAL_365,
    EUROPEAN_30_360;

    static Basis of(Arguments a, int k) {
        return values()[code(a, k)];
    }

    static int code(Arguments a, int k) {
        return (int) a.require(k, a.number(k) >= 0 && a.number(k) < values().length, "from 0 to 4");
    }

    /** Counts days as DAYS360 does, which differs from YEARFRAC at the end of February. */
    static int days360(Day start, Day end, boolean european) {
        int from = european || !start.endsMonth() ? Math.min(30, start.day()) : 30;
        return span(start, from, end, european || from == 30 ? Math.min(30, end.day()) : end.day());
    }

    /** Counts the days between two serial numbers. */
    int days(int first, int last, Days days) {
        Day start = days.day(first);
        Day end = days.day(last);
        if (this != US_30_360) {
            return this == EUROPEAN_30_360 ? days360(start, end, true) : last - first;
        }
        if (start.month() == 2 && start.endsMonth()) {
            return span(start, 30, end, end.month() == 2 && end.endsMonth() ? 30 : end.day());
        }
        return days360(start, end, false);
    }

    double years(int first, int last, Days days) {
        return days(first, last, days) / yearLength(first, last, days);
    }

    /** Returns the days in a year: for actual/actual, the mean of the years touched if the dates are over one apart. */
    double yearLength(int first, int last, Days days) {
        if (this != ACTUAL_ACTUAL) {
            return this == ACTUAL_365 ? 365 : 360;
        }
        LocalDate start = days.date(first);
        LocalDate end = days.date(last);
        if (start.getYear() == end.getYear() || end.isAfter(start.plusYears(1))) {
            return IntStream.rangeClosed(start.getYear(), end.getYear())
                    .map(year -> Year.of(year).length())
                    .average()
                    .orElseThrow();
        }
        boolean holdsLeapDay = (start.isLeapYear() && start.getMonthValue() <= 2)
                || (end.isLeapYear() && !end.isBefore(LocalDate.of(end.getYear(), 2, 29)));
        return holdsLeapDay ? 366 : 365;
    }

    private static int span(Day start, int startDay, Day end, int endDay) {
        return 360 * (end.year() - start.year()) + 30 * (end.month() - start.month()) + endDay - startDay;
    }
}
