package org.stateprice.workbook.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Reference;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.cell.Value;

/** Totals over the cells that meet criteria. */
final class ConditionalTotals {
    private static final String PAIRS = "cells range, any criterion, ...2)";

    private ConditionalTotals() {}

    static void declare(Family table) {
        table.number("COUNTIF(cells range, any criterion)", ConditionalTotals::count);
        table.number("COUNTIFS(" + PAIRS, ConditionalTotals::count);
        table.number("SUMIF(cells range, any criterion, cells numbers?)", a -> byOne(a).sum());
        table.number("AVERAGEIF(cells range, any criterion, cells numbers?)", a -> byOne(a).mean());
        table.number("SUMIFS(cells numbers, " + PAIRS, a -> byAll(a).sum());
        table.number("AVERAGEIFS(cells numbers, " + PAIRS, a -> byAll(a).mean());
        table.number("MINIFS(cells numbers, " + PAIRS, a -> byAll(a).min());
        table.number("MAXIFS(cells numbers, " + PAIRS, a -> byAll(a).max());
    }

    private record Condition(Reference range, Predicate<Value> test) {}

    private static List<Condition> conditions(Arguments a, int from, int to) {
        List<Condition> conditions = new ArrayList<>();
        for (int k = from; k < to; k += 2) {
            if (!a.cells(k).hasShapeOf(a.cells(0))) {
                throw CellError.value("the ranges must have the same shape");
            }
            conditions.add(new Condition(a.cells(k), Criterion.of(a.value(k + 1), a.days())));
        }
        return conditions;
    }

    private static boolean allHold(List<Condition> conditions, int row, int column) {
        for (Condition condition : conditions) {
            if (!condition.test().test(condition.range().at(row, column))) {
                return false;
            }
        }
        return true;
    }

    private static double count(Arguments a) {
        List<Condition> conditions = conditions(a, 0, a.count());
        int distinct = conditions.stream()
                .mapToInt(c -> c.range().distinctRows())
                .max()
                .orElseThrow();
        double count = 0;
        for (int row = 0; row < distinct; row++) {
            for (int column = 0; column < a.cells(0).columns(); column++) {
                count += allHold(conditions, row, column) ? a.cells(0).repeats(row, distinct) : 0;
            }
        }
        return count;
    }

    /** Only the first cell of the numbers matters: they are taken in the shape of the range. */
    private static Sample byOne(Arguments a) {
        Reference range = a.cells(0);
        return chosen(a.has(2) ? a.cells(2).part(0, 0, range.rows(), range.columns()) : range, conditions(a, 0, 2));
    }

    private static Sample byAll(Arguments a) {
        return chosen(a.cells(0), conditions(a, 1, a.count()));
    }

    private static Sample chosen(Reference numbers, List<Condition> conditions) {
        DoubleStream.Builder chosen = DoubleStream.builder();
        Area.sized(0, 0, numbers.distinctRows(), numbers.columns()).forEach((row, column) -> {
            if (allHold(conditions, row, column)
                    && CellError.check(numbers.at(row, column)) instanceof Value.Num number) {
                chosen.add(number.value());
            }
        });
        return new Sample(chosen.build().toArray());
    }
}
