package org.stateprice.workbook.builtin;

import java.util.List;
import org.stateprice.workbook.operand.Array;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.Days;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.operand.Order;
import org.stateprice.workbook.operand.Scalar;
import org.stateprice.workbook.syntax.Expression.Sign;
import org.stateprice.workbook.syntax.Operator;
import org.stateprice.worksheet.cell.Value;

/** Excel's operators on values. Given arrays, they work element by element. */
public final class Operators {
    private Operators() {}

    public static Operand apply(Sign sign, Operand operand, Days days) {
        if (operand.isSingle()) {
            return new Scalar(apply(sign, operand.first(), days));
        }
        return Array.over(List.of(operand), (i, j) -> apply(sign, operand.at(i, j), days));
    }

    /**
     * Applies an operator.
     *
     * @param isLastStep whether this gives the formula its value, so that a sum that is only rounding becomes zero
     */
    public static Operand apply(Operator operator, Operand left, Operand right, boolean isLastStep, Days days) {
        if (left.isSingle() && right.isSingle()) {
            return new Scalar(apply(operator, left.first(), right.first(), isLastStep, days));
        }
        return Array.over(
                List.of(left, right),
                (i, j) -> apply(operator, left.stretched(i, j), right.stretched(i, j), isLastStep, days));
    }

    private static Value apply(Sign sign, Value value, Days days) {
        try {
            return switch (sign) {
                case MINUS -> Convert.result(-Convert.number(value, days));
                case PERCENT -> Convert.result(Convert.number(value, days) / 100);
                case PLUS, BRACKETS -> value;
            };
        } catch (CellError error) {
            return error.failure();
        }
    }

    private static Value apply(Operator operator, Value left, Value right, boolean isLastStep, Days days) {
        try {
            if (operator.isComparison()) {
                return Value.of(compare(operator, CellError.check(left), CellError.check(right)));
            }
            if (operator == Operator.JOIN) {
                return Convert.result(Convert.text(left) + Convert.text(right));
            }
            double a = Convert.number(left, days);
            double b = Convert.number(right, days);
            return Convert.result(
                    switch (operator) {
                        case ADD -> isLastStep ? Convert.lastSum(a, b) : a + b;
                        case SUBTRACT -> isLastStep ? Convert.lastSum(a, -b) : a - b;
                        case MULTIPLY -> a * b;
                        case DIVIDE -> divide(a, b);
                        default -> power(a, b);
                    });
        } catch (CellError error) {
            return error.failure();
        }
    }

    static boolean compare(Operator operator, Value left, Value right) {
        boolean asksEquality = operator == Operator.EQUAL || operator == Operator.NOT_EQUAL;
        if (asksEquality && (left instanceof Value.Text || right instanceof Value.Text)) {
            return Order.same(asText(left), asText(right)) == (operator == Operator.EQUAL);
        }
        return operator.holds(Order.loosely(left, right));
    }

    private static Value asText(Value value) {
        return value instanceof Value.Blank || Convert.isEmptyZero(value) ? Value.of(Convert.text(value)) : value;
    }

    static double divide(double a, double b) {
        if (b == 0) {
            throw CellError.div0("a division by zero");
        }
        return a / b;
    }

    static double power(double base, double exponent) {
        if (base == 0 && exponent <= 0) {
            throw exponent == 0 ? CellError.num("zero has no zeroth power") : CellError.div0("a division by zero");
        }
        if (base >= 0 || exponent == Math.rint(exponent)) {
            return Math.pow(base, exponent);
        }
        if (Math.abs(1 / exponent % 2) != 1) {
            throw CellError.num("a negative number has no power of " + Value.of(exponent));
        }
        return -Math.pow(-base, exponent);
    }
}
