package org.stateprice.worksheet.cds;

import java.util.List;
import java.util.stream.IntStream;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Field;
import org.stateprice.worksheet.input.Input;

/** An argument that is one value or a whole range, still unread because its meaning depends on another argument. */
record Cells(Input input) {
    static final ArgumentType<Cells> TYPE = ArgumentType.ofRange(Cells.class, Cells::new);

    boolean isSingle() {
        return !(input.value() instanceof Grid);
    }

    /** Returns the cells of one row or column, each named by its place. */
    List<Input> list() {
        if (!(input.value() instanceof Grid range)) {
            return List.of(input);
        }
        if (range.rows() > 1 && range.columns() > 1) {
            throw CellException.value(input.field().name() + " must have one row or one column, but is " + range.rows()
                    + " rows by " + range.columns() + " columns");
        }
        List<Value> cells = range.cells();
        return IntStream.range(0, cells.size())
                .mapToObj(i -> at(i, cells.get(i)))
                .toList();
    }

    /** Returns a value as if it stood at a zero-based place in the list. */
    Input at(int place, Value value) {
        Field field = input.field();
        String step = input.value() instanceof Grid range && range.rows() == 1 ? " at column " : " at row ";
        return new Input(
                new Field(field.name() + step + (place + 1), field.domain(), field.bounds()), value, input.dates());
    }

    /** Whether the list lines up with one of this length: it is as long, or ends blank as a whole column does. */
    boolean reaches(int length) {
        return input.value() instanceof Grid range
                ? (range.rows() == 1 ? range.transposed() : range).reaches(length)
                : length == 1;
    }
}
