package org.stateprice.worksheet.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** The shape of a call's result, when ranges are given for single values. A row and a column make a grid. */
record Broadcast(int rows, int columns) {
    /** A range to be taken cell by cell, and its argument's name. */
    record Operand(String name, Grid cells) {}

    static Broadcast of(List<Operand> operands) {
        int rows = operands.stream().mapToInt(o -> o.cells().rows()).max().orElseThrow();
        int columns = operands.stream().mapToInt(o -> o.cells().columns()).max().orElseThrow();
        for (Operand operand : operands) {
            Grid cells = operand.cells();
            if ((cells.rows() > 1 && !cells.reaches(rows)) || (cells.columns() > 1 && cells.columns() < columns)) {
                throw CellException.value("ranges must have matching sizes, but " + operand.name() + " is "
                        + cells.rows() + " x " + cells.columns() + " and the others make " + rows + " x " + columns);
            }
        }
        Grid.checkSize(rows, columns);
        return new Broadcast(rows, columns);
    }

    int size() {
        return rows * columns;
    }

    /** Returns an operand's value for a cell of the result, counted row by row. */
    Value pick(Grid operand, int cell) {
        return operand.at(operand.rows() == 1 ? 0 : cell / columns, operand.columns() == 1 ? 0 : cell % columns);
    }

    /**
     * Calculates the cells one after another, so that those with the same value of this operand come together. Whatever
     * they share is then still cached, however many values there are.
     */
    List<Value> inRunsOf(Grid operand, IntFunction<Value> cell) {
        var cells = new Value[size()];
        for (int turn = 0; turn < cells.length; turn++) {
            int index = operand.rows() == 1 ? turn % rows * columns + turn / rows : turn;
            cells[index] = cell.apply(index);
        }
        return Arrays.asList(cells);
    }

    Grid assemble(List<Value> cells) {
        return Grid.of(rows, columns, (row, column) -> cells.get(row * columns + column));
    }
}
