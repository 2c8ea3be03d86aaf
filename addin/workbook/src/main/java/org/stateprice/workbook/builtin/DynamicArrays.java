package org.stateprice.workbook.builtin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.Array;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Order;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** Making, cutting, joining and sorting arrays. */
final class DynamicArrays {
    private static final Value PADDING = new Value.Failure(ErrorCode.NA, "the arrays that were stacked differ in size");

    private DynamicArrays() {}

    static void declare(Family table) {
        table.operand(
                "SEQUENCE(rows?=1, columns?=1, start?=1, step?=1)",
                a -> Array.of(
                        a.count(0, 0),
                        a.count(1, 0),
                        (i, j) -> Convert.result(a.number(2) + ((double) i * a.whole(1) + j) * a.number(3))));
        table.operand("FILTER(array table, array include, array if_empty?)", DynamicArrays::filter);
        table.operand("SORT(array table, array by?=1, array order?=1, logical by_column?=FALSE)", DynamicArrays::sort);
        table.operand("SORTBY(array table, array by, array order?, ...)", DynamicArrays::sortBy);
        table.operand(
                "UNIQUE(array table, logical by_column?=FALSE, logical exactly_once?=FALSE)",
                a -> turned(a.truth(1), a.block(0), rows -> unique(rows, a.truth(2))));
        table.operand("VSTACK(array tables, ...)", a -> stack(a.from(0)));
        table.operand(
                "HSTACK(array tables, ...)",
                a -> Array.transposed(
                        stack(a.from(0).stream().<Operand>map(Array::transposed).toList())));
        table.operand("CHOOSEROWS(array table, array rows, ...)", a -> chosen(a, a.block(0)));
        table.operand(
                "CHOOSECOLS(array table, array columns, ...)", a -> turned(true, a.block(0), rows -> chosen(a, rows)));
        table.operand("TAKE(array table, rows?, columns?)", a -> cut(a, true));
        table.operand("DROP(array table, rows?, columns?)", a -> cut(a, false));
    }

    /** Does to columns, if asked, what an operation does to rows. */
    private static Operand turned(boolean byColumn, Operand table, UnaryOperator<Operand> onRows) {
        return byColumn ? Array.transposed(onRows.apply(Array.transposed(table))) : onRows.apply(table);
    }

    private static Array rowsOf(Operand table, int[] rows) {
        return Array.of(rows.length, table.columns(), (i, j) -> table.at(rows[i], j));
    }

    private static Operand filter(Arguments a) {
        Operand table = a.block(0);
        Operand include = a.block(1);
        boolean byRow = include.columns() == 1 && include.rows() == table.rows();
        if (!byRow && !(include.rows() == 1 && include.columns() == table.columns())) {
            a.provenOnlyIf(!include.isSingle(), "by one value");
            throw CellError.value("include must be a column as tall as the table, or a row as wide");
        }
        int[] kept = IntStream.range(0, (int) include.size())
                .filter(i -> Convert.truth(include.at(i)))
                .toArray();
        return kept.length == 0 && a.has(2) ? a.operand(2) : turned(!byRow, table, rows -> rowsOf(rows, kept));
    }

    private static Operand sort(Arguments a) {
        double[] keys = numbers(a, 1);
        double[] orders = numbers(a, 2);
        a.provenOnlyIf(
                orders.length == 1 || orders.length == keys.length, "with other than one order, or one for each key");
        return turned(
                a.truth(3),
                a.block(0),
                rows -> sorted(
                        rows,
                        IntStream.range(0, keys.length)
                                .mapToObj(k -> {
                                    if (keys[k] < 1 || keys[k] >= rows.columns() + 1) {
                                        throw CellError.value("by must be from 1 to " + rows.columns() + ", but is "
                                                + Value.of(keys[k]));
                                    }
                                    return by(
                                            rows.part(0, (int) keys[k] - 1, rows.rows(), 1), orders[k % orders.length]);
                                })
                                .toList()));
    }

    private static Operand sortBy(Arguments a) {
        Operand table = a.block(0);
        boolean byRow = a.block(1).columns() == 1 && a.block(1).rows() == table.rows();
        List<Comparator<Integer>> keys = new ArrayList<>();
        for (int k = 1; k < a.count(); k += 2) {
            a.provenOnlyIf(a.has(k), "with a key skipped");
            Operand key = a.block(k);
            if (byRow
                    ? key.columns() != 1 || key.rows() != table.rows()
                    : key.rows() != 1 || key.columns() != table.columns()) {
                throw CellError.value("each key must be a column as tall as the table, or each a row as wide");
            }
            a.provenOnlyIf(!a.has(k + 1) || a.operand(k + 1).isSingle(), "with an array for an order");
            keys.add(by(key, a.has(k + 1) ? Convert.number(a.value(k + 1), a.days()) : 1));
        }
        return turned(!byRow, table, rows -> sorted(rows, keys));
    }

    /** Orders positions by a key, with blanks last in either direction. */
    private static Comparator<Integer> by(Operand key, double order) {
        int sign = (int) order;
        if (Math.abs(sign) != 1) {
            throw CellError.value("order must be 1 or -1, but is " + Value.of(order));
        }
        return Comparator.<Integer, Boolean>comparing(i -> key.at(i) instanceof Value.Blank)
                .thenComparing((i, j) -> sign * Order.compare(key.at(i), key.at(j)));
    }

    private static Array sorted(Operand table, List<Comparator<Integer>> keys) {
        return rowsOf(
                table,
                IntStream.range(0, table.rows())
                        .boxed()
                        .sorted(keys.stream().reduce(Comparator::thenComparing).orElseThrow())
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    private static Array unique(Operand table, boolean exactlyOnce) {
        Map<List<Value>, Integer> firstRows = new LinkedHashMap<>();
        Set<Integer> repeated = new HashSet<>();
        for (int i = 0; i < Math.min(table.rows(), table.distinctRows() + 1); i++) {
            int row = i;
            Integer earlier = firstRows.putIfAbsent(
                    IntStream.range(0, table.columns())
                            .mapToObj(j -> identity(table.at(row, j)))
                            .toList(),
                    row);
            if (earlier != null && exactlyOnce) {
                repeated.add(earlier);
            }
        }
        return rowsOf(
                table,
                firstRows.values().stream()
                        .filter(row -> !repeated.contains(row))
                        .mapToInt(Integer::intValue)
                        .toArray());
    }

    private static Value identity(Value value) {
        if (value instanceof Value.Text text) {
            return Value.of(text.value().toLowerCase(Locale.ROOT));
        }
        return value instanceof Value.Failure failure ? new Value.Failure(failure.code(), "") : value;
    }

    private static Array stack(List<Operand> tables) {
        if (tables.stream().anyMatch(Scalar::isSkipped)) {
            throw CannotEvaluate.unproven("stacking with an argument skipped");
        }
        int columns = tables.stream().mapToInt(Operand::columns).max().orElseThrow();
        var starts = new TreeMap<Integer, Operand>();
        int rows = 0;
        for (Operand table : tables) {
            starts.put(rows, table);
            rows += table.rows();
        }
        return Array.of(rows, columns, (i, j) -> {
            Map.Entry<Integer, Operand> start = Objects.requireNonNull(starts.floorEntry(i));
            return j < start.getValue().columns() ? start.getValue().at(i - start.getKey(), j) : PADDING;
        });
    }

    private static Array chosen(Arguments a, Operand table) {
        return rowsOf(
                table,
                IntStream.range(1, a.count())
                        .mapToObj(k -> numbers(a, k))
                        .flatMapToDouble(DoubleStream::of)
                        .mapToInt(number -> {
                            if (Math.abs(number) < 1 || Math.abs(number) >= table.rows() + 1) {
                                throw CellError.value("a position must be from 1 to " + table.rows()
                                        + ", or its negative, but is " + Value.of(number));
                            }
                            return (int) number + (number > 0 ? -1 : table.rows());
                        })
                        .toArray());
    }

    private static double[] numbers(Arguments a, int k) {
        Operand line = a.block(k);
        a.provenOnlyIf(line.isLine(), "with a table for its " + a.name(k));
        return IntStream.range(0, (int) line.size())
                .mapToDouble(i -> Convert.number(line.at(i), a.days()))
                .toArray();
    }

    private static Operand cut(Arguments a, boolean takes) {
        Operand table = a.block(0);
        Run rows = run(a, 1, table.rows(), takes);
        Run columns = run(a, 2, table.columns(), takes);
        return table.part(rows.start(), columns.start(), rows.length(), columns.length());
    }

    private record Run(int start, int length) {}

    private static Run run(Arguments a, int k, int size, boolean takes) {
        if (!a.has(k)) {
            return new Run(0, size);
        }
        int count = (int) Math.min(size, Math.abs(a.number(k)));
        int length = takes ? count : size - count;
        if (length == 0) {
            throw CellError.empty();
        }
        return new Run(a.number(k) > 0 == takes ? 0 : size - length, length);
    }
}
