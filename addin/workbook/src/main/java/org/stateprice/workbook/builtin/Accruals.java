package org.stateprice.workbook.builtin;

import java.time.LocalDate;
import org.stateprice.core.date.DayCount;
import org.stateprice.workbook.operand.Stopwatch;

/**
 * ACCRINT, with all of Excel's oddities. It counts from the start of the period that ends in the first coupon, backwards
 * if need be, and then adds the earlier periods since the issue.
 */
record Accruals(LocalDate firstCoupon, int frequency, DayCount count) {
    static void declare(Family table) {
        table.number(
                "toolpak ACCRINT(issue, first_coupon, settlement, rate, par=1000, frequency, basis=0, logical from_issue=TRUE)",
                Accruals::interest);
    }

    private static double interest(Arguments a) {
        a.require(0, a.date(0) < a.date(2), "before settlement");
        int frequency = CouponBonds.frequency(a, 5);
        double coupon = a.positive(3) * a.positive(4) / frequency;
        DayCount count = DayCount.ofBasis(Basis.code(a, 6));
        LocalDate first = a.days().date(a.date(1));
        a.provenOnlyIf(
                DayCount.isMonthEnd(first)
                        || first.getDayOfMonth() < 28
                        || (first.getMonthValue() - 2) % (12 / frequency) != 0,
                "of coupons that only happen to fall on February's last day");
        return coupon
                * new Accruals(first, frequency, count)
                        .periods(a.days().date(a.date(0)), a.days().date(a.date(2)), a.truth(7));
    }

    private double periods(LocalDate issue, LocalDate settlement, boolean fromIssue) {
        int index = -1;
        while (fromIssue && date(index + 1).isBefore(settlement)) {
            index++;
        }
        double periods = count.days(issue.isAfter(date(index)) ? issue : date(index), settlement)
                / count.daysInPeriod(date(-1), firstCoupon, frequency);
        for (; date(index).isAfter(issue); index--) {
            if (date(index - 1).isBefore(issue)) {
                periods += count.days(issue, date(index)) / length(date(index - 1), date(index));
            } else if (fromIssue) {
                periods++;
            }
        }
        return periods;
    }

    /** Returns the days of the period in which the bond was issued. */
    private double length(LocalDate start, LocalDate end) {
        return switch (count) {
            case ACTUAL_360 -> DayCount.US_30_360.days(start, end);
            case EUROPEAN_30_360 -> count.days(start, end);
            case US_30_360, ACTUAL_ACTUAL, ACTUAL_365 -> count.daysInPeriod(start, end, frequency);
        };
    }

    /** Returns a date of the coupon cycle, on which the first coupon is number 0. */
    private LocalDate date(int index) {
        Stopwatch.step();
        LocalDate date = firstCoupon.plusMonths(12L / frequency * index);
        return DayCount.isMonthEnd(firstCoupon) ? date.withDayOfMonth(date.lengthOfMonth()) : date;
    }
}
