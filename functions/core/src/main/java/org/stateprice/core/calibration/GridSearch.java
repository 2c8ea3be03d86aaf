package org.stateprice.core.calibration;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.QuoteSearch;
import org.stateprice.core.numerics.Roots;

/**
 * Finds the parameter at which a costly price meets a quote, in a few trials. A cheap price that is much like it, such as
 * the bond's without its options, gives the first guess and the first slope, and secant steps finish.
 *
 * @param trials the parameters at which to scan the cheap price, which falls as the parameter rises
 * @param accuracy relative to the parameter
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record GridSearch(DoubleUnaryOperator costly, DoubleUnaryOperator cheap, double[] trials, double accuracy) {
    private static final double BUMP = 1e-3;
    private static final int MAX_STEPS = 10;

    /**
     * Returns nothing unless the steps settle where the price falls. Only a scan can then tell if there is a solution.
     *
     * @param start where to begin if the cheap price cannot meet the quote, as when puts are worth much
     */
    OptionalDouble solve(double quote, double start) {
        return unlessRefused(() ->
                secantFrom(QuoteSearch.falling(cheap, trials).solve(quote, 1e-9).orElse(start), quote));
    }

    /** Does the same from the parameter at which the cheap price is known to meet the quote. */
    OptionalDouble from(double guess, double quote) {
        return unlessRefused(() -> secantFrom(guess, quote));
    }

    private static OptionalDouble unlessRefused(Supplier<OptionalDouble> search) {
        try {
            return search.get();
        } catch (PricingException refused) {
            return OptionalDouble.empty();
        }
    }

    private OptionalDouble secantFrom(double guess, double quote) {
        double low = Arrays.stream(trials).min().orElseThrow();
        double high = Arrays.stream(trials).max().orElseThrow();
        double x = guess;
        double slope = (cheap.applyAsDouble(x) - cheap.applyAsDouble(x * (1 - BUMP))) / (x * BUMP);
        double miss = costly.applyAsDouble(x) - quote;
        // The nearest parameters known to give too high and too low a price.
        double below = Double.NaN;
        double above = Double.NaN;
        double lastStep = x;
        for (int steps = 0; steps < MAX_STEPS && slope < 0; steps++) {
            below = miss > 0 ? x : below;
            above = miss < 0 ? x : above;
            double step = -miss / slope;
            // A secant misses by about the product of its last two steps, so the end of this one need not be priced.
            if (Math.abs(step * lastStep) <= accuracy * x * x) {
                return OptionalDouble.of(Math.max(low, Math.min(high, x + step)));
            }
            double next = Math.max(Math.max(low, x / 4), Math.min(Math.min(high, 4 * x), x + step));
            if (next <= below || next >= above || (steps > 0 && x + step < low)) {
                break;
            }
            double nextMiss = costly.applyAsDouble(next) - quote;
            slope = (nextMiss - miss) / (next - x);
            lastStep = next - x;
            x = next;
            miss = nextMiss;
        }
        return below < above
                ? Roots.between(trial -> costly.applyAsDouble(trial) - quote, below, above, accuracy * above)
                : OptionalDouble.empty();
    }
}
