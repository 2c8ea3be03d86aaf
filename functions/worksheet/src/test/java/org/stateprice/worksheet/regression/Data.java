package org.stateprice.worksheet.regression;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.DoubleFunction;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** The tables that reference.R writes, as ranges with their headers. */
final class Data {
    static final Grid PANEL = read("panel.csv");
    static final Grid FIRMS = columns(PANEL, 0, 1);
    static final Grid TIMES = columns(PANEL, 1, 1);
    static final Grid Y = columns(PANEL, 2, 1);
    static final Grid X = columns(PANEL, 3, 2);
    static final Grid X_AND_SECTOR = columns(PANEL, 3, 3);
    static final Grid STOCKS = columns(read("returns.csv"), 0, 6);
    static final Grid FACTORS = columns(read("returns.csv"), 6, 2);

    private Data() {}

    static List<String[]> lines(String file) {
        try (InputStream in = Data.class.getResourceAsStream(file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> line.split(",", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Grid columns(Grid grid, int first, int count) {
        return Grid.of(grid.rows(), count, (row, column) -> grid.at(row, first + column));
    }

    static Grid rows(Grid grid, int first, int count) {
        return Grid.of(count, grid.columns(), (row, column) -> grid.at(first + row, column));
    }

    static Grid with(Grid grid, int row, int column, Value cell) {
        return Grid.of(grid.rows(), grid.columns(), (i, j) -> i == row && j == column ? cell : grid.at(i, j));
    }

    /** Replaces every number, and the headers too. */
    static Grid map(Grid grid, String header, DoubleFunction<Value> change) {
        return Grid.of(
                grid.rows(), grid.columns(), (i, j) -> i == 0 ? Value.of(header) : change.apply(number(grid, i, j)));
    }

    static double number(Grid grid, int row, int column) {
        return ((Value.Num) grid.at(row, column)).value();
    }

    private static Grid read(String file) {
        List<String[]> lines = lines(file);
        return Grid.of(lines.size(), lines.get(0).length, (row, column) -> {
            String text = lines.get(row)[column];
            return row == 0 || text.equals("NA") ? Value.of(text) : Value.of(Double.parseDouble(text));
        });
    }
}
