package org.stateprice.core.tranche;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.stateprice.core.cds.DefaultSwap;
import org.stateprice.core.cds.PremiumPeriod;
import org.stateprice.core.date.ModelTime;
import org.stateprice.core.numerics.Bounds;

/** When a tranche's running premium accrues and is paid. Instances are immutable. */
public final class PremiumSchedule {
    private static final double QUARTER = 0.25;
    private static final Bounds MATURITY = Bounds.above(0).atMost(100);

    private final List<Period> periods;
    private final double settlement;
    private final double rebate;

    private PremiumSchedule(List<Period> periods, double settlement, double rebate) {
        this.periods = periods;
        this.settlement = settlement;
        this.rebate = rebate;
    }

    /** Returns exact quarters, counted back from a maturity of up to 100 years. Any short period is the first. */
    public static PremiumSchedule quarterly(double maturity) {
        int count = Math.max(1, (int) Math.ceil(MATURITY.check("maturity", maturity) / QUARTER - 1e-9));
        List<Period> periods = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            double end = maturity - (count - i) * QUARTER;
            double length = i == 1 ? end : QUARTER;
            periods.add(new Period(end - length / 2, end, end, length, length / 2));
        }
        return new PremiumSchedule(periods, 0, 0);
    }

    /** Returns a standard contract's periods, accrued rebate and settlement. Its coupon plays no part. */
    public static PremiumSchedule of(DefaultSwap swap) {
        LocalDate today = swap.tradeDate();
        List<Period> periods = new ArrayList<>();
        for (PremiumPeriod period : swap.periods()) {
            double start = ModelTime.between(today, period.start().minusDays(1));
            double end = ModelTime.between(today, period.lastDay());
            double middle = (Math.max(0, start) + end) / 2;
            periods.add(new Period(
                    middle,
                    end,
                    ModelTime.between(today, period.payment()),
                    period.yearFraction(),
                    period.yearFraction() * (middle - start) / (end - start)));
        }
        return new PremiumSchedule(periods, ModelTime.between(today, swap.settlement()), swap.accruedYearFraction());
    }

    /** Returns the years until protection ends. */
    public double years() {
        return periods.get(periods.size() - 1).end();
    }

    List<Period> periods() {
        return periods;
    }

    /** Returns the time at which both legs are valued. */
    double settlement() {
        return settlement;
    }

    /** Returns the share of a year's premium that the seller hands back at settlement. */
    double rebate() {
        return rebate;
    }

    /**
     * One premium.
     *
     * @param middle when the period's losses are paid
     * @param accruedAtMiddle the share of a year's premium that is then owed on the notional that goes
     */
    record Period(double middle, double end, double payment, double yearFraction, double accruedAtMiddle) {}
}
