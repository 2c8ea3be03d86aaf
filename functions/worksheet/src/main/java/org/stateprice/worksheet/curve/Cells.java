package org.stateprice.worksheet.curve;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;

/** A data range as it was given, since how a rate or a tenor was typed is evidence of what it means. */
record Cells(Input input) {
    String name() {
        return input.field().name();
    }

    Grid grid() {
        return input.value() instanceof Grid range ? range : Grid.of(1, 1, (row, column) -> input.value());
    }

    DataRange range() {
        return input.range();
    }

    Value first() {
        return grid().at(0, 0);
    }

    Cells withoutFirst() {
        Grid grid = grid();
        return with(Grid.of(grid.rows(), grid.columns(), (i, j) -> i + j == 0 ? Value.blank() : grid.at(i, j)));
    }

    Cells map(UnaryOperator<Value> change) {
        Grid grid = grid();
        return with(Grid.of(grid.rows(), grid.columns(), (i, j) -> change.apply(grid.at(i, j))));
    }

    /** Returns the same cells, in which any number is allowed. */
    Cells unbounded() {
        var field = new Field(name(), input.field().domain(), Bounds.FINITE);
        return new Cells(new Input(field, input.value(), input.dates()));
    }

    /** Reads a value as one of these cells would be read, if it is a number, whatever its size. */
    Optional<Double> number(Value cell) {
        var unbounded = new Input(unbounded().input.field(), cell, input.dates());
        return unbounded.isNumber() ? Optional.of(unbounded.number()) : Optional.empty();
    }

    private Cells with(Grid cells) {
        return new Cells(new Input(input.field(), cells, input.dates()));
    }
}
