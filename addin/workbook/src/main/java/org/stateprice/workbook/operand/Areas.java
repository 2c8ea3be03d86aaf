package org.stateprice.workbook.operand;

import java.util.List;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/**
 * Several references: a union, or the same cells on a run of sheets. Totals go through its pieces; read as one
 * rectangle, it is #VALUE!.
 */
public record Areas(List<Reference> pieces, boolean throughSheets) implements Operand {
    @Override
    public int rows() {
        return 1;
    }

    @Override
    public int columns() {
        return 1;
    }

    @Override
    public int distinctRows() {
        return 1;
    }

    @Override
    public Value at(int row, int column) {
        return new Value.Failure(
                ErrorCode.VALUE, throughSheets ? "a range must lie on one sheet" : "a range must be one rectangle");
    }
}
