package org.stateprice.workbook.evaluation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.stateprice.workbook.model.Book;
import org.stateprice.workbook.model.Formula;
import org.stateprice.workbook.model.Worksheet;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Cells;
import org.stateprice.workbook.operand.Days;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.workbook.syntax.Area;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.workbook.syntax.Expression;
import org.stateprice.workbook.syntax.Parser;
import org.stateprice.worksheet.catalog.Calculator;
import org.stateprice.worksheet.catalog.Call;
import org.stateprice.worksheet.catalog.Catalog;
import org.stateprice.worksheet.catalog.Signature;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

/**
 * Evaluates each formula of a book at most once, when it is first needed. It belongs to one thread. A what-if table has
 * an engine for each of its cells, in which the inputs have other values.
 */
final class Engine {
    /** Formulas that were filled down as shared ones, and names, are parsed once while they are in use. */
    private static final int MOST_TREES = 4096;

    /** Makes the calls to our functions. It may throw {@link Pending}, to have the formula tried again later. */
    @FunctionalInterface
    interface Caller {
        Value call(Formula formula, Signature function, Call call);
    }

    /** A value put in a cell for the sake of a what-if table. */
    record Input(Worksheet sheet, Area cell, Value value) {}

    /** What all the engines of a book have in common. */
    record Setting(
            Book book,
            Calculator calculator,
            boolean takesExternalData,
            Days days,
            Map<String, Expression> trees,
            Map<String, Signature> functions) {
        Setting(Book book, Catalog catalog, Calculator calculator, boolean takesExternalData) {
            this(
                    book,
                    calculator,
                    takesExternalData,
                    new Days(book.dates()),
                    new HashMap<>(),
                    catalog.functions().stream().collect(Collectors.toMap(Signature::name, function -> function)));
        }

        /** Finds one of our functions by its name in capitals. */
        Optional<Signature> find(String name) {
            return Optional.ofNullable(functions.get(name));
        }

        Expression parse(String text) {
            if (trees.size() >= MOST_TREES) {
                trees.clear();
            }
            return trees.computeIfAbsent(text, absent -> Parser.parse(text, book.sheetSize()));
        }
    }

    final Setting setting;
    final Caller caller;
    private final List<Input> inputs;
    private final Map<Formula, Outcome> outcomes = new HashMap<>();

    /** The outcomes that do not depend on the inputs, which the engines of one table share. */
    private final Map<Formula, Outcome> unaffected;

    private final Map<Worksheet, Cells> views = new HashMap<>();
    private final Set<Formula> resized = new HashSet<>();
    private final Set<Formula> restless = new HashSet<>();

    /** That of the formula being evaluated. */
    private Outcome current = new Outcome();

    Engine(Setting setting, Caller caller) {
        this(setting, caller, List.of(), Map.of());
    }

    private Engine(Setting setting, Caller caller, List<Input> inputs, Map<Formula, Outcome> unaffected) {
        this.setting = setting;
        this.caller = caller;
        this.inputs = inputs;
        this.unaffected = unaffected;
    }

    /** Returns an engine for one cell of a what-if table. */
    Engine supposing(List<Input> supposed, Map<Formula, Outcome> shared) {
        if (!inputs.isEmpty()) {
            throw CannotEvaluate.unproven("a what-if table for the sake of another, or of itself");
        }
        return new Engine(
                setting, (formula, function, call) -> setting.calculator().calculate(call), supposed, shared);
    }

    List<Input> inputs() {
        return inputs;
    }

    Cells view(Worksheet sheet) {
        return views.computeIfAbsent(sheet, absent -> new SheetView(this, sheet));
    }

    Outcome current() {
        return current;
    }

    Outcome outcome(Formula formula) {
        Outcome shared = unaffected.get(formula);
        return shared != null ? shared : outcomes.computeIfAbsent(formula, absent -> new Outcome());
    }

    /**
     * Forgets every outcome if a dynamic array has changed its size, since the cells that it took or left may have been
     * read before.
     *
     * @param givesUp whether those that changed are not to be tried again
     * @return whether any had changed
     */
    boolean forgetIfResized(boolean givesUp) {
        if (resized.isEmpty()) {
            return false;
        }
        if (givesUp) {
            restless.addAll(resized);
        }
        resized.clear();
        outcomes.clear();
        return true;
    }

    /** Returns a formula's result for another's sake. */
    Operand resultOf(Formula formula) {
        Outcome outcome = settle(formula);
        current.varies |= outcome.varies;
        if (outcome.obstacle != null) {
            throw outcome.obstacle.seenThrough(formula.address());
        }
        return Objects.requireNonNull(outcome.result);
    }

    /** Gives a formula its result, or else its obstacle. */
    Outcome settle(Formula formula) {
        Outcome outcome = outcome(formula);
        if (outcome.isSettled()) {
            return outcome;
        }
        if (outcome.postponed) {
            throw Pending.onPostponed();
        }
        if (outcome.running) {
            throw new CannotEvaluate("there is a circular reference through " + formula.address());
        }
        Outcome outer = current;
        current = outcome;
        outcome.running = true;
        try {
            outcome.result = evaluate(formula);
        } catch (CannotEvaluate obstacle) {
            outcome.obstacle = obstacle;
        } catch (Pending later) {
            throw later;
        } catch (RuntimeException fault) {
            outcome.obstacle = new CannotEvaluate("a built-in function failed on its arguments");
        } catch (StackOverflowError tooDeep) {
            outcome.obstacle = new CannotEvaluate("its chain of references or names is too long, or has no end");
        } finally {
            outcome.running = false;
            current = outer;
        }
        if (!inputs.isEmpty() && !outcome.varies && outcome.result != null) {
            unaffected.put(formula, outcome);
        }
        return outcome;
    }

    private Operand evaluate(Formula formula) {
        if (formula.source() instanceof Formula.Unreadable unreadable) {
            throw new CannotEvaluate(unreadable.reason());
        }
        if (setting.book().roundsAsDisplayed() && formula.kind() != Formula.Kind.TYPED) {
            throw new CannotEvaluate(
                    "the workbook rounds its values as they are displayed, which StatePrice does not do");
        }
        if (formula.source() instanceof Formula.WhatIf table) {
            return new WhatIfTable(this, formula, table).values();
        }
        if (restless.contains(formula)) {
            throw new CannotEvaluate("the dynamic array's size changes each time it is calculated");
        }
        var written = (Formula.Written) formula.source();
        Expression expression = setting.parse(written.text());
        var interpreter = new Interpreter(
                this,
                formula,
                formula.area().top() - written.row(),
                formula.area().left() - written.column());
        try {
            Operand result = interpreter.result(expression);
            return formula.kind() == Formula.Kind.SPILL ? spilled(formula, result) : result;
        } catch (External external) {
            return new ExternalData(this, formula, interpreter).storedResult(expression, external);
        }
    }

    /** Gives a dynamic array the cells that its result needs, or else one cell with an error. */
    private Operand spilled(Formula formula, Operand result) {
        Area wanted = Area.sized(formula.area().top(), formula.area().left(), result.rows(), result.columns());
        boolean fits =
                setting.book().sheetSize().contains(wanted) && formula.sheet().hasRoom(formula, wanted);
        Area taken = fits ? wanted : Area.cell(wanted.top(), wanted.left());
        if (!taken.equals(formula.area())) {
            if (!inputs.isEmpty()) {
                throw CannotEvaluate.unproven("a what-if table whose inputs change the size of a dynamic array");
            }
            if (fits && result.size() > Grid.MOST_CELLS) {
                throw new CannotEvaluate("the dynamic array would fill over " + Grid.MOST_CELLS + " cells");
            }
            formula.sheet().resize(formula, taken);
            resized.add(formula);
        }
        return fits
                ? result
                : new Scalar(CellError.value("a result of " + result.rows() + " x " + result.columns()
                                + " has no room, for which " + CellError.SPILL)
                        .failure());
    }
}
