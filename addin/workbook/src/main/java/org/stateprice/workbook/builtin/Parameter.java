package org.stateprice.workbook.builtin;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.Days;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.workbook.syntax.Expression;
import org.stateprice.workbook.syntax.Parser;
import org.stateprice.worksheet.cell.Value;

/**
 * A parameter of a built-in function. It is declared as {@code [kind] name[?][=default]}, such as {@code logical
 * exact=TRUE}, and is a number unless it says otherwise.
 *
 * <p>There is one rule for an argument that is skipped between commas: it is a blank, and so 0, "" or FALSE, although
 * one left off the end takes the default. Only a parameter marked with "?" takes the two alike.
 *
 * @param orElse what stands for an argument left off, if anything does
 */
record Parameter(
        String name,
        Kind kind,
        boolean isOptional,
        boolean ignoresSkipping,
        @Nullable Value orElse) {
    /** What a parameter takes. Given an array for one of the first five, the function is applied to each element. */
    enum Kind {
        NUMBER,
        TEXT,
        LOGICAL,
        /** One value as it is. An error is passed on. */
        VALUE,
        /** One value, even an error. */
        ANY,
        /** Cells, an array or a value. */
        RANGE,
        /** The same, but calculated as an array even in a plain formula. */
        ARRAY,
        /** One rectangle of cells. */
        CELLS;

        boolean isSingle() {
            return compareTo(ANY) <= 0;
        }
    }

    static Parameter parse(String declaration) {
        int equals = declaration.indexOf('=');
        String head = equals < 0 ? declaration : declaration.substring(0, equals);
        int space = head.indexOf(' ');
        boolean ignoresSkipping = head.endsWith("?");
        return new Parameter(
                head.substring(space + 1, head.length() - (ignoresSkipping ? 1 : 0)),
                space < 0 ? Kind.NUMBER : Kind.valueOf(head.substring(0, space).toUpperCase(Locale.ROOT)),
                ignoresSkipping || equals >= 0,
                ignoresSkipping,
                equals < 0
                        ? null
                        : ((Expression.Literal) Parser.parse(declaration.substring(equals), Area.SHEET)).value());
    }

    /** Returns a single value as this parameter takes it. */
    Value convert(Value value, Days days) {
        return switch (kind) {
            case NUMBER -> value instanceof Value.Num ? value : Value.of(Convert.number(value, days));
            case TEXT -> Value.of(Convert.text(value));
            case LOGICAL -> Value.of(Convert.truth(value));
            case VALUE -> CellError.check(value);
            default -> value;
        };
    }
}
