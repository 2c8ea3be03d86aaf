package org.stateprice.workbook.operand;

import java.time.LocalDate;
import java.time.YearMonth;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.worksheet.cell.DateSystem;

/** A workbook's calendar. That of the 1900 system is Excel's own, with a 0 January and a 29 February in 1900. */
public record Days(DateSystem system) {
    public static final int SECONDS = 86_400;

    private static final int FALSE_LEAP_DAY = 60;
    private static final int LAST_YEAR = 9999;

    /** A date as Excel writes it, which may be none of the real calendar. */
    public record Day(int year, int month, int day) {
        public int monthLength() {
            return year == 1900 && month == 2 ? 29 : YearMonth.of(year, month).lengthOfMonth();
        }

        public boolean endsMonth() {
            return day == monthLength();
        }
    }

    /** Whether a number is a date from the system's first day to the end of 9999. */
    public boolean holds(double serial) {
        return serial >= 0 && serial < system.serial(LocalDate.of(LAST_YEAR + 1, 1, 1));
    }

    public Day day(int serial) {
        boolean early = is1900() && serial <= FALSE_LEAP_DAY;
        if (early) {
            return serial <= 31 ? new Day(1900, 1, serial) : new Day(1900, 2, serial - 31);
        }
        LocalDate date = system.date(serial);
        return new Day(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }

    /** Returns a date of the real calendar, and refuses the first two months of 1900, where Excel's differs. */
    public LocalDate date(int serial) {
        if (is1900() && serial <= FALSE_LEAP_DAY) {
            throw CannotEvaluate.unproven("this function of a date before March 1900");
        }
        return system.date(serial);
    }

    /** Returns a serial number. Months and days beyond their ranges run on into the next year or month. */
    public double serial(int year, long month, double day) {
        long months = 12L * year + month - 1;
        if (months < 0 || months > 12L * 2 * LAST_YEAR) {
            return Double.NaN;
        }
        double first = system.serial(LocalDate.of((int) (months / 12), (int) (months % 12) + 1, 1));
        return first - (is1900() && first <= FALSE_LEAP_DAY ? 1 : 0) + day - 1;
    }

    /** Returns the day of the week, from 0 for Monday. */
    public int weekday(int serial) {
        return system.date(serial).getDayOfWeek().getValue() - 1;
    }

    public boolean is1900() {
        return system.equals(DateSystem.EXCEL_1900);
    }
}
