package org.stateprice.workbook.builtin;

import java.math.RoundingMode;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.worksheet.cell.ErrorCode;

/** Rounding, which Excel does on a number's first 15 decimal digits and not on its bits. */
final class Rounding {
    /** No double has a digit this far from the point. */
    private static final int FURTHEST_PLACE = 330;

    private Rounding() {}

    static void declare(Family table) {
        table.number("ROUND(number, digits)", a -> round(a.number(0), a.whole(1), RoundingMode.HALF_UP));
        table.number("ROUNDUP(number, digits)", a -> round(a.number(0), a.whole(1), RoundingMode.UP));
        table.number("ROUNDDOWN(number, digits)", a -> round(a.number(0), a.whole(1), RoundingMode.DOWN));
        table.number("TRUNC(number, digits=0)", a -> round(a.number(0), a.whole(1), RoundingMode.DOWN));
        table.unary("INT", x -> round(x, 0, RoundingMode.FLOOR));
        table.unary("EVEN", x -> toMultiple(x, 2, RoundingMode.UP));
        table.unary("ODD", x -> (x < 0 ? -1 : 1) * (toMultiple(Math.abs(x) + 1, 2, RoundingMode.UP) - 1));
        table.number("toolpak MROUND(number, multiple)", a -> {
            a.require(1, a.number(0) * a.number(1) >= 0, "of the same sign as number");
            return toMultiple(a.number(0), a.number(1), RoundingMode.HALF_UP);
        });
        table.number("CEILING(number, step)", a -> toMultiple(a.number(0), step(a), RoundingMode.CEILING));
        table.number("FLOOR(number, step)", a -> {
            a.require(1, a.number(1) != 0 || a.number(0) == 0, "other than 0", ErrorCode.DIV0);
            return toMultiple(a.number(0), step(a), RoundingMode.FLOOR);
        });
        table.number(
                "CEILING.MATH(number, step?=1, mode=0)",
                a -> bySize(a, a.number(2) == 0 ? RoundingMode.CEILING : RoundingMode.UP));
        table.number(
                "FLOOR.MATH(number, step?=1, mode=0)",
                a -> bySize(a, a.number(2) == 0 ? RoundingMode.FLOOR : RoundingMode.DOWN));
        table.number("CEILING.PRECISE|ISO.CEILING(number, step?=1)", a -> bySize(a, RoundingMode.CEILING));
        table.number("FLOOR.PRECISE(number, step?=1)", a -> bySize(a, RoundingMode.FLOOR));
    }

    static double round(double number, int digits, RoundingMode mode) {
        if (!Double.isFinite(number) || (digits >= 0 && number == Math.rint(number))) {
            return number;
        }
        return Convert.decimal(number)
                .setScale(Math.max(-FURTHEST_PLACE, Math.min(FURTHEST_PLACE, digits)), mode)
                .doubleValue();
    }

    private static double step(Arguments a) {
        return a.require(1, a.number(0) <= 0 || a.number(1) >= 0, "at least 0 when number is above 0");
    }

    private static double bySize(Arguments a, RoundingMode mode) {
        return toMultiple(a.number(0), Math.abs(a.number(1)), mode);
    }

    private static double toMultiple(double number, double step, RoundingMode mode) {
        return step == 0 ? 0 : round(number / step, 0, mode) * step;
    }
}
