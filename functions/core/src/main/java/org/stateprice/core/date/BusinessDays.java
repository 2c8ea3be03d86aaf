package org.stateprice.core.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;

/**
 * The days on which a market is open: every weekday but the holidays.
 *
 * @param holidays in any order; they are kept sorted, without repeats
 */
public record BusinessDays(List<LocalDate> holidays) {
    /** A market that closes only at weekends. */
    public static final BusinessDays WEEKDAYS = new BusinessDays(List.of());

    public BusinessDays {
        holidays = holidays.stream().distinct().sorted().toList();
    }

    public boolean isOpen(LocalDate date) {
        return date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) <= 0 && Collections.binarySearch(holidays, date) < 0;
    }

    /** Returns the date a number of business days later, or earlier if it is negative, as Excel's WORKDAY does. */
    public LocalDate plus(LocalDate date, int days) {
        int step = Integer.signum(days);
        LocalDate reached = date;
        for (int counted = 0; counted != days; counted += step) {
            reached = firstOpen(reached.plusDays(step), step);
        }
        return reached;
    }

    /** Returns the first business day on or after a date. */
    public LocalDate following(LocalDate date) {
        return firstOpen(date, 1);
    }

    /** Returns the {@link #following} business day or, if that is in another month, the preceding one. */
    public LocalDate modifiedFollowing(LocalDate date) {
        LocalDate following = following(date);
        return following.getMonth() == date.getMonth() ? following : firstOpen(date, -1);
    }

    private LocalDate firstOpen(LocalDate from, int step) {
        LocalDate date = from;
        while (!isOpen(date)) {
            date = date.plusDays(step);
        }
        return date;
    }
}
