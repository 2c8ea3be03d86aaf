package org.stateprice.workbook.builtin;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.Array;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Reference;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** The spread, shape and order of one sample. */
final class Statistics {
    private static final String NUMBERS = "(range numbers, ...)";

    private Statistics() {}

    static void declare(Family table) {
        table.number("VAR.S|VAR" + NUMBERS, a -> Sample.of(a, 0).variance());
        table.number("VAR.P|VARP" + NUMBERS, a -> Sample.of(a, 0).populationVariance());
        table.number("STDEV.S|STDEV" + NUMBERS, a -> Sample.of(a, 0).deviation());
        table.number("STDEV.P|STDEVP" + NUMBERS, a -> Sample.of(a, 0).populationDeviation());
        table.number("VARA" + NUMBERS, a -> Sample.ofAll(a).variance());
        table.number("VARPA" + NUMBERS, a -> Sample.ofAll(a).populationVariance());
        table.number("STDEVA" + NUMBERS, a -> Sample.ofAll(a).deviation());
        table.number("STDEVPA" + NUMBERS, a -> Sample.ofAll(a).populationDeviation());
        table.number(
                "DEVSQ" + NUMBERS,
                a -> Sample.of(a, 0).atLeast(1, ErrorCode.NUM).squares());
        table.number("AVEDEV" + NUMBERS, a -> {
            Sample sample = Sample.of(a, 0).atLeast(1, ErrorCode.NUM);
            double mean = sample.mean();
            return sample.sumOf(x -> Math.abs(x - mean)) / sample.size();
        });
        table.number(
                "GEOMEAN" + NUMBERS,
                a -> Math.exp(meanOfPositive(Sample.of(a, 0).atLeast(1, ErrorCode.NUM), Math::log)));
        table.number(
                "HARMEAN" + NUMBERS, a -> 1 / meanOfPositive(Sample.of(a, 0).atLeast(1, ErrorCode.NA), x -> 1 / x));
        table.number("SKEW" + NUMBERS, a -> {
            Sample sample = Sample.of(a, 0).atLeast(3, ErrorCode.DIV0);
            double n = sample.size();
            return n / ((n - 1) * (n - 2)) * powers(sample, sample.deviation(), 3);
        });
        table.number("SKEW.P" + NUMBERS, a -> {
            Sample sample = Sample.of(a, 0).atLeast(3, ErrorCode.DIV0);
            return powers(sample, sample.populationDeviation(), 3) / sample.size();
        });
        table.number("KURT" + NUMBERS, a -> {
            Sample sample = Sample.of(a, 0).atLeast(4, ErrorCode.DIV0);
            double n = sample.size();
            return (n * (n + 1) / (n - 1) * powers(sample, sample.deviation(), 4) - 3 * (n - 1) * (n - 1))
                    / ((n - 2) * (n - 3));
        });
        table.number("STANDARDIZE(x, mean, sd)", a -> (a.number(0) - a.number(1)) / a.positive(2));
        order(table);
    }

    private static void order(Family table) {
        table.number("MEDIAN" + NUMBERS, a -> inclusive(Sample.of(a, 0).sorted(), 0.5));
        table.number("MODE.SNGL|MODE(array numbers, ...)", Statistics::mode);
        table.number("SMALL(range numbers, k)", a -> kth(a, false));
        table.number("LARGE(range numbers, k)", a -> kth(a, true));
        table.number(
                "PERCENTILE.INC|PERCENTILE(range numbers, k)",
                a -> inclusive(Sample.in(a, 0).sorted(), a.probability(1)));
        table.number("PERCENTILE.EXC(range numbers, k)", a -> exclusive(a, a.number(1)));
        table.number(
                "QUARTILE.INC|QUARTILE(range numbers, quart)",
                a -> inclusive(Sample.in(a, 0).sorted(), quartile(a)));
        table.number("QUARTILE.EXC(range numbers, quart)", a -> exclusive(a, quartile(a)));
        table.number("PERCENTRANK.INC|PERCENTRANK(range numbers, x, digits?=3)", a -> percentRank(a, 0));
        table.number("PERCENTRANK.EXC(range numbers, x, digits?=3)", a -> percentRank(a, 1));
        table.number("RANK.EQ|RANK(x, range numbers, logical ascending=FALSE)", a -> rank(a, 0));
        table.number("RANK.AVG(x, range numbers, logical ascending=FALSE)", a -> rank(a, 0.5));
        table.number("TRIMMEAN(range numbers, share)", a -> {
            double[] sorted = Sample.in(a, 0).sorted();
            double share = a.require(1, a.number(1) >= 0 && a.number(1) < 1, "from 0 to below 1");
            int cut = (int) Rounding.round(sorted.length * share / 2, 0, RoundingMode.FLOOR);
            return new Sample(Arrays.copyOfRange(sorted, cut, sorted.length - cut)).mean();
        });
        table.operand("FREQUENCY(array numbers, array bins)", Statistics::frequency);
    }

    private static double meanOfPositive(Sample sample, DoubleUnaryOperator term) {
        if (sample.min() <= 0) {
            throw CellError.num("the numbers must all be above 0, but one is " + Value.of(sample.min()));
        }
        return sample.sumOf(term) / sample.size();
    }

    private static double powers(Sample sample, double deviation, int power) {
        double mean = sample.mean();
        return sample.sumOf(x -> Math.pow(Operators.divide(x - mean, deviation), power));
    }

    private static double mode(Arguments a) {
        a.provenOnlyIf(
                a.from(0).stream()
                        .allMatch(o ->
                                !o.isSingle() || o.first() instanceof Value.Num || o.first() instanceof Value.Failure),
                "of a single value that is no number");
        Map<Double, Integer> counts = new LinkedHashMap<>();
        DoubleStream.of(Sample.of(a, 0).values()).forEach(x -> counts.merge(x, 1, Integer::sum));
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue() > 1)
                .reduce((first, later) -> later.getValue() > first.getValue() ? later : first)
                .orElseThrow(() -> CellError.na("no number occurs twice"))
                .getKey();
    }

    private static double kth(Arguments a, boolean fromTheTop) {
        double[] sorted = Sample.in(a, 0).sorted();
        double k = a.require(1, a.number(1) >= 1 && a.number(1) <= sorted.length, "from 1 to " + sorted.length);
        return sorted[(int) (fromTheTop ? sorted.length - k : k - 1)];
    }

    private static double quartile(Arguments a) {
        return Math.floor(a.require(1, a.number(1) >= 0 && a.number(1) < 5, "from 0 to 4")) / 4;
    }

    private static double inclusive(double[] sorted, double share) {
        return interpolated(sorted, share * (sorted.length - 1));
    }

    private static double exclusive(Arguments a, double share) {
        double[] sorted = Sample.in(a, 0).sorted();
        double position = Convert.decimal(Math.max(0, Math.min(1, share)) * (sorted.length + 1))
                .doubleValue();
        a.require(1, position >= 1 && position <= sorted.length, "within the sample's reach");
        return interpolated(sorted, position - 1);
    }

    private static double interpolated(double[] sorted, double position) {
        int below = (int) position;
        return below == position
                ? sorted[below]
                : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /** The margin is how many places are kept free at each end of the sample. */
    private static double percentRank(Arguments a, int margin) {
        Sample sample = Sample.in(a, 0).atLeast(1, ErrorCode.NA);
        double[] sorted = sample.sorted();
        double x = a.number(1);
        int digits = (int) a.atLeast(2, 1);
        a.require(1, x >= sample.min() && x <= sample.max(), "within the sample", ErrorCode.NA);
        if (sorted.length == 1) {
            return 1;
        }
        int below = (int) DoubleStream.of(sorted).filter(value -> value < x).count();
        double place = sorted[below] == x ? below : below - (sorted[below] - x) / (sorted[below] - sorted[below - 1]);
        return Rounding.round((place + margin) / (sorted.length - 1 + 2 * margin), digits, RoundingMode.DOWN);
    }

    private static double rank(Arguments a, double shareOfTies) {
        a.provenOnlyIf(a.block(1) instanceof Reference, "in anything but one range of cells");
        double x = a.number(0);
        var ahead = new double[1];
        var ties = new double[1];
        a.block(1).forEach((value, times) -> {
            a.provenOnlyIf(!(value instanceof Value.Failure), "among errors");
            if (value instanceof Value.Num number) {
                ahead[0] += (a.truth(2) ? number.value() < x : number.value() > x) ? 1 : 0;
                ties[0] += number.value() == x ? 1 : 0;
            }
        });
        a.require(0, ties[0] > 0, "one of the numbers", ErrorCode.NA);
        return 1 + ahead[0] + shareOfTies * (ties[0] - 1);
    }

    private static Operand frequency(Arguments a) {
        double[] bins = Sample.in(a, 1).values();
        a.provenOnlyIf(bins.length > 0, "with no bins");
        var firstBins = new TreeMap<Double, Integer>(Map.of(Double.POSITIVE_INFINITY, bins.length));
        IntStream.range(0, bins.length).forEach(i -> firstBins.putIfAbsent(bins[i], i));
        var counts = new int[bins.length + 1];
        for (double x : Sample.in(a, 0).values()) {
            counts[Objects.requireNonNull(firstBins.ceilingEntry(x)).getValue()]++;
        }
        return Array.of(counts.length, 1, (i, j) -> Value.of(counts[i]));
    }
}
