package org.stateprice.worksheet.cds;

import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.input.ArgumentType;
import org.stateprice.worksheet.input.Input;

/** An argument that is one value or a whole range, still unread because its meaning depends on another argument. */
record Cells(Input input) {
    static final ArgumentType<Cells> TYPE = new ArgumentType<>() {
        @Override
        public Class<Cells> javaType() {
            return Cells.class;
        }

        @Override
        public Cells read(Input input) {
            return new Cells(input);
        }

        @Override
        public boolean takesWhole(Grid range) {
            return true;
        }
    };

    boolean isSingle() {
        return !(input.value() instanceof Grid);
    }
}
