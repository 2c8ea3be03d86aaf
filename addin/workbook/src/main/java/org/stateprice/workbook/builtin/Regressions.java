package org.stateprice.workbook.builtin;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** Two samples side by side, and least squares. */
final class Regressions {
    private static final String PAIRS = "(array ys, array xs)";
    private static final String FIT = "(array ys, array xs?, logical constant?=TRUE, logical statistics?=FALSE)";
    private static final String PREDICTION = "(array ys, array xs?, array new_xs?, logical constant?=TRUE)";

    private Regressions() {}

    static void declare(Family table) {
        table.number("COVARIANCE.P|COVAR" + PAIRS, a -> Pairs.of(a, 0).covariance(0));
        table.number("COVARIANCE.S" + PAIRS, a -> Pairs.of(a, 0).covariance(1));
        table.number("CORREL|PEARSON" + PAIRS, a -> Pairs.of(a, 0).correlation());
        table.number("RSQ" + PAIRS, a -> Math.pow(Pairs.of(a, 0).correlation(), 2));
        table.number("SLOPE" + PAIRS, a -> Pairs.of(a, 0).slope());
        table.number("INTERCEPT" + PAIRS, a -> Pairs.of(a, 0).forecast(0));
        table.number("STEYX" + PAIRS, a -> Pairs.of(a, 0).standardError());
        table.number(
                "FORECAST.LINEAR|FORECAST(x, array ys, array xs)",
                a -> Pairs.of(a, 1).forecast(a.number(0)));
        table.number("SUMX2MY2(array xs, array ys)", a -> Pairs.of(a, 0).sumOf((x, y) -> x * x - y * y));
        table.number("SUMX2PY2(array xs, array ys)", a -> Pairs.of(a, 0).sumOf((x, y) -> x * x + y * y));
        table.number("SUMXMY2(array xs, array ys)", a -> Pairs.of(a, 0).sumOf((x, y) -> (x - y) * (x - y)));
        table.operand("LINEST" + FIT, a -> new LeastSquares(a, false, a.truth(2)).table(a.truth(3)));
        table.operand("LOGEST" + FIT, a -> new LeastSquares(a, true, a.truth(2)).table(a.truth(3)));
        table.operand("TREND" + PREDICTION, a -> new LeastSquares(a, false, a.truth(3)).predictions(2));
        table.operand("GROWTH" + PREDICTION, a -> new LeastSquares(a, true, a.truth(3)).predictions(2));
    }

    /** The pairs in which both are numbers. */
    private record Pairs(Sample ys, Sample xs) {
        static Pairs of(Arguments a, int k) {
            Operand ys = a.block(k);
            Operand xs = a.block(k + 1);
            for (Operand side : List.of(ys, xs)) {
                a.provenOnlyIf(
                        !side.isSingle() || CellError.check(side.first()) instanceof Value.Num,
                        "of a single value that is no number");
            }
            if (ys.size() != xs.size()) {
                throw CellError.na("the two samples have " + ys.size() + " and " + xs.size() + " cells");
            }
            DoubleStream.Builder keptYs = DoubleStream.builder();
            DoubleStream.Builder keptXs = DoubleStream.builder();
            int last = Math.max(ys.distinctRows(), xs.distinctRows()) - 1;
            boolean endsEmpty = ys.hasShapeOf(xs)
                    && ys.part(last, 0, 1, ys.columns()).first() instanceof Value.Blank
                    && ys.columns() == 1;
            for (int i = 0; i < (endsEmpty ? last + 1 : ys.size()); i++) {
                Value first = CellError.check(ys.at(i));
                if (CellError.check(xs.at(i)) instanceof Value.Num x && first instanceof Value.Num y) {
                    keptYs.add(y.value());
                    keptXs.add(x.value());
                }
            }
            return new Pairs(
                    new Sample(keptYs.build().toArray()).atLeast(1, ErrorCode.DIV0),
                    new Sample(keptXs.build().toArray()));
        }

        double sumOf(DoubleBinaryOperator term) {
            return IntStream.range(0, ys.size())
                    .mapToDouble(i -> term.applyAsDouble(ys.values()[i], xs.values()[i]))
                    .sum();
        }

        double products() {
            double meanY = ys.mean();
            double meanX = xs.mean();
            return sumOf((y, x) -> (y - meanY) * (x - meanX));
        }

        double covariance(int lostDegrees) {
            return Operators.divide(products(), ys.size() - lostDegrees);
        }

        double correlation() {
            return Operators.divide(products(), Math.sqrt(ys.squares()) * Math.sqrt(xs.squares()));
        }

        double slope() {
            return Operators.divide(products(), xs.squares());
        }

        double forecast(double x) {
            return ys.mean() + slope() * (x - xs.mean());
        }

        double standardError() {
            double slope = slope();
            double intercept = forecast(0);
            return Math.sqrt(Operators.divide(sumOf((y, x) -> Math.pow(y - intercept - slope * x, 2)), ys.size() - 2));
        }
    }
}
