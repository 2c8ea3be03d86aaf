package org.stateprice.workbook.builtin;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Searches for a rate of return. Where flows have several, which one Excel finds depends on its steps, so these are the
 * steps that reproduce its stored results to the last digits. Each returns only a root that it has confirmed.
 */
final class RateSearch {
    private static final double FIRST_STEP = -0.001;
    private static final double SECANT_TOLERANCE = 1e-7;
    private static final double HALVING_TOLERANCE = 1e-8;
    private static final int MOST_STEPS = 200;

    private RateSearch() {}

    /** Follows secants from a start, as IRR and RATE do. */
    static OptionalDouble bySecants(DoubleUnaryOperator f, double start) {
        double previous = start;
        double atPrevious = f.applyAsDouble(previous);
        double x = start + FIRST_STEP;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(x); step++) {
            double value = f.applyAsDouble(x);
            boolean isSettled = Math.abs(x - previous) < SECANT_TOLERANCE && Math.abs(value) < SECANT_TOLERANCE;
            // With large amounts, rounding keeps the value from ever being that small.
            if (isSettled || value == atPrevious || Math.abs(x - previous) <= 4 * Math.ulp(x)) {
                boolean crosses = Math.signum(f.applyAsDouble(x - SECANT_TOLERANCE))
                                * Math.signum(f.applyAsDouble(x + SECANT_TOLERANCE))
                        < 0;
                return crosses ? OptionalDouble.of(x) : OptionalDouble.empty();
            }
            double next = x - value * (x - previous) / (value - atPrevious);
            previous = x;
            atPrevious = value;
            x = next;
        }
        return OptionalDouble.empty();
    }

    /** Finds the root of a function that changes sign just once above zero. */
    static OptionalDouble onlyPositiveRoot(DoubleUnaryOperator f) {
        for (double low = 0x1p-30; low < 0x1p30; low *= 2) {
            if (Math.signum(f.applyAsDouble(low)) * Math.signum(f.applyAsDouble(2 * low)) <= 0) {
                return OptionalDouble.of(
                        new BrentSolver(1e-15, 0, 0).solve(10 * MOST_STEPS, f::applyAsDouble, low, 2 * low));
            }
        }
        return OptionalDouble.empty();
    }

    /**
     * Halves an interval in which the sign changes, as XIRR does, to about eight decimals.
     *
     * @param scale the sum of the sizes of the terms of f
     */
    static OptionalDouble byHalving(DoubleUnaryOperator f, DoubleUnaryOperator scale, double from, double to) {
        double low = from;
        double high = to;
        boolean endsPositive = f.applyAsDouble(high) > 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            double middle = (low + high) / 2;
            double value = f.applyAsDouble(middle);
            if (high - low < HALVING_TOLERANCE * (1 + 2 * Math.abs(middle))
                    && Math.abs(value) < HALVING_TOLERANCE * scale.applyAsDouble(middle)) {
                return OptionalDouble.of(middle);
            }
            if (value > 0 == endsPositive) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return OptionalDouble.empty();
    }

    /** Counts the changes of sign, which by Descartes' rule is the most rates that flows in this order can have. */
    static long signChanges(double... flows) {
        double[] signs = DoubleStream.of(flows)
                .map(Math::signum)
                .filter(sign -> Math.abs(sign) > 0)
                .toArray();
        return IntStream.range(1, signs.length)
                .filter(i -> signs[i] != signs[i - 1])
                .count();
    }
}
