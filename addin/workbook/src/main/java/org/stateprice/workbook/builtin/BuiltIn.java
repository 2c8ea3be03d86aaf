package org.stateprice.workbook.builtin;

import java.util.List;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.workbook.syntax.CannotEvaluate;
import org.stateprice.workbook.syntax.Expression;

/** One of Excel's functions. */
public sealed interface BuiltIn permits Strict, BuiltIn.Form {
    /** Calls the function. An error is a value like any other. */
    Operand call(List<Expression> arguments, Site site, Mode mode);

    /** A function that chooses which of its arguments to evaluate, such as IF. */
    record Form(String name, int fewest, int most, Body body) implements BuiltIn {
        /** What such a function does. */
        @FunctionalInterface
        interface Body {
            Operand evaluate(List<Expression> arguments, Site site, Mode mode);
        }

        @Override
        public Operand call(List<Expression> arguments, Site site, Mode mode) {
            if (arguments.size() < fewest || arguments.size() > most) {
                throw new CannotEvaluate(name + " cannot take " + arguments.size() + " arguments");
            }
            try {
                return body.evaluate(arguments, site, mode);
            } catch (CellError error) {
                return new Scalar(error.failureIn(name));
            }
        }
    }
}
