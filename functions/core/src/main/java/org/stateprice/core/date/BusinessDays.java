package org.stateprice.core.date;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The days on which a market is open: every weekday but the holidays.
 *
 * @param calendars the market is closed when any of these is
 * @param holidays further days on which it is closed. Both lists are kept sorted, without repeats
 */
public record BusinessDays(List<MarketCalendar> calendars, List<LocalDate> holidays) {
    /** A market that closes only at weekends. */
    public static final BusinessDays WEEKDAYS = new BusinessDays(List.of());

    public BusinessDays {
        calendars = calendars.stream().distinct().sorted().toList();
        holidays = holidays.stream().distinct().sorted().toList();
    }

    /** Creates a market that closes at weekends and on these dates. */
    public BusinessDays(List<LocalDate> holidays) {
        this(List.of(), holidays);
    }

    public static BusinessDays of(MarketCalendar... calendars) {
        return new BusinessDays(List.of(calendars), List.of());
    }

    /** Returns the same calendars, with only those of the further holidays that pass a test. */
    public BusinessDays keeping(Predicate<LocalDate> needed) {
        return new BusinessDays(calendars, holidays.stream().filter(needed).toList());
    }

    public boolean isOpen(LocalDate date) {
        if (date.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0) {
            return false;
        }
        for (int i = 0; i < calendars.size(); i++) {
            if (calendars.get(i).closes(date)) {
                return false;
            }
        }
        return Collections.binarySearch(holidays, date) < 0;
    }

    /** Returns the weekdays on which the market is closed, from one date to another, both included. */
    public List<LocalDate> closedWeekdays(LocalDate from, LocalDate to) {
        return Stream.concat(
                        holidays.stream(),
                        calendars.stream().flatMap(calendar -> calendar.holidays(from.getYear(), to.getYear())))
                .filter(day -> !day.isBefore(from) && !day.isAfter(to) && WEEKDAYS.isOpen(day))
                .sorted()
                .distinct()
                .toList();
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

    /** Returns the last business day on or before a date. */
    public LocalDate preceding(LocalDate date) {
        return firstOpen(date, -1);
    }

    /** Returns the {@link #following} business day or, if that is in another month, the preceding one. */
    public LocalDate modifiedFollowing(LocalDate date) {
        LocalDate following = following(date);
        return following.getMonth() == date.getMonth() ? following : preceding(date);
    }

    private LocalDate firstOpen(LocalDate from, int step) {
        LocalDate date = from;
        while (!isOpen(date)) {
            date = date.plusDays(step);
        }
        return date;
    }
}
