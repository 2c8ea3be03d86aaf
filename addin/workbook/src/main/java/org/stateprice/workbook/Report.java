package org.stateprice.workbook;

import java.util.List;
import org.stateprice.worksheet.cell.Value;

/**
 * What a recalculation found, in sheet, row and column order.
 *
 * @param formulas how many formulas the workbook has
 * @param takenAsData how many of them took stored values from outside as data
 */
public record Report(int formulas, List<FailedCell> failed, List<StaleCell> stale, int takenAsData) {
    /** A cell that now holds an error. */
    public record FailedCell(String address, Value.Failure error) {}

    /** A formula that could not be evaluated, and so still holds its stored value. */
    public record StaleCell(String address, String reason) {}

    public boolean isClean() {
        return failed.isEmpty() && stale.isEmpty();
    }
}
