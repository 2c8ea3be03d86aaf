package org.stateprice.workbook.syntax;

import java.util.Optional;
import java.util.regex.Pattern;

/** A rectangle of cells. Its bounds count from zero, and are all inside it. */
public record Area(int top, int left, int bottom, int right) {
    /** The whole of a sheet, in any file but an .xls. */
    public static final Area SHEET = new Area(0, 0, 1_048_575, 16_383);

    private static final int LETTERS = 26;
    private static final Pattern PLAIN_SHEET_NAME =
            Pattern.compile("(?![A-Za-z]{1,3}\\d+$|[RrCc]\\d*$)[\\p{L}_][\\p{L}\\d_.]*");

    /** Does something with one cell. */
    @FunctionalInterface
    public interface Visitor {
        void visit(int row, int column);
    }

    public static Area cell(int row, int column) {
        return new Area(row, column, row, column);
    }

    public static Area sized(int top, int left, int rows, int columns) {
        return new Area(top, left, top + rows - 1, left + columns - 1);
    }

    /** Returns the area with these opposite corners, in any order. */
    public static Area between(int row, int column, int otherRow, int otherColumn) {
        return new Area(
                Math.min(row, otherRow),
                Math.min(column, otherColumn),
                Math.max(row, otherRow),
                Math.max(column, otherColumn));
    }

    public int rows() {
        return bottom - top + 1;
    }

    public int columns() {
        return right - left + 1;
    }

    public boolean isCell() {
        return top == bottom && left == right;
    }

    public boolean contains(int row, int column) {
        return row >= top && row <= bottom && column >= left && column <= right;
    }

    public boolean contains(Area other) {
        return contains(other.top, other.left) && contains(other.bottom, other.right);
    }

    public Optional<Area> overlap(Area other) {
        var common = new Area(
                Math.max(top, other.top),
                Math.max(left, other.left),
                Math.min(bottom, other.bottom),
                Math.min(right, other.right));
        return common.rows() > 0 && common.columns() > 0 ? Optional.of(common) : Optional.empty();
    }

    /** Returns the least area that holds both. */
    public Area span(Area other) {
        return new Area(
                Math.min(top, other.top),
                Math.min(left, other.left),
                Math.max(bottom, other.bottom),
                Math.max(right, other.right));
    }

    /** Visits the cells row by row. */
    public void forEach(Visitor visitor) {
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                visitor.visit(row, column);
            }
        }
    }

    /** Returns the address on a sheet, such as {@code 'My data'!A1:B2}, on one line. */
    public String on(String sheet) {
        return quoted(sheet.replaceAll("\\p{Cc}", " ")) + "!" + this;
    }

    /** Returns a sheet's name as a formula spells it. */
    public static String quoted(String sheet) {
        return PLAIN_SHEET_NAME.matcher(sheet).matches() ? sheet : "'" + sheet.replace("'", "''") + "'";
    }

    public static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    @Override
    public String toString() {
        String first = letters(left) + (top + 1);
        return isCell() ? first : first + ":" + letters(right) + (bottom + 1);
    }
}
