package org.stateprice.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.poi.ss.usermodel.Workbook;
import org.stateprice.workbook.evaluation.Evaluator;
import org.stateprice.workbook.file.BookReader;
import org.stateprice.workbook.file.Results;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.worksheet.catalog.Calculator;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.Value;

/** Recalculates every formula of a workbook, and stores the results in it. Nothing else in the workbook changes. */
public final class Recalculation {
    /** Hears how far a recalculation has come. */
    @FunctionalInterface
    public interface Progress {
        void update(int done, int total);
    }

    private Recalculation() {}

    public static Report run(Workbook workbook, Catalog catalog) {
        return run(workbook, catalog, catalog, (done, total) -> {});
    }

    public static Report run(Workbook workbook, Catalog catalog, Calculator calculator, Progress progress) {
        return run(workbook, catalog, calculator, progress, ExternalValues.REPORTED);
    }

    /**
     * Recalculates a workbook.
     *
     * @param calculator answers the calls to the catalog's functions; usually the catalog itself
     */
    public static Report run(
            Workbook workbook, Catalog catalog, Calculator calculator, Progress progress, ExternalValues external) {
        Book book = BookReader.read(workbook);
        var evaluator = new Evaluator(book, catalog, calculator, external == ExternalValues.DATA);
        var done = new AtomicInteger();
        evaluator.evaluateAll(
                () -> progress.update(done.incrementAndGet(), book.formulas().size()));

        List<Report.FailedCell> failed = new ArrayList<>();
        List<Report.StaleCell> stale = new ArrayList<>();
        int takenAsData = 0;
        for (Formula formula : book.formulas()) {
            Optional<String> obstacle = evaluator.obstacle(formula);
            if (obstacle.isPresent()) {
                stale.add(new Report.StaleCell(
                        formula.savedArea().on(formula.sheet().name()), obstacle.get()));
                continue;
            }
            takenAsData += evaluator.tookExternalData(formula) ? 1 : 0;
            Results.store(workbook, formula, (row, column) -> {
                Value value = evaluator.valueAt(formula, row, column);
                if (value instanceof Value.Failure failure) {
                    failed.add(new Report.FailedCell(
                            Area.cell(row, column).on(formula.sheet().name()), failure));
                }
                return value;
            });
        }
        return new Report(book.formulas().size(), failed, stale, takenAsData);
    }
}
