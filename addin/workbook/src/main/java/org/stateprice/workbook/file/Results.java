package org.stateprice.workbook.file;

import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** Stores a formula's results in the workbook that it came from. */
public final class Results {
    private Results() {}

    /** Stores the value of each of a formula's cells. A dynamic array also gets its new range, and empties what it left. */
    public static void store(Workbook workbook, Formula formula, Grid.Cells values) {
        Sheet sheet = workbook.getSheetAt(formula.sheet().index());
        Area area = formula.area();
        area.forEach((row, column) -> {
            Value value = values.at(row, column);
            CellValues.write(sheet, row, column, value);
            // This marks a stored #VALUE! as #SPILL! or #CALC!, which it may no longer be.
            if (sheet.getRow(row).getCell(column) instanceof XSSFCell cell
                    && cell.getCTCell().isSetVm()
                    && !isNewError(value)) {
                cell.getCTCell().unsetVm();
            }
        });
        if (!area.equals(formula.savedArea())) {
            ((XSSFCell) sheet.getRow(area.top()).getCell(area.left()))
                    .getCTCell()
                    .getF()
                    .setRef(area.toString());
            formula.savedArea().forEach((row, column) -> {
                if (formula.sheet().formulaAt(row, column) == null) {
                    CellValues.write(sheet, row, column, Value.blank());
                }
            });
        }
    }

    private static boolean isNewError(Value value) {
        return value instanceof Value.Failure failure
                && (failure.cause().endsWith(CellError.SPILL) || failure.cause().endsWith(CellError.CALC));
    }
}
