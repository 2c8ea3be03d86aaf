package org.stateprice.workbook.syntax;

import java.util.List;
import java.util.Set;
import org.stateprice.worksheet.cell.Value;

/** A formula as a tree. */
public sealed interface Expression {
    /** Returns the expressions directly within this one. */
    default List<Expression> parts() {
        return List.of();
    }

    /** A number, text, truth value, error or array constant. */
    record Literal(Value value) implements Expression {}

    /** Nothing, between two commas of a call. */
    record Skipped() implements Expression {}

    /**
     * What stands before the "!" of a reference.
     *
     * @param book empty for the formula's own workbook
     * @param first a sheet's name, or empty for the formula's own sheet
     * @param last the same as {@code first}, unless the reference runs through several sheets
     */
    record Sheets(String book, String first, String last) {
        public static final Sheets OWN = new Sheets("", "", "");
    }

    /** A row or column, counted from zero. Unless it is fixed with "$", it moves with a shared formula or a name. */
    record Line(int index, boolean fixed) {
        int moved(int by, int size) {
            return fixed ? index : Math.floorMod(index + by, size);
        }
    }

    /** A cell or a rectangle of them. */
    record Range(Sheets sheets, Line top, Line left, Line bottom, Line right) implements Expression {
        /** Returns the area, with its relative sides moved. They wrap around the sheet's edges. */
        public Area moved(int down, int across, Area sheet) {
            return Area.between(
                    top.moved(down, sheet.rows()),
                    left.moved(across, sheet.columns()),
                    bottom.moved(down, sheet.rows()),
                    right.moved(across, sheet.columns()));
        }
    }

    /** A defined name, a whole table, or a variable of LET. */
    record Name(Sheets sheets, String name) implements Expression {}

    /** The rows of a table that a structured reference can choose. */
    enum TableRows {
        ALL,
        HEADERS,
        DATA,
        TOTALS,
        THIS_ROW
    }

    /**
     * A structured reference, such as {@code Quotes[[#This Row],[Close]]}.
     *
     * @param table empty for the table that the formula is in
     * @param columns none for them all, one, or the first and last of a run
     */
    record TablePart(String table, Set<TableRows> rows, List<String> columns) implements Expression {}

    /** What can be done to one operand. */
    enum Sign {
        MINUS,
        PLUS,
        PERCENT,
        BRACKETS
    }

    /** A sign and its operand. */
    record Unary(Sign sign, Expression operand) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(operand);
        }
    }

    /** An operator on values. */
    record Binary(Operator operator, Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    /** The operators on references: a colon, a space and a comma. */
    enum Joint {
        SPAN,
        OVERLAP,
        UNION
    }

    /** An operator on references. */
    record Joined(Joint joint, Expression left, Expression right) implements Expression {
        @Override
        public List<Expression> parts() {
            return List.of(left, right);
        }
    }

    /**
     * A call of a function.
     *
     * @param name in capitals, without the prefixes that files add
     * @param markedAsExcels whether the file's prefix says that the function is built in
     */
    record Invocation(String name, boolean markedAsExcels, List<Expression> parts) implements Expression {}
}
