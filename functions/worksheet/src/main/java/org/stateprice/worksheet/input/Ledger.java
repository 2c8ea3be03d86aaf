package org.stateprice.worksheet.input;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/**
 * Parallel lists with no missing values, such as the exposures and default probabilities of a book. Any of them may be
 * one number for every row. It remembers the position of each row among the headers and blank rows, so that a column of
 * results lines up with the input.
 */
public final class Ledger {
    private final List<DataRange> lists;
    private final List<RawColumn> rawColumns;
    private final Table table;
    private final int length;
    private final int[] sourceRows;

    public Ledger(List<DataRange> ranges) {
        List<DataRange> several =
                ranges.stream().filter(range -> !range.isSingleValue()).toList();
        this.lists = several.isEmpty() ? ranges : several;
        this.rawColumns =
                lists.stream().map(range -> range.list(Column.WhenBlank.FAIL)).toList();
        rawColumns.forEach(rawColumns.get(0)::checkLinesUpWith);
        this.table = Table.read(rawColumns);
        this.length = rawColumns.stream().mapToInt(RawColumn::length).max().orElseThrow();
        int[] filled = IntStream.range(0, length).filter(this::isFilled).toArray();
        this.sourceRows =
                IntStream.of(filled).skip(filled.length - table.rows()).toArray();
    }

    private boolean isFilled(int row) {
        for (RawColumn raw : rawColumns) {
            if (!raw.cells().isBlankRow(row)) {
                return true;
            }
        }
        return false;
    }

    public int rows() {
        return table.rows();
    }

    /** Returns where a row stood in the ranges, such as "row 7", for messages. */
    public String place(int row) {
        return table.place(row);
    }

    /** Reads one of the ranges, as a number for each row. */
    public double[] numbers(DataRange range) {
        if (lists.contains(range)) {
            return table.column(lists.indexOf(range));
        }
        double number = range.list(Column.WhenBlank.FAIL).at(0).number();
        return IntStream.range(0, rows()).mapToDouble(row -> number).toArray();
    }

    /**
     * Groups the rows by a parallel list of names. Each gets the first row with its name, so A, B, A gives 0, 1, 0. Case and
     * surrounding spaces do not count, and a row with no name stands alone.
     */
    public int[] firstRowsByName(DataRange range) {
        RawColumn names = alongside(range);
        Map<String, Integer> seen = new HashMap<>();
        int[] firsts = new int[rows()];
        for (int row = 0; row < firsts.length; row++) {
            Value cell = names.cells().at(sourceRows[row], 0);
            if (cell instanceof Value.Failure) {
                throw names.located(sourceRows[row]).mustBe("a name or a number");
            }
            String name = cell instanceof Value.Text text ? text.stripped() : cell.toString();
            firsts[row] = cell.isBlank() ? row : seen.merge(name.toLowerCase(Locale.ROOT), row, Math::min);
        }
        return firsts;
    }

    /** Returns each row's cell of a parallel list that may have gaps, or the one value that is given for all. */
    public List<Input> cells(DataRange range) {
        if (range.isSingleValue()) {
            return Collections.nCopies(rows(), range.list(Column.WhenBlank.FAIL).at(0));
        }
        RawColumn list = alongside(range);
        return IntStream.of(sourceRows).mapToObj(list::located).toList();
    }

    private RawColumn alongside(DataRange range) {
        DataRange.Layout down = range.down();
        DataRange.Layout layout = Observations.runsAcross(range)
                ? new DataRange.Layout(down.grid().transposed(), "column", down.origin())
                : down;
        if (layout.grid().columns() != 1) {
            throw CellException.value(range.name() + " must have one row or one column, but is "
                    + down.grid().rows() + " rows by " + range.width() + " columns");
        }
        RawColumn list =
                layout.rawColumn(0, new Column(range.input().field(), Column.WhenBlank.SKIP_ROW), range.name());
        rawColumns.get(0).checkLinesUpWith(list);
        return list;
    }

    /** Returns a column with each row's result where the row stood, and empty text beside headers and blank rows. */
    public Grid beside(double[] results) {
        var cells = new Value[length];
        Arrays.fill(cells, Value.of(""));
        IntStream.range(0, rows()).forEach(row -> cells[sourceRows[row]] = Value.of(results[row]));
        return Grid.of(length, 1, (row, column) -> cells[row]);
    }
}
