package org.stateprice.worksheet.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** The text above a column, and what its words say that the column holds. */
record Header(String text, List<String> words) {
    private static final Set<String> DATE = Set.of("date", "dates", "datetime", "timestamp", "datum", "fecha");
    private static final Set<String> TIME = Set.of("time", "t", "day", "days", "period", "obs", "observation");
    private static final Set<String> FILLER = Set.of("trading", "number", "no", "in", "end", "fiscal", "utc");
    private static final Map<String, Double> PERIODS = Map.of(
            "week",
            52.0,
            "weeks",
            52.0,
            "month",
            12.0,
            "months",
            12.0,
            "quarter",
            4.0,
            "quarters",
            4.0,
            "year",
            1.0,
            "years",
            1.0);

    private static final Set<String> ADJUSTED = Set.of("adj", "adjusted", "adjclose");
    private static final Set<String> CLOSE = Set.of("close", "closing");
    private static final Set<String> OTHER_QUOTE = Set.of("open", "high", "low", "bid", "ask", "volume");
    private static final Set<String> NO_QUOTE = Set.of(
            "prev", "previous", "prior", "change", "chg", "factor", "return", "returns", "time", "size", "quantity");
    private static final Set<String> EQUITY = Set.of("cap", "marketcap", "mcap", "capitalization", "capitalisation");

    /** Where one word ends and the next starts, as in Adj Close, adj_close and adjClose. */
    private static final Pattern BREAK = Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})");

    static final Header NONE = of("");

    static Header of(String text) {
        return new Header(
                text,
                Arrays.stream(BREAK.split(text))
                        .filter(word -> !word.isEmpty())
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .toList());
    }

    /** Whether a user who typed this name meant this header. Case, spaces and punctuation do not count. */
    boolean isNamed(String name) {
        return words.isEmpty() ? text.equals(name) : String.join("", words).equals(String.join("", of(name).words()));
    }

    boolean namesDates() {
        return has(DATE);
    }

    /** Whether this names a time, as Day does but 30 Day Yield does not. */
    boolean namesTime() {
        List<String> telling =
                words.stream().filter(word -> !FILLER.contains(word)).toList();
        return namesDates()
                || (!telling.isEmpty()
                        && telling.stream().allMatch(word -> TIME.contains(word) || PERIODS.containsKey(word)));
    }

    /** Returns how many of the weeks, months, quarters or years that this names make a year. */
    OptionalDouble periodsPerYear() {
        return words.stream()
                .filter(word -> namesTime() && PERIODS.containsKey(word))
                .mapToDouble(word -> PERIODS.getOrDefault(word, 0.0))
                .findFirst();
    }

    /** Whether this names something observed, and so no time. */
    boolean namesValues() {
        return !namesTime() && (priceRank() > 0 || has(OTHER_QUOTE) || has(EQUITY) || has(Set.of("price", "value")));
    }

    /**
     * Returns how well the column suits an argument: the higher the better, and 0 for not at all. Prices suit only
     * arguments that take them, and an equity series takes a market value before them.
     */
    int rankFor(String argument) {
        if (namesTime()) {
            return 0;
        }
        return switch (argument) {
            case "series", "table" -> priceRank();
            case "equity_series" ->
                has(EQUITY) || isNamed("equity") || isNamed("market value") ? Integer.MAX_VALUE : priceRank();
            case "returns" -> has(Set.of("return", "returns", "ret")) ? 1 : 0;
            default -> isNamed(argument) ? 1 : 0;
        };
    }

    private int priceRank() {
        if (has(OTHER_QUOTE) || has(NO_QUOTE)) {
            return 0;
        }
        return has(ADJUSTED) ? 4 : has(CLOSE) ? 3 : words.contains("last") ? 2 : isNamed("price") ? 1 : 0;
    }

    private boolean has(Set<String> any) {
        return !Collections.disjoint(words, any);
    }
}
