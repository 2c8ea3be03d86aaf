package org.stateprice.core.cds;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.function.DoubleUnaryOperator;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.numerics.Quadrature;

/** The legs of a swap from the density of default, integrated one day at a time. */
record DirectLegs(double defaults, double annuity) {
    static DirectLegs of(DefaultSwap swap, Curve curve, DoubleUnaryOperator density) {
        double defaults = 0;
        double premiums = 0;
        double alive = 1;
        for (PremiumPeriod period : swap.periods()) {
            double eve = days(swap, period.start()) - 1;
            for (double day = Math.max(0, eve); day < days(swap, period.lastDay()); day++) {
                double[] ends = {day / 365, (day + 1) / 365};
                DoubleUnaryOperator paid = t -> density.applyAsDouble(t) * curve.discount(t);
                alive -= Quadrature.integrate(density, 1e-12, ends);
                defaults += Quadrature.integrate(paid, 1e-12, ends);
                premiums += Quadrature.integrate(t -> paid.applyAsDouble(t) * (365 * t - eve + 0.5) / 360, 1e-12, ends);
            }
            premiums += period.days() / 360.0 * alive * curve.discount(days(swap, period.payment()) / 365);
        }
        double discount = curve.discount(days(swap, swap.settlement()) / 365);
        return new DirectLegs(defaults / discount, premiums / discount - swap.accruedDays() / 360.0);
    }

    private static double days(DefaultSwap swap, LocalDate date) {
        return (double) ChronoUnit.DAYS.between(swap.tradeDate(), date);
    }
}
