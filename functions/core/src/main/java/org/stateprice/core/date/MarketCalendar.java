package org.stateprice.core.date;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A market whose holidays are known by rule. Each year is worked out once, when it is first asked for. */
@SuppressWarnings("ImmutableEnumChecker") // The map only remembers what the rules say.
public enum MarketCalendar {
    /** The Federal Reserve's holidays. */
    NEW_YORK("New York"),
    /** The US bond market. */
    SIFMA("SIFMA"),
    /** The days with no SOFR: SIFMA's, and every Good Friday. */
    SOFR("SOFR"),
    /** The bank holidays of England, on which there is no SONIA. */
    LONDON("London"),
    /** The euro's payment system, and so ESTR. */
    TARGET("TARGET"),
    /** Japan's bank holidays, on which there is no TONA. */
    TOKYO("Tokyo");

    /** The rules follow each change since this year. Earlier years are given the holidays of this one. */
    public static final int FIRST_YEAR = 1980;

    private final String title;
    private final Map<Integer, BitSet> daysOfYear = new ConcurrentHashMap<>();

    MarketCalendar(String title) {
        this.title = title;
    }

    /** Returns the name that users know, such as New York. */
    public String title() {
        return title;
    }

    /** Whether a weekday is a holiday. */
    boolean closes(LocalDate weekday) {
        return closedIn(weekday.getYear()).get(weekday.getDayOfYear());
    }

    /** Returns the holidays of some years, of which some may fall at weekends. */
    Stream<LocalDate> holidays(int firstYear, int lastYear) {
        return IntStream.rangeClosed(firstYear, lastYear)
                .boxed()
                .flatMap(year -> closedIn(year).stream().mapToObj(day -> LocalDate.ofYearDay(year, day)));
    }

    private BitSet closedIn(int year) {
        BitSet closed = daysOfYear.get(year);
        if (closed == null) {
            closed = new BitSet();
            for (LocalDate holiday : holidays(new HolidayRules(year))) {
                closed.set(holiday.getDayOfYear());
            }
            daysOfYear.put(year, closed);
        }
        return closed;
    }

    private List<LocalDate> holidays(HolidayRules year) {
        return switch (this) {
            case NEW_YORK -> year.newYork();
            case SIFMA -> year.sifma();
            case SOFR -> year.sofr();
            case LONDON -> year.london();
            case TARGET -> year.target();
            case TOKYO -> year.tokyo();
        };
    }
}
