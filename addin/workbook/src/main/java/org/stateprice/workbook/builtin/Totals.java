package org.stateprice.workbook.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.Areas;
import org.stateprice.workbook.operand.Array;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Cells;
import org.stateprice.workbook.operand.Cells.Visibility;
import org.stateprice.workbook.operand.Days;
import org.stateprice.workbook.operand.NumericText;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Reference;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** Sums, counts and extremes. */
final class Totals {
    /** Added to SUBTOTAL's code, it leaves out the rows that were hidden by hand. */
    private static final int SKIP_HIDDEN = 100;

    private static final int CODES = 11;

    private Totals() {}

    static void declare(Family table) {
        table.number("SUM(range numbers, ...)", a -> Sample.of(a, 0).sum());
        table.number("SUMSQ(range numbers, ...)", a -> Sample.of(a, 0).sumOf(x -> x * x));
        table.number("PRODUCT(range numbers?, ...)", a -> Sample.of(a, 0).product());
        table.number("AVERAGE(range numbers, ...)", a -> Sample.of(a, 0).mean());
        table.number("MIN(range numbers, ...)", a -> Sample.of(a, 0).min());
        table.number("MAX(range numbers, ...)", a -> Sample.of(a, 0).max());
        table.number("AVERAGEA(range values, ...)", a -> Sample.ofAll(a).mean());
        table.number("MINA(range values, ...)", a -> Sample.ofAll(a).min());
        table.number("MAXA(range values, ...)", a -> Sample.ofAll(a).max());
        table.number(
                "COUNT(range values, ...)",
                a -> a.from(0).stream()
                        .mapToDouble(operand -> count(
                                operand,
                                value -> operand instanceof Scalar
                                        ? readsAsNumber(value, a.days())
                                        : value instanceof Value.Num))
                        .sum());
        table.number(
                "COUNTA(range values, ...)",
                a -> a.from(0).stream()
                        .mapToDouble(operand -> count(
                                operand,
                                value -> !(operand.pieces().get(0) instanceof Reference
                                        && value instanceof Value.Blank)))
                        .sum());
        table.number(
                "COUNTBLANK(cells range)",
                a -> count(a.cells(0), value -> value instanceof Value.Blank || value.equals(Value.of(""))));
        table.number("SUMPRODUCT(array factors, ...)", Totals::sumProduct);
        table.number("SUBTOTAL(code, range ranges, ...)", Totals::subtotal);
    }

    private static boolean readsAsNumber(Value value, Days days) {
        return value instanceof Value.Text text
                ? NumericText.read(text.value(), days).isPresent()
                : !(value instanceof Value.Failure);
    }

    private static double count(Operand operand, Predicate<Value> counted) {
        var count = new double[1];
        operand.forEach((value, times) -> count[0] += counted.test(value) ? times : 0);
        return count[0];
    }

    private static double sumProduct(Arguments a) {
        List<Operand> factors = IntStream.range(0, a.count()).mapToObj(a::block).toList();
        Operand first = factors.get(0);
        int distinct = 1;
        for (Operand factor : factors) {
            if (!factor.hasShapeOf(first)) {
                throw CellError.value("the arrays must have the same shape");
            }
            a.provenOnlyIf(
                    !factor.isSingle()
                            || factor instanceof Array
                            || CellError.check(factor.first()) instanceof Value.Num,
                    "of one value that is no number");
            distinct = Math.max(distinct, factor.distinctRows());
        }
        double sum = 0;
        for (int row = 0; row < distinct; row++) {
            for (int column = 0; column < first.columns(); column++) {
                double product = 1;
                for (Operand factor : factors) {
                    product *= CellError.check(factor.at(row, column)) instanceof Value.Num number ? number.value() : 0;
                }
                sum += product * first.repeats(row, distinct);
            }
        }
        return sum;
    }

    private static double subtotal(Arguments a) {
        boolean skipsHidden = a.whole(0) > SKIP_HIDDEN;
        int code = a.whole(0) - (skipsHidden ? SKIP_HIDDEN : 0);
        a.require(0, code >= 1 && code <= CODES, "from 1 to 11, or from 101 to 111", ErrorCode.VALUE);
        List<Value> shown = new ArrayList<>();
        for (Operand range : a.from(1)) {
            if (range instanceof Scalar || (range instanceof Areas areas && areas.throughSheets())) {
                CellError.check(range.first());
            }
            for (Operand piece : range.pieces()) {
                if (!(piece instanceof Reference cells)) {
                    throw a.unproven("of anything but ranges of cells");
                }
                collectShown(a, cells, skipsHidden, shown);
            }
        }
        return summary(code, shown, a.days());
    }

    private static void collectShown(Arguments a, Reference range, boolean skipsHidden, List<Value> shown) {
        Cells sheet = range.sheet();
        range.part(0, 0, range.distinctRows(), range.columns()).area().forEach((row, column) -> {
            Visibility visibility = sheet.visibility(row);
            a.provenOnlyIf(
                    skipsHidden || visibility != Visibility.HIDDEN_OR_FILTERED,
                    "over a row that may have been hidden either by a filter or by hand");
            boolean counts = visibility == Visibility.SHOWN || (visibility == Visibility.HIDDEN && !skipsHidden);
            if (counts && !sheet.holdsSubtotal(row, column)) {
                shown.add(sheet.at(row, column));
            }
        });
    }

    /** Summarises cells' values, by SUBTOTAL's code from 1 to 11. */
    static double summary(int code, List<Value> values, Days days) {
        if (code == 2 || code == 3) {
            return (double) values.stream()
                    .filter(value -> code == 2 ? value instanceof Value.Num : !(value instanceof Value.Blank))
                    .count();
        }
        Sample sample = Sample.of(values.isEmpty() ? List.of() : List.of(Array.column(values)), days, false);
        return switch (code) {
            case 1 -> sample.mean();
            case 4 -> sample.max();
            case 5 -> sample.min();
            case 6 -> sample.product();
            case 7 -> sample.deviation();
            case 8 -> sample.populationDeviation();
            case 9 -> sample.sum();
            case 10 -> sample.variance();
            default -> sample.populationVariance();
        };
    }
}
