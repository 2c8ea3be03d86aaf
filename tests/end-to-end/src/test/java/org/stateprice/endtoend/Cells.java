package org.stateprice.endtoend;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.stateprice.workbook.SavedFormulas;
import org.stateprice.workbook.StoredValues;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.Value;

/** Reads and compares the stored results of formulas. */
final class Cells {
    /** Calc saves 15 digits, and rounds its own sums and differences in its own way. */
    private static final double RELATIVE_TOLERANCE = 1e-9;

    private static final double ABSOLUTE_TOLERANCE = 1e-10;

    private static final Catalog CATALOG = StatePrice.catalog();

    private Cells() {}

    /** Enters a formula as Excel would save it. */
    static void arrayFormula(Sheet sheet, CellRangeAddress range, String formula) {
        sheet.setArrayFormula(SavedFormulas.spell(formula, CATALOG), range);
    }

    /** Enters an ordinary formula likewise. */
    static void formula(Sheet sheet, String address, String formula) {
        var place = new CellReference(address);
        CellUtil.getCell(CellUtil.getRow(place.getRow(), sheet), place.getCol())
                .setCellFormula(SavedFormulas.spell(formula, CATALOG));
    }

    static Map<String, Value> results(Workbook workbook) {
        Map<String, Value> results = new LinkedHashMap<>();
        formulaCells(workbook)
                .forEach(cell -> results.put(new CellReference(cell).formatAsString(), StoredValues.read(cell)));
        return results;
    }

    /** Replaces every stored result, so that a host that skips a formula is found out. */
    static Workbook withWrongResults(Workbook workbook) {
        for (Cell cell : formulaCells(workbook)) {
            StoredValues.write(cell.getSheet(), cell.getRowIndex(), cell.getColumnIndex(), Value.of(-987.654));
        }
        return workbook;
    }

    static void assertAlike(Map<String, Value> actual, Map<String, Value> expected) {
        assertThat(expected.entrySet().stream()
                        .filter(cell -> !alike(actual.get(cell.getKey()), cell.getValue()))
                        .map(cell -> cell.getKey() + " is " + actual.get(cell.getKey()) + ", not " + cell.getValue())
                        .limit(10))
                .isEmpty();
    }

    private static boolean alike(Value actual, Value expected) {
        if (actual instanceof Value.Num a && expected instanceof Value.Num e) {
            return Math.abs(a.value() - e.value()) <= RELATIVE_TOLERANCE * Math.abs(e.value()) + ABSOLUTE_TOLERANCE;
        }
        if (actual instanceof Value.Num number && expected instanceof Value.Bool truth) {
            return number.value() == (truth.value() ? 1 : 0);
        }
        return expected.equals(actual) || (actual != null && actual.isBlank() && expected.isBlank());
    }

    private static List<Cell> formulaCells(Workbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        cells.removeIf(cell -> cell.getCellType() != CellType.FORMULA);
        return cells;
    }
}
