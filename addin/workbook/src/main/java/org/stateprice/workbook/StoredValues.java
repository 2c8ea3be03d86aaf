package org.stateprice.workbook;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.file.CellValues;
import org.stateprice.workbook.file.Change;
import org.stateprice.worksheet.cell.Value;

/** The values that a file holds: a constant, or a formula's last result. */
public final class StoredValues {
    private StoredValues() {}

    public static Value read(Sheet sheet, int row, int column) {
        Row cells = sheet.getRow(row);
        return read(cells == null ? null : cells.getCell(column));
    }

    public static Value read(@Nullable Cell cell) {
        return CellValues.read(cell);
    }

    /** Stores a single value in a cell, keeping its formula and style. Text is stored as text, whatever it looks like. */
    public static void write(Sheet sheet, int row, int column, Value value) {
        CellValues.write(sheet, new Change(row, column, value, null));
    }
}
