package org.stateprice.core.garch.calibration;

import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.stateprice.core.option.VolQuote;

/** Quotes in the order of their days and then their moneyness, which is that of every array of their prices or errors. */
final class Surface {
    private final List<VolQuote> quotes;
    private final List<Expiry> expiries;

    /**
     * The quotes with one number of days.
     *
     * @param widestLogMoneyness that of the strike farthest from the forward, without its sign
     * @param deviation the quoted standard deviation of the log return, nearest the money
     */
    record Expiry(int days, List<VolQuote> quotes, double widestLogMoneyness, double deviation) {
        static Expiry of(List<VolQuote> quotes) {
            VolQuote central = quotes.stream()
                    .min(Comparator.comparingDouble(quote -> Math.abs(Math.log(quote.moneyness()))))
                    .orElseThrow();
            double widest = quotes.stream()
                    .mapToDouble(quote -> Math.abs(Math.log(quote.moneyness())))
                    .max()
                    .orElseThrow();
            return new Expiry(central.days(), quotes, widest, central.deviation());
        }

        double dailyVariance() {
            return deviation * deviation / days;
        }
    }

    Surface(List<VolQuote> unsorted) {
        quotes = unsorted.stream()
                .sorted(Comparator.comparingInt(VolQuote::days)
                        .thenComparingDouble(VolQuote::moneyness)
                        .thenComparingDouble(VolQuote::vol))
                .toList();
        expiries =
                quotes.stream()
                        .collect(Collectors.groupingBy(VolQuote::days, TreeMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .map(Expiry::of)
                        .toList();
    }

    List<VolQuote> quotes() {
        return quotes;
    }

    List<Expiry> expiries() {
        return expiries;
    }

    Expiry first() {
        return expiries.get(0);
    }

    Expiry last() {
        return expiries.get(expiries.size() - 1);
    }
}
