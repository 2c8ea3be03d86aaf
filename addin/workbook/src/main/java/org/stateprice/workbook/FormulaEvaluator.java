package org.stateprice.workbook;

import java.nio.file.Path;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.stateprice.workbook.evaluation.Evaluator;
import org.stateprice.workbook.file.PoiDocument;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.worksheet.catalog.Calculator;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.CellException;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/** Evaluates formulas that are in no cell, against a workbook's first sheet. The workbook is not changed. */
public final class FormulaEvaluator {
    private final Book book;
    private final Evaluator evaluator;

    /**
     * Creates an evaluator. A formula in the workbook is calculated afresh when it is first referred to.
     *
     * @param calculator answers the calls to the catalog's functions; usually the catalog itself
     */
    public FormulaEvaluator(Workbook workbook, Catalog catalog, Calculator calculator) {
        this(new PoiDocument(workbook).book(), catalog, calculator, ExternalValues.REPORTED);
    }

    private FormulaEvaluator(Book book, Catalog catalog, Calculator calculator, ExternalValues external) {
        this.book = book;
        this.evaluator = new Evaluator(book, catalog, calculator, external == ExternalValues.DATA);
    }

    /** Creates an evaluator over an empty sheet, without loading POI. */
    public static FormulaEvaluator of(Catalog catalog) {
        return new FormulaEvaluator(Book.empty(), catalog, catalog, ExternalValues.REPORTED);
    }

    /** Creates an evaluator over a workbook or a CSV file. */
    public static FormulaEvaluator of(Path file, Catalog catalog, ExternalValues external) throws WorkbookException {
        return new FormulaEvaluator(WorkbookFiles.read(file), catalog, catalog, external);
    }

    public static Workbook emptyWorkbook() {
        var workbook = new XSSFWorkbook();
        workbook.createSheet("Sheet1");
        return workbook;
    }

    /** Evaluates a formula, with or without its "=", as an array formula. One that cannot be evaluated is #NAME?. */
    public Value evaluate(String text) {
        try {
            Operand result = evaluator.evaluate(text);
            return result.isSingle() ? result.first() : Grid.of(shownRows(result), result.columns(), result::at);
        } catch (CannotEvaluate obstacle) {
            return new Value.Failure(ErrorCode.NAME, obstacle.explanation());
        } catch (CellException tooLarge) {
            return tooLarge.failure();
        }
    }

    /** Returns how many of the workbook's formulas have so far taken stored values from outside as data. */
    public long takenAsData() {
        return book.formulas().stream().filter(evaluator::tookExternalData).count();
    }

    /** Of a whole column, the rows below the data are all alike, and one is shown. */
    private static int shownRows(Operand result) {
        return result.rows() < Grid.WHOLE_COLUMN_ROWS ? result.rows() : Math.max(2, result.distinctRows());
    }
}
