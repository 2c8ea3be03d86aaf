package org.stateprice.workbook.evaluation;

import org.jspecify.annotations.Nullable;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.workbook.syntax.CannotEvaluate;

/** How far a formula's evaluation has come, and what it gave. */
final class Outcome {
    boolean running;
    boolean postponed;

    /** Whether it used a what-if table's input or a random number, and so may differ in the table's next cell. */
    boolean varies;

    /** Whether it took the stored value of another add-in's function, or of a link. */
    boolean tookExternalData;

    /** A single value or an array, never a reference. */
    @Nullable
    Operand result;

    @Nullable
    CannotEvaluate obstacle;

    boolean isSettled() {
        return result != null || obstacle != null;
    }
}
