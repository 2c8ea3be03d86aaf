package org.stateprice.worksheet.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.stateprice.worksheet.cell.CellException;

/** The numbers of a data range, without its titles, headers and blank rows. It has at least one row. */
public final class Table {
    private final List<Strip> strips;
    private final int[] sourceRows;
    private final double[][] columns;

    private Table(List<Strip> strips, int[] sourceRows) {
        this.strips = strips;
        this.sourceRows = sourceRows;
        this.columns = new double[strips.size()][sourceRows.length];
        for (int i = 0; i < sourceRows.length; i++) {
            for (int j = 0; j < strips.size(); j++) {
                Strip strip = strips.get(j);
                boolean useDefault = isBlank(strip, sourceRows[i]) && strip.whenBlank() == Column.WhenBlank.USE_DEFAULT;
                columns[j][i] = useDefault ? Double.NaN : strip.number(sourceRows[i]);
            }
        }
    }

    static Table read(List<Strip> strips) {
        int length = strips.stream().mapToInt(Strip::length).max().orElseThrow();
        int[] rows = IntStream.range(firstRowAfterHeaders(strips, length), length)
                .filter(row -> holdsData(strips, row))
                .toArray();
        if (rows.length == 0) {
            Strip last = strips.stream()
                    .filter(strip -> strip.whenBlank() != Column.WhenBlank.USE_DEFAULT)
                    .reduce((first, second) -> second)
                    .orElseThrow();
            throw CellException.value(last.field().name() + " must hold numbers, but has none");
        }
        return new Table(strips, rows);
    }

    public int rows() {
        return sourceRows.length;
    }

    /** Returns a zero-based column. A blank optional cell is NaN. */
    public double[] column(int index) {
        return columns[index].clone();
    }

    /** Returns an optional column, with this default for its blanks. */
    public double[] column(int index, double orElse) {
        return Arrays.stream(columns[index])
                .map(value -> Double.isNaN(value) ? orElse : value)
                .toArray();
    }

    /** Returns where a row stood in the range, such as "row 7", for messages. */
    public String place(int row) {
        return strips.get(0).step() + " " + (sourceRows[row] + 1);
    }

    /**
     * The headers end at the last row of words alone that comes before any full row of data. So a title with a date
     * beside it is passed over if a header follows, while a first row of data with a word in it is an error.
     */
    private static int firstRowAfterHeaders(List<Strip> strips, int length) {
        int first = 0;
        for (int row = 0; row < length; row++) {
            boolean words = false;
            boolean data = false;
            for (Strip strip : strips) {
                boolean isWords = strip.at(row).isWords();
                words |= isWords;
                data |= !isWords && !isBlank(strip, row);
            }
            if (words && !data) {
                first = row + 1;
            } else if (!words && holdsData(strips, row)) {
                break;
            }
        }
        return first;
    }

    private static boolean holdsData(List<Strip> strips, int row) {
        boolean filled = false;
        for (Strip strip : strips) {
            if (!isBlank(strip, row)) {
                filled = true;
            } else if (strip.whenBlank() == Column.WhenBlank.SKIP_ROW) {
                return false;
            }
        }
        return filled;
    }

    private static boolean isBlank(Strip strip, int row) {
        return strip.cells().at(row, 0).isBlank();
    }
}
