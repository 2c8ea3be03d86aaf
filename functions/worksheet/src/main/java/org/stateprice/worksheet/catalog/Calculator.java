package org.stateprice.worksheet.catalog;

import org.stateprice.worksheet.cell.Value;

/** Answers calls, from any number of threads. A failure is a cell error, never an exception. */
@FunctionalInterface
public interface Calculator {
    Value calculate(Call call);

    /** Answers a call that no cell makes, such as one half typed in the Function Wizard. Its failure is not logged. */
    default Value preview(Call call) {
        return calculate(call);
    }
}
