package org.stateprice.worksheet.cell;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** An argument or a result. {@code toString} gives it as it would be typed in a formula, shortened if long. */
public sealed interface Value permits Value.Num, Value.Text, Value.Bool, Value.Failure, Value.Blank, Grid {
    /** Returns an empty cell, or an argument left out. */
    static Value blank() {
        return Blank.INSTANCE;
    }

    static Value of(double number) {
        return new Num(number);
    }

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(boolean truth) {
        return new Bool(truth);
    }

    /** Whether this looks empty: a blank, text of spaces alone, or a range of these. */
    default boolean isBlank() {
        return false;
    }

    /** Changes each cell of a range, or a single value itself. */
    default Value mapCells(UnaryOperator<Value> change) {
        return this instanceof Grid grid
                ? Grid.of(grid.rows(), grid.columns(), (row, column) -> change.apply(grid.at(row, column)))
                : change.apply(this);
    }

    /** Returns the cells of a range, row by row, or a single value as the only one. */
    default List<Value> cells() {
        return List.of(this);
    }

    /** Returns about how much memory this takes, for a cache. */
    default long bytes() {
        return this instanceof Text text ? 64 + 2L * text.value().length() : 28;
    }

    /** A number, or a date as its serial number. */
    record Num(double value) implements Value {
        /** Returns text that reads back as the same bits, alike in every locale and Java version. */
        @Override
        public String toString() {
            if (!Double.isFinite(value)) {
                return Double.toString(value);
            }
            BigDecimal rounded = BigDecimal.valueOf(value).stripTrailingZeros();
            // Java's own digits always read back, but beyond 15 of them they depend on its version.
            if (rounded.precision() > 15 || Math.abs(value) < Double.MIN_NORMAL) {
                var exact = new BigDecimal(value);
                rounded = exact.round(new MathContext(15));
                for (int digits = 16; rounded.doubleValue() != value; digits++) {
                    rounded = exact.round(new MathContext(digits));
                }
                rounded = rounded.stripTrailingZeros();
            }
            boolean plain = Math.abs(value) >= 1e-6 && Math.abs(value) < 1e15;
            return plain ? rounded.toPlainString() : rounded.toString();
        }
    }

    /** Text. */
    record Text(String value) implements Value {
        /** The most characters that a cell holds. */
        public static final int MAX_LENGTH = 32_767;

        private static final int MAX_SHOWN_LENGTH = 60;
        private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}]");

        /** Returns the text without surrounding spaces, including the non-breaking ones that web pages paste in. */
        public String stripped() {
            return value.replace('\u00a0', ' ')
                    .replace('\u202f', ' ')
                    .replace('\u200b', ' ')
                    .replace('\ufeff', ' ')
                    .strip();
        }

        @Override
        public boolean isBlank() {
            return stripped().isEmpty();
        }

        /** Quotes the text on one line, so that it cannot pass for anything else in a message or a log. */
        @Override
        public String toString() {
            String shown = value.length() > MAX_SHOWN_LENGTH ? value.substring(0, MAX_SHOWN_LENGTH) + "..." : value;
            return '"' + UNPRINTABLE.matcher(shown.replace("\"", "\"\"")).replaceAll(" ") + '"';
        }
    }

    /** TRUE or FALSE. */
    record Bool(boolean value) implements Value {
        @Override
        public String toString() {
            return value ? "TRUE" : "FALSE";
        }
    }

    /**
     * A cell error.
     *
     * @param cause why, in plain words; empty for an error that came from the host
     */
    record Failure(ErrorCode code, String cause) implements Value {
        @Override
        public String toString() {
            return code.toString();
        }
    }

    /** The type of {@link #blank}. */
    enum Blank implements Value {
        INSTANCE;

        @Override
        public boolean isBlank() {
            return true;
        }

        @Override
        public String toString() {
            return "";
        }
    }
}
