package org.stateprice.workbook.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.poi.hssf.record.PrecisionRecord;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.apache.poi.xssf.usermodel.XSSFTableColumn;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.model.Table;
import org.stateprice.workbook.model.Worksheet;
import org.stateprice.workbook.operand.Cells.Visibility;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** Makes the model of one of POI's workbooks, which it does not change. */
public final class BookReader {
    private static final String FILTER_NAME = "_FilterDatabase";
    private static final Formula.Source ROUNDED = new Formula.Unreadable(
            "the workbook rounds its values as they are displayed, which StatePrice does not do");

    private final Book book;
    private final boolean roundsAsDisplayed;

    private BookReader(Workbook workbook) {

        boolean from1904;
        if (workbook instanceof XSSFWorkbook xml) {
            from1904 = xml.isDate1904();
            roundsAsDisplayed = xml.getCTWorkbook().isSetCalcPr()
                    && !xml.getCTWorkbook().getCalcPr().getFullPrecision();
        } else {
            var binary = ((HSSFWorkbook) workbook).getInternalWorkbook();
            from1904 = binary.isUsing1904DateWindowing();
            roundsAsDisplayed = binary.findFirstRecordBySid(PrecisionRecord.sid) instanceof PrecisionRecord precision
                    && !precision.getFullPrecision();
        }
        var size = workbook.getSpreadsheetVersion();
        this.book = new Book(
                from1904 ? DateSystem.EXCEL_1904 : DateSystem.EXCEL_1900,
                Area.sized(0, 0, size.getMaxRows(), size.getMaxColumns()));
    }

    public static Book read(Workbook workbook) {
        var reader = new BookReader(workbook);
        workbook.getAllNames().forEach(reader::define);
        workbook.forEach(reader::readSheet);
        if (workbook instanceof XSSFWorkbook xml) {
            LinkedValues.read(xml, reader.book);
        }
        return reader.book;
    }

    private void define(Name name) {
        // Excel lists macros, add-in functions and newer functions among the names.
        if (name.isFunctionName() || name.getNameName().matches("(?i)_xl(l|fn|udf|pm)\\..*")) {
            return;
        }
        String formula;
        try {
            formula = Objects.requireNonNullElse(name.getRefersToFormula(), "");
        } catch (RuntimeException unreadable) {
            formula = "";
        }
        if (!formula.isEmpty()) {
            book.define(
                    name.getNameName().replaceFirst("^_xlnm\\.", ""),
                    name.getSheetIndex(),
                    CellValues.unescaped(formula));
        }
    }

    private void readSheet(Sheet source) {
        Worksheet sheet = book.addSheet(source.getSheetName());
        Map<Long, Formula.Written> shared = new HashMap<>();
        List<Integer> hidden = new ArrayList<>();
        for (Row row : source) {
            if (row.getZeroHeight()) {
                hidden.add(row.getRowNum());
            }
            row.forEach(cell -> readCell(cell, sheet, shared));
        }
        source.getMergedRegions().forEach(merged -> sheet.closeToSpills(area(merged)));
        if (source instanceof XSSFSheet xml) {
            xml.getTables().forEach(table -> book.add(table(table, sheet)));
        }
        if (!hidden.isEmpty()) {
            List<Area> filters = source instanceof XSSFSheet xml ? filtersInUse(xml) : List.of();
            boolean mayFilter = source instanceof XSSFSheet xml
                    ? !filters.isEmpty()
                            || (xml.getCTWorksheet().isSetSheetPr()
                                    && xml.getCTWorksheet().getSheetPr().getFilterMode())
                    : book.definition(FILTER_NAME, sheet.index()).isPresent();
            for (int row : hidden) {
                boolean isFiltered = filters.stream().anyMatch(filter -> filter.contains(row, filter.left()));
                sheet.hide(
                        row,
                        isFiltered
                                ? Visibility.FILTERED
                                : mayFilter ? Visibility.HIDDEN_OR_FILTERED : Visibility.HIDDEN);
            }
        }
    }

    private void readCell(Cell cell, Worksheet sheet, Map<Long, Formula.Written> shared) {
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        Value value = CellValues.read(cell);
        if (!(value instanceof Value.Blank)) {
            sheet.store(row, column, value);
        }
        if (sheet.formulaAt(row, column) != null) {
            return;
        }
        Area own = Area.cell(row, column);
        if (cell instanceof XSSFCell xssf) {
            CTCell xml = xssf.getCTCell();
            CTCellFormula formula = xml.getF();
            if (formula != null) {
                readFormula(xml, formula, sheet, own, shared);
            } else if (value instanceof Value.Failure
                    && (xml.isSetVm() || ErrorCode.ofText(xml.getV()).isEmpty())) {
                sheet.place(new Formula(
                        sheet,
                        own,
                        Formula.Kind.PLAIN,
                        new Formula.Unreadable(
                                "the cell holds a linked data type, a picture or one of Excel's newest errors")));
            }
        } else if (cell.getCellType() == CellType.FORMULA) {
            boolean isArray = cell.isPartOfArrayFormulaGroup();
            add(
                    sheet,
                    isArray ? area(cell.getArrayFormulaRange()) : own,
                    isArray ? Formula.Kind.ARRAY : Formula.Kind.PLAIN,
                    binarySource(cell));
        }
    }

    /** Reads the XML itself: POI's accessors search every array formula for each cell, and re-parse shared formulas. */
    private void readFormula(
            CTCell cell, CTCellFormula xml, Worksheet sheet, Area own, Map<Long, Formula.Written> shared) {
        var written = new Formula.Written(CellValues.unescaped(xml.getStringValue()), own.top(), own.left());
        int type = xml.getT().intValue();
        if (type == STCellFormulaType.INT_NORMAL) {
            add(sheet, own, Formula.Kind.PLAIN, written);
        } else if (type == STCellFormulaType.INT_SHARED) {
            if (!written.text().isEmpty()) {
                shared.putIfAbsent(xml.getSi(), written);
            }
            add(
                    sheet,
                    own,
                    Formula.Kind.PLAIN,
                    written.text().isEmpty() ? shared.getOrDefault(xml.getSi(), written) : written);
        } else {
            Area area = xml.isSetRef() ? area(CellRangeAddress.valueOf(xml.getRef())) : own;
            if (type == STCellFormulaType.INT_ARRAY) {
                add(sheet, area, cell.isSetCm() ? Formula.Kind.SPILL : Formula.Kind.ARRAY, written);
            } else {
                add(sheet, area, Formula.Kind.ARRAY, whatIf(xml, area));
            }
        }
    }

    private static Formula.Source whatIf(CTCellFormula xml, Area area) {
        if (xml.getDel1()
                || xml.getDel2()
                || !xml.isSetR1()
                || (xml.getDt2D() && !xml.isSetR2())
                || area.top() == 0
                || area.left() == 0) {
            return new Formula.Unreadable("the what-if data table has lost an input cell");
        }
        Optional<Area> first = Optional.of(area(CellRangeAddress.valueOf(xml.getR1())));
        if (xml.getDt2D()) {
            return new Formula.WhatIf(first, Optional.of(area(CellRangeAddress.valueOf(xml.getR2()))));
        }
        return xml.getDtr() ? new Formula.WhatIf(first, Optional.empty()) : new Formula.WhatIf(Optional.empty(), first);
    }

    private static Formula.Source binarySource(Cell cell) {
        try {
            return new Formula.Written(cell.getCellFormula(), cell.getRowIndex(), cell.getColumnIndex());
        } catch (RuntimeException unreadable) {
            return new Formula.Unreadable(
                    "the formula cannot be read from an .xls file, as a what-if data table cannot; save it as .xlsx");
        }
    }

    private void add(Worksheet sheet, Area area, Formula.Kind kind, Formula.Source source) {
        book.add(new Formula(sheet, area, kind, roundsAsDisplayed ? ROUNDED : source));
    }

    private static Table table(XSSFTable table, Worksheet sheet) {
        return new Table(
                Objects.requireNonNullElse(table.getDisplayName(), table.getName()),
                sheet,
                area(CellRangeAddress.valueOf(table.getCTTable().getRef())),
                table.getHeaderRowCount(),
                table.getTotalsRowCount(),
                table.getColumns().stream()
                        .map(XSSFTableColumn::getName)
                        .map(CellValues::unescaped)
                        .toList());
    }

    /** Returns the ranges of the sheet's and its tables' filters that have a condition set. */
    private static List<Area> filtersInUse(XSSFSheet sheet) {
        return Stream.concat(
                        Stream.ofNullable(sheet.getCTWorksheet().getAutoFilter()),
                        sheet.getTables().stream()
                                .flatMap(table ->
                                        Stream.ofNullable(table.getCTTable().getAutoFilter())))
                .filter(BookReader::hasCondition)
                .map(filter -> area(CellRangeAddress.valueOf(filter.getRef())))
                .toList();
    }

    /** POI's small set of schemas has no class for a filter's columns, so this looks at the bare XML. */
    private static boolean hasCondition(CTAutoFilter filter) {
        try (var cursor = filter.newCursor()) {
            for (boolean found = cursor.toFirstChild(); found; found = cursor.toNextSibling()) {
                if (cursor.getName().getLocalPart().equals("filterColumn") && cursor.toFirstChild()) {
                    return true;
                }
            }
            return false;
        }
    }

    private static Area area(CellRangeAddress range) {
        return new Area(range.getFirstRow(), range.getFirstColumn(), range.getLastRow(), range.getLastColumn());
    }
}
