package org.stateprice.worksheet.input;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.stateprice.worksheet.cell.DateSystem;

/**
 * A date written as text in a user's data. This is the one parser of those, for cells and for CSV files alike. Text such
 * as 03/04/2025 has several readings, between which {@link DateOrders} decides.
 *
 * @param style how the three numbers are arranged
 * @param century for a year of two digits, the earliest that it can mean; otherwise 0
 * @param time the fraction of the day that has passed, on the local clock
 */
public record DateText(Style style, int first, int second, int third, int century, double time) {
    /** As in Excel, a year written 29 is 2029, and 30 is 1930. */
    static final int EXCEL_CENTURY = 1930;

    private static final int MAX_LENGTH = 64;

    /** The commonest form, which is read without trying the others. */
    private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private static final Pattern WEEKDAY = Pattern.compile("(mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? ");
    private static final Pattern TIME = Pattern.compile(
            ",?[t ]([01]?\\d|2[0-4]):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))? ?(am|pm)? ?(?:[a-z]{1,4})? ?(?:[+-]\\d\\d(?::?\\d\\d)?)?$");

    private static final String NAME = "(?<name>[a-z]{3,9})\\.?";
    private static final String DAY = "(?<day>\\d{1,2})(?:st|nd|rd|th)?";
    private static final String YEAR = "(?<year>\\d{4}|\\d\\d)";
    private static final String LONG_YEAR = "(?<year>\\d{4})";

    private static final Pattern NUMBERS = Pattern.compile("(\\d{1,2})([/.-]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d\\d)");
    private static final List<Pattern> DAYS = patterns(
            LONG_YEAR + "([/.-])(?<name>\\d{1,2}|[a-z]{3,9})\\2" + DAY,
            LONG_YEAR + "(?<name>\\d\\d)(?<day>\\d\\d)",
            DAY + "\\.?[ /-]?" + NAME + ",?[ /-]?" + YEAR,
            NAME + "[ /-]" + DAY + "(?:, ?|[ /-])" + YEAR);
    private static final List<Pattern> MONTHS = patterns(
            LONG_YEAR + "[ /:m-](?<name>\\d{1,2}|[a-z]{3,9})",
            "(?<name>\\d{1,2})[/-]" + LONG_YEAR,
            NAME + ",?[ /-]?" + YEAR);
    private static final List<Pattern> QUARTERS =
            patterns(LONG_YEAR + "[ :-]?q(?<name>[1-4])", "q(?<name>[1-4])[ /-]?" + LONG_YEAR);

    /** How the numbers of a date are arranged. */
    public enum Style {
        /** Year, month and day. */
        DAY,
        /** Year and month, which stand for the month's last day. */
        MONTH,
        /** Three numbers in an order that the text does not show, as in 03/04/2025. */
        AMBIGUOUS,
        /** The same with points, as in 03.04.2025. Countries that write so put the day first. */
        DOTTED
    }

    /** Reads text that has the shape of a date, whether or not there is such a day. */
    public static Optional<DateText> of(String stripped) {
        if (stripped.length() > MAX_LENGTH || stripped.chars().noneMatch(Character::isDigit)) {
            return Optional.empty();
        }
        if (ISO.matcher(stripped).matches()) {
            return Optional.of(new DateText(
                    Style.DAY,
                    Integer.parseInt(stripped, 0, 4, 10),
                    Integer.parseInt(stripped, 5, 7, 10),
                    Integer.parseInt(stripped, 8, 10, 10),
                    0,
                    0));
        }
        String text = stripped.toLowerCase(Locale.ROOT);
        Matcher weekday = WEEKDAY.matcher(text);
        text = weekday.lookingAt() ? text.substring(weekday.end()) : text;
        Matcher clock = TIME.matcher(text);
        return text.indexOf(':') >= 0 && clock.find()
                ? ofDay(text.substring(0, clock.start()).strip(), time(clock))
                : ofDay(text, 0);
    }

    /** Whether the text leaves the order of its day, month and year open. */
    public boolean isAmbiguous() {
        return style == Style.AMBIGUOUS || style == Style.DOTTED;
    }

    /** Whether this is a day, and not a month or a quarter such as Mar 2025. */
    public boolean namesDay() {
        return style != Style.MONTH;
    }

    boolean hasShortYear() {
        return century > 0;
    }

    /** Returns this date with a two-digit year placed in the 100 years from the given one: from 2000, 31 is 2031. */
    DateText from(int firstShortYear) {
        return hasShortYear() ? new DateText(style, first, second, third, firstShortYear, time) : this;
    }

    /** Returns the date, if the text gives it in full, so that no column is needed to read it. */
    Optional<LocalDate> alone() {
        return style == Style.DAY && !hasShortYear()
                ? serial(DateOrder.YMD).stream()
                        .mapToObj(DateSystem.EXCEL_1900::date)
                        .findFirst()
                : Optional.empty();
    }

    /**
     * Returns the serial number in the 1900 system, if there is such a day when an ambiguous date is read in this
     * order.
     */
    public OptionalDouble serial(DateOrder order) {
        try {
            LocalDate date = switch (style) {
                case DAY -> LocalDate.of(year(first), second, third);
                case MONTH -> YearMonth.of(year(first), second).atEndOfMonth();
                case AMBIGUOUS, DOTTED ->
                    switch (order) {
                        case MDY -> LocalDate.of(year(third), first, second);
                        case DMY -> LocalDate.of(year(third), second, first);
                        case YMD -> LocalDate.of(year(first), second, third);
                    };
            };
            return OptionalDouble.of(DateSystem.EXCEL_1900.serial(date) + time);
        } catch (DateTimeException noSuchDay) {
            return OptionalDouble.empty();
        }
    }

    private int year(int written) {
        return hasShortYear() ? century + Math.floorMod(written - century, 100) : written;
    }

    private static int century(String year) {
        return year.length() == 2 ? EXCEL_CENTURY : 0;
    }

    private static Optional<DateText> ofDay(String text, double time) {
        Optional<Matcher> day = match(DAYS, text);
        if (day.isPresent()) {
            return named(day.get(), Style.DAY, 1, Integer.parseInt(day.get().group("day")), time);
        }
        Matcher open = NUMBERS.matcher(text);
        if (open.matches()) {
            return Optional.of(new DateText(
                    open.group(2).equals(".") ? Style.DOTTED : Style.AMBIGUOUS,
                    Integer.parseInt(open.group(1)),
                    Integer.parseInt(open.group(3)),
                    Integer.parseInt(open.group(4)),
                    century(open.group(4)),
                    time));
        }
        return match(MONTHS, text)
                .flatMap(month -> named(month, Style.MONTH, 1, 0, time))
                .or(() -> match(QUARTERS, text).flatMap(quarter -> named(quarter, Style.MONTH, 3, 0, time)));
    }

    private static Optional<DateText> named(Matcher parts, Style style, int monthsEach, int day, double time) {
        String year = parts.group("year");
        return month(parts.group("name"))
                .map(month ->
                        new DateText(style, Integer.parseInt(year), month * monthsEach, day, century(year), time));
    }

    private static Optional<Integer> month(String nameOrNumber) {
        if (Character.isDigit(nameOrNumber.charAt(0))) {
            return Optional.of(Integer.parseInt(nameOrNumber));
        }
        String start = nameOrNumber.toUpperCase(Locale.ROOT);
        return List.of(Month.values()).stream()
                .filter(month -> month.name().startsWith(start))
                .map(Month::getValue)
                .findFirst();
    }

    private static double time(Matcher clock) {
        int hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            hours = hours % 12 + (clock.group(4).equals("pm") ? 12 : 0);
        }
        double seconds = clock.group(3) == null ? 0 : Double.parseDouble(clock.group(3));
        return (hours * 3600 + Integer.parseInt(clock.group(2)) * 60 + seconds) / 86_400;
    }

    private static Optional<Matcher> match(List<Pattern> patterns, String text) {
        return patterns.stream()
                .map(pattern -> pattern.matcher(text))
                .filter(Matcher::matches)
                .findFirst();
    }

    private static List<Pattern> patterns(String... expressions) {
        return List.of(expressions).stream().map(Pattern::compile).toList();
    }
}
