package org.stateprice.workbook.builtin;

import java.math.RoundingMode;

/** An asset's depreciation in one period. */
final class Depreciation {
    private static final int MONTHS = 12;

    private Depreciation() {}

    static void declare(Family table) {
        table.number("SLN(cost, salvage, life)", a -> Operators.divide(a.number(0) - a.number(1), a.number(2)));
        table.number("SYD(cost, salvage, life, period)", a -> {
            double life = a.positive(2);
            return (a.number(0) - a.nonNegative(1)) * (life - period(a, life) + 1) * 2 / (life * (life + 1));
        });
        table.number("DDB(cost, salvage, life, period, factor=2)", a -> {
            double rate = Math.min(1, a.positive(4) / a.positive(2));
            double before = a.nonNegative(0) * Math.pow(1 - rate, Math.max(0, period(a, a.number(2)) - 1));
            return Math.max(0, Math.min(before * rate, before - a.nonNegative(1)));
        });
        table.number("DB(cost, salvage, life, period, months=12)", Depreciation::fixedDeclining);
    }

    private static double period(Arguments a, double last) {
        return a.require(3, a.number(3) > 0 && a.number(3) <= last, "above 0 and within the life");
    }

    private static double fixedDeclining(Arguments a) {
        double cost = a.nonNegative(0);
        double life = a.positive(2);
        int months = (int) a.require(4, a.whole(4) >= 1 && a.whole(4) <= MONTHS, "from 1 to 12");
        double period = period(a, life + (months < MONTHS ? 1 : 0));
        a.provenOnlyIf(period == Math.rint(period) && life == Math.rint(life), "of fractions of periods");
        if (cost == 0) {
            return 0;
        }
        double rate = Rounding.round(1 - Math.pow(a.nonNegative(1) / cost, 1 / life), 3, RoundingMode.HALF_UP);
        double first = cost * rate * months / MONTHS;
        if (period == 1) {
            return first;
        }
        return (cost - first)
                * Math.pow(1 - rate, period - 2)
                * rate
                * (period > life ? (double) (MONTHS - months) / MONTHS : 1);
    }
}
