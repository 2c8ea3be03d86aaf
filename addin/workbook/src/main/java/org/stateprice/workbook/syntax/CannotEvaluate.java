package org.stateprice.workbook.syntax;

/**
 * We cannot tell what a formula's value is. That is not a cell error: IFERROR must not catch it, and nothing that
 * depends on the formula can be fresh.
 */
public final class CannotEvaluate extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    /** The address of the formula at fault, or empty if it is the one being evaluated. */
    private final String origin;

    public CannotEvaluate(String reason) {
        this(reason, "");
    }

    private CannotEvaluate(String reason, String origin) {
        super(reason, null, false, false);
        this.reason = reason;
        this.origin = origin;
    }

    /** Refuses a case in which we have not shown that our value is Excel's. */
    public static CannotEvaluate unproven(String what) {
        return new CannotEvaluate("StatePrice does not evaluate " + what);
    }

    /** Returns this as the formulas that depend on that address meet it. */
    public CannotEvaluate seenThrough(String address) {
        return origin.isEmpty() ? new CannotEvaluate(reason, address) : this;
    }

    public String explanation() {
        return origin.isEmpty() ? reason : "it depends on " + origin + ", where " + reason;
    }
}
