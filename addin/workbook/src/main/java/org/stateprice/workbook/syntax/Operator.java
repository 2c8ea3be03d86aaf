package org.stateprice.workbook.syntax;

import org.jspecify.annotations.Nullable;

/** An operator between two operands. */
public enum Operator {
    // A symbol comes before any that is its start.
    NOT_EQUAL("<>", 1),
    AT_MOST("<=", 1),
    AT_LEAST(">=", 1),
    EQUAL("=", 1),
    LESS("<", 1),
    GREATER(">", 1),
    JOIN("&", 2),
    ADD("+", 3),
    SUBTRACT("-", 3),
    MULTIPLY("*", 4),
    DIVIDE("/", 4),
    POWER("^", 5);

    private static final Operator[] ALL = values();

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    /** Returns the operator that stands at a position of the text, if there is one. */
    public static @Nullable Operator at(String text, int position) {
        for (Operator operator : ALL) {
            if (text.startsWith(operator.symbol, position)) {
                return operator;
            }
        }
        return null;
    }

    public String symbol() {
        return symbol;
    }

    int precedence() {
        return precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    /** Whether this comparison holds, given the sign of left less right. */
    public boolean holds(int order) {
        return switch (this) {
            case EQUAL -> order == 0;
            case NOT_EQUAL -> order != 0;
            case LESS -> order < 0;
            case AT_MOST -> order <= 0;
            case GREATER -> order > 0;
            case AT_LEAST -> order >= 0;
            default -> throw new IllegalStateException(symbol + " is no comparison");
        };
    }
}
