package org.stateprice.workbook.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.operand.Array;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.worksheet.catalog.Calculator;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.cell.Value;

/** Works out the formulas of a book: all of them, with slow calls on every core, or those that a typed formula needs. */
public final class Evaluator {
    /**
     * Formulas are taken down each column of a block of this many rows. Neighbours in that order are usually
     * independent, so they can run side by side, while the items of one row's fit are near enough to share the cache.
     */
    private static final int BLOCK_ROWS = 64;

    /**
     * A formula that has had to wait this often is left to the end, with all that depends on it. A total over a long
     * column of slow cells would otherwise be added up afresh for each of them.
     */
    private static final int MOST_ATTEMPTS = 12;

    /** Dynamic arrays that still change their sizes after this many passes never settle. */
    private static final int MOST_PASSES = 20;

    /** These report the failures so far, and so come last. */
    private static final Pattern LAST = Pattern.compile("(?i)PRICING_(ERRORS|WHY\\(\\s*\\))");

    private record Waiting(Formula formula, Pending pending, int attempts) {}

    private final Book book;
    private final SlowCalls slowCalls;
    private final Engine engine;
    private final Deque<Waiting> waiting = new ArrayDeque<>();
    private final List<Formula> postponed = new ArrayList<>();
    private Runnable onEach = () -> {};
    private boolean spillsAreSettled;

    /**
     * Creates an evaluator.
     *
     * @param calculator answers the calls to the catalog's functions
     * @param takesExternalData whether the stored values of other add-ins' functions and of links are taken as data
     */
    public Evaluator(Book book, Catalog catalog, Calculator calculator, boolean takesExternalData) {
        this.book = book;
        this.slowCalls = new SlowCalls(calculator);
        this.engine = new Engine(new Engine.Setting(book, catalog, calculator, takesExternalData), slowCalls);
    }

    /** Works out every formula, and says so after each. */
    public void evaluateAll(Runnable afterEach) {
        DeepStack.run(() -> {
            settleSpills();
            onEach = afterEach;
            settle(book.formulas());
            // Only one that reports failures can have changed its size by now.
            for (int pass = 1; engine.forgetIfResized(pass >= MOST_PASSES); pass++) {
                onEach = () -> {};
                settle(book.formulas());
            }
            return book;
        });
    }

    /**
     * Evaluates a formula that is in no cell, as a dynamic array formula on the first sheet.
     *
     * @throws CannotEvaluate if there is no telling its value
     */
    public Operand evaluate(String text) {
        var formula =
                new Formula(book.sheets().get(0), Area.cell(0, 0), Formula.Kind.TYPED, new Formula.Written(text, 0, 0));
        Outcome outcome = DeepStack.run(() -> {
            settleSpills();
            return engine.settle(formula);
        });
        if (outcome.obstacle != null) {
            throw outcome.obstacle;
        }
        Operand result = Objects.requireNonNull(outcome.result);
        return Array.over(List.of(result), (row, column) -> SheetView.shown(formula, result, row, column));
    }

    /** Says why a formula has no value, once all have been evaluated. */
    public Optional<String> obstacle(Formula formula) {
        return Optional.ofNullable(engine.outcome(formula).obstacle).map(CannotEvaluate::explanation);
    }

    public boolean tookExternalData(Formula formula) {
        return engine.outcome(formula).tookExternalData;
    }

    /** Returns what a cell shows of a formula that has no obstacle. */
    public Value valueAt(Formula formula, int row, int column) {
        return SheetView.shown(formula, Objects.requireNonNull(engine.outcome(formula).result), row, column);
    }

    /** Settles which cells each dynamic array fills, before anything else reads them. */
    private void settleSpills() {
        if (spillsAreSettled) {
            return;
        }
        List<Formula> spills = book.formulas().stream()
                .filter(formula -> formula.kind() == Formula.Kind.SPILL && !comesLast(formula))
                .toList();
        int pass = 0;
        do {
            settle(spills);
        } while (engine.forgetIfResized(++pass >= MOST_PASSES));
        spillsAreSettled = true;
    }

    private void settle(List<Formula> formulas) {
        List<Formula> ordered = new ArrayList<>(formulas);
        ordered.sort(Comparator.<Formula>comparingInt(formula -> formula.sheet().index())
                .thenComparingInt(formula -> formula.area().top() / BLOCK_ROWS)
                .thenComparingInt(formula -> formula.area().left()));
        ordered.stream().filter(Evaluator::comesLast).forEach(this::postpone);
        slowCalls.start();
        try {
            for (Formula formula : ordered) {
                if (!engine.outcome(formula).postponed) {
                    attempt(formula, 1);
                    catchUp(BLOCK_ROWS);
                }
            }
            catchUp(0);
        } finally {
            slowCalls.stop();
        }
        postponed.forEach(formula -> engine.outcome(formula).postponed = false);
        postponed.sort(Comparator.comparing(Evaluator::comesLast));
        postponed.forEach(formula -> attempt(formula, 1));
        postponed.clear();
    }

    private static boolean comesLast(Formula formula) {
        return formula.mentions("PRICING_")
                && formula.source() instanceof Formula.Written written
                && LAST.matcher(written.text()).find();
    }

    private void attempt(Formula formula, int attempts) {
        try {
            engine.settle(formula);
            slowCalls.forget(formula);
            onEach.run();
        } catch (Pending pending) {
            if (attempts < MOST_ATTEMPTS && pending.isUnderWay()) {
                waiting.addLast(new Waiting(formula, pending, attempts));
            } else {
                postpone(formula);
            }
        }
    }

    private void postpone(Formula formula) {
        engine.outcome(formula).postponed = true;
        postponed.add(formula);
    }

    private void catchUp(int mostWaiting) {
        while (waiting.size() > mostWaiting) {
            Waiting oldest = waiting.removeFirst();
            oldest.pending().await();
            attempt(oldest.formula(), oldest.attempts() + 1);
        }
    }
}
