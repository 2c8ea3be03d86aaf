package org.stateprice.worksheet.general;

import static org.stateprice.worksheet.declare.Domain.POSITIVE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.stateprice.core.PricingException;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Item;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.DateOrder;
import org.stateprice.worksheet.input.Input;
import org.stateprice.worksheet.input.Series;

/** Reading a history of prices, seeing what was read, and turning it into returns. */
final class SeriesFunctions {
    private static final String LAYOUTS =
            "one column, oldest first; two (date, price) in any order; or a download with its headers.";
    static final String DATES = "a series with dates";
    static final String TWO_DATES = "a series with two dates or more";

    private SeriesFunctions() {}

    enum ReturnKind {
        LOG,
        SIMPLE
    }

    @WorksheetFunction(
            name = "PRICE_RETURNS",
            help = "The returns of a price series, as a column, oldest first.",
            example = "PRICE_RETURNS({100; 102; 99}, \"simple\")")
    static double[][] returns(
            @Arg(help = "Prices: " + LAYOUTS, domain = POSITIVE) Series series,
            @Arg(help = "The kind of return.", orElse = "log") ReturnKind kind,
            @Arg(
                            help = "TRUE for (date, return) rows, from which the GARCH functions learn the frequency."
                                    + " A return has the date of its later price.",
                            orElse = "FALSE")
                    boolean dated) {
        double[] returns = Arrays.stream(moves(series))
                .map(simple -> kind == ReturnKind.LOG ? Math.log1p(simple) : simple)
                .toArray();
        return dated
                ? rows(Arrays.copyOfRange(series.timesToPassOn(), 1, returns.length + 1), returns)
                : Arrays.stream(returns).mapToObj(one -> new double[] {one}).toArray(double[][]::new);
    }

    @WorksheetFunction(
            name = "PRICE_SERIES",
            help = "The (date, value) rows of a download, oldest first. Use it when a table has more than one reading.",
            example =
                    "PRICE_SERIES({\"Date\", \"Bid\", \"Ask\"; \"04/03/2025\", 99, 101; \"03/03/2025\", 98, 100}, \"Bid\", \"dmy\")")
    static double[][] series(
            @Arg(help = "A table with a column of dates, and its headers if it has any.") DataRange table,
            @Arg(
                            help = "The header of the values, or their column's number in the table. The default is"
                                    + " the adjusted close, else the close or the last price.")
                    Optional<Input> column,
            @Arg(help = "The order of dates written as text, such as 03/04/2025. The default is what they all fit.")
                    Optional<DateOrder> dateOrder) {
        Series series = Series.of(table, column, dateOrder);
        return rows(series.timesToPassOn(), series.values());
    }

    record Reading(
            @Item("Number of values read.") int count,

            @Item(value = "Date of the oldest value.", needs = DATES)
            OptionalDouble firstDate,

            @Item(value = "Date of the newest value.", needs = DATES)
            OptionalDouble lastDate,

            @Item("The newest value.") double lastValue,

            @Item("Observations a year, as the dates show; 252 without dates.")
            DoubleSupplier periodsPerYear,

            @Item("Rows passed over for having no value, or as totals and notes below the data.")
            int skippedRows,

            @Item(value = "Most calendar days between two values.", needs = TWO_DATES)
            OptionalDouble longestGap,

            @Item(
                    "The simple return of the step that changes the value by the largest factor: -0.5 at a two-for-one split.")
            DoubleSupplier largestMove,

            @Item(value = "Date of the value after that step.", needs = TWO_DATES)
            Optional<DoubleSupplier> largestMoveDate,

            @Item(value = "Date of the value after the longest gap.", needs = TWO_DATES)
            OptionalDouble longestGapDate,

            @Item("The oldest value.") double firstValue,

            @Item(value = "Header of the column that was read.", needs = "a series with a header")
            Optional<String> column) {}

    @WorksheetFunction(
            name = "SERIES_CHECK",
            help = "How a series is read: its size, dates and frequency, and its longest gap and largest move, where a"
                    + " split or a wrong value shows.",
            example = "SERIES_CHECK(A:B, \"largest_move\")")
    static Reading check(@Arg(help = "Values: " + LAYOUTS) Series series) {
        double[] values = series.values();
        double[] times = series.times();
        Optional<Integer> gap = largest(times.length, i -> times[i] - times[i - 1]);
        return new Reading(
                values.length,
                Arrays.stream(times).min(),
                Arrays.stream(times).max(),
                values[values.length - 1],
                () -> series.periodsPerYear(OptionalDouble.empty()),
                series.skippedRows(),
                gap.stream().mapToDouble(i -> times[i] - times[i - 1]).findFirst(),
                () -> moves(series)[afterLargestMove(series) - 1],
                gap.map(any -> () -> times[afterLargestMove(series)]),
                gap.stream().mapToDouble(i -> times[i]).findFirst(),
                values[0],
                series.header());
    }

    private static int afterLargestMove(Series series) {
        double[] moves = moves(series);
        return largest(moves.length + 1, i -> Math.abs(Math.log1p(moves[i - 1])))
                .orElseThrow();
    }

    /** Returns the observation that ends the largest step, if there is a step. */
    private static Optional<Integer> largest(int count, IntToDoubleFunction size) {
        return IntStream.range(1, count).boxed().max(Comparator.comparingDouble(size::applyAsDouble));
    }

    /** Returns the simple returns. */
    private static double[] moves(Series series) {
        double[] prices = series.values();
        if (prices.length < 2) {
            throw new PricingException("series must have at least 2 prices, but has %s", prices.length);
        }
        for (int i = 0; i < prices.length; i++) {
            if (!(prices[i] > 0)) {
                throw new PricingException(
                        "series at %s must be above 0 to have a return, but is %s", series.place(i), prices[i]);
            }
        }
        return IntStream.range(1, prices.length)
                .mapToDouble(i -> (prices[i] - prices[i - 1]) / prices[i - 1])
                .toArray();
    }

    private static double[][] rows(double[] times, double[] values) {
        return IntStream.range(0, values.length)
                .mapToObj(i -> new double[] {times[i], values[i]})
                .toArray(double[][]::new);
    }
}
