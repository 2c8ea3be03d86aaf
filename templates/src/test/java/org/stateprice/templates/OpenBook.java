package org.stateprice.templates;

import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.stateprice.workbook.Recalculation;
import org.stateprice.workbook.StoredValues;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.cell.Value;

/** A workbook in a user's hands. A cell is given by its name or its full address. */
public record OpenBook(Workbook workbook) {
    public Cell cell(String where) {
        var at = new CellReference(
                where.contains("!") ? where : workbook.getName(where).getRefersToFormula());
        return CellUtil.getCell(CellUtil.getRow(at.getRow(), workbook.getSheet(at.getSheetName())), at.getCol());
    }

    public void recalculate() {
        Recalculation.run(workbook, StatePrice.catalog());
    }

    public Value value(String where) {
        return StoredValues.read(cell(where));
    }

    public double number(String where) {
        return ((Value.Num) value(where)).value();
    }

    /** Returns the first screen's status line. */
    public String status() {
        return workbook.getSheetAt(0).getRow(2).getCell(0).getStringCellValue();
    }
}
