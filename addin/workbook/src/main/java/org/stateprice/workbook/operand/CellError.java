package org.stateprice.workbook.operand;

import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** Ends an operator or a built-in function with a cell error. */
public final class CellError extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Files store Excel's two newest errors as #VALUE!, and so do we. Their causes tell them apart. */
    public static final String SPILL = "Excel shows #SPILL!";

    public static final String CALC = "Excel shows #CALC!";

    private final ErrorCode code;
    private final String reason;
    private final boolean isPassedOn;

    private CellError(ErrorCode code, String reason, boolean isPassedOn) {
        super(reason, null, false, false);
        this.code = code;
        this.reason = reason;
        this.isPassedOn = isPassedOn;
    }

    public CellError(ErrorCode code, String reason) {
        this(code, reason, false);
    }

    /** Returns a value unless it is an error, which it passes on with its cause. */
    public static Value check(Value value) {
        if (value instanceof Value.Failure failure) {
            throw new CellError(failure.code(), failure.cause(), true);
        }
        return value;
    }

    public static CellError value(String reason) {
        return new CellError(ErrorCode.VALUE, reason);
    }

    public static CellError num(String reason) {
        return new CellError(ErrorCode.NUM, reason);
    }

    public static CellError na(String reason) {
        return new CellError(ErrorCode.NA, reason);
    }

    public static CellError ref(String reason) {
        return new CellError(ErrorCode.REF, reason);
    }

    public static CellError div0(String reason) {
        return new CellError(ErrorCode.DIV0, reason);
    }

    public static CellError empty() {
        return value("the result is an empty array, for which " + CALC);
    }

    public Value.Failure failure() {
        return new Value.Failure(code, reason);
    }

    /** Returns the error, with the name of the function if that is where it began. */
    public Value.Failure failureIn(String function) {
        return isPassedOn ? failure() : new Value.Failure(code, function + ": " + reason);
    }
}
