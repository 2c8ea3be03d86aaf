package org.stateprice.core.curve;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;

/**
 * A curve through given zero rates. Discount factors are log-linear between them, so the forward rate is a step
 * function: the first zero rate up to the first maturity, and the last step's rate beyond the last.
 */
public final class TabulatedCurve implements Curve {
    /** Where each step of the forward rate starts. The first starts at 0. */
    private final double[] starts;

    private final double[] logDiscounts;
    private final double[] forwards;

    /** Creates the curve from parallel lists in any order. A rate at maturity 0 fixes no discount factor, and is unused. */
    public TabulatedCurve(double[] maturities, double[] zeroRates) {
        int[] order = order(maturities, zeroRates);
        starts = new double[order.length];
        logDiscounts = new double[order.length];
        forwards = new double[order.length];
        for (int step = 0; step < order.length; step++) {
            double end = maturities[order[step]];
            double logDiscount = -zeroRates[order[step]] * end;
            if (end == starts[step]) {
                throw new PricingException("curve must have one rate for each maturity, but has two at %s", end);
            }
            forwards[step] = (logDiscounts[step] - logDiscount) / (end - starts[step]);
            if (step + 1 < order.length) {
                starts[step + 1] = end;
                logDiscounts[step + 1] = logDiscount;
            }
        }
    }

    private static int[] order(double[] maturities, double[] zeroRates) {
        if (maturities.length != zeroRates.length) {
            throw new PricingException(
                    "curve must have a rate for each of its %s maturities, but has %s",
                    maturities.length, zeroRates.length);
        }
        for (int i = 0; i < maturities.length; i++) {
            Bounds.NON_NEGATIVE.check("maturity in curve", maturities[i]);
            Bounds.RATE.check("rate in curve", zeroRates[i]);
        }
        int[] order = IntStream.range(0, maturities.length)
                .filter(i -> maturities[i] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> maturities[i]))
                .mapToInt(i -> i)
                .toArray();
        if (order.length == 0) {
            throw new PricingException("curve must have a maturity above 0, but has none");
        }
        return order;
    }

    @Override
    public double zero(double t) {
        return t == 0 ? forwards[0] : -logDiscount(t) / t;
    }

    @Override
    public double forward(double t) {
        return forwards[step(t)];
    }

    @Override
    public double logDiscount(double t) {
        int step = step(t);
        return logDiscounts[step] - forwards[step] * (t - starts[step]);
    }

    @Override
    public double[] knots() {
        return Arrays.copyOfRange(starts, 1, starts.length);
    }

    private int step(double t) {
        int found = Arrays.binarySearch(starts, t);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TabulatedCurve that
                && Arrays.equals(starts, that.starts)
                && Arrays.equals(forwards, that.forwards);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(starts) + Arrays.hashCode(forwards);
    }
}
