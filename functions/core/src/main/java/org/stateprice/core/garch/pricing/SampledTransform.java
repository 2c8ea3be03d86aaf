package org.stateprice.core.garch.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import org.stateprice.core.numerics.Complex;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.option.BlackScholes;
import org.stateprice.core.option.OptionType;

/**
 * The options of one expiry at every strike, from a {@link Spectrum} at evenly spaced frequencies (Lewis 2001). A price is
 * Black's plus the integral of the difference between the two transforms. That difference cancels the payoff's poles, so the
 * trapezoid rule converges exponentially. Its error is the difference in price at log strikes that are 2π / spacing away.
 *
 * <p>As in {@link UnitOption}, the forward is 1 and the option is the one that is out of the money.
 */
public final class SampledTransform {
    private static final int MAX_FREQUENCIES = 4096;

    /** The most frequencies times days, which is some seconds' work on a grid. */
    private static final int MAX_WORK = 4_000_000;

    private final double deviation;
    private final double spacing;
    private final List<Complex> terms = new ArrayList<>();
    private final int maxFrequencies;

    /**
     * Samples a transform until the rest is negligible.
     *
     * @param deviation the standard deviation of the log return in Black's model, which need only be near the true one
     * @param tolerance what the frequencies that are left out may add to a price, as a share of the deviation
     */
    public SampledTransform(
            DoubleFunction<Complex> transform, int days, double deviation, double spacing, double tolerance) {
        this.deviation = deviation;
        this.spacing = spacing;
        this.maxFrequencies = Math.min(MAX_FREQUENCIES, MAX_WORK / days);
        for (int node = 0; node < maxFrequencies; node++) {
            double u = node * spacing;
            Complex value = transform.apply(u);
            double poles = u * u + 0.25;
            double black = Math.exp(-poles * deviation * deviation / 2);
            terms.add(value.times(-1).plus(black).times((node == 0 ? 0.5 : 1) * spacing / (Math.PI * poles)));
            if (!(Math.sqrt(value.norm()) + black >= tolerance * deviation * u)) {
                break;
            }
        }
    }

    /** Returns the price, which the error can take below zero. */
    public double price(double strike) {
        return BlackScholes.black(strike >= 1 ? OptionType.CALL : OptionType.PUT, 1, strike, deviation)
                + sum(strike, terms::get);
    }

    double delta(double strike) {
        double black = strike >= 1 ? Normal.cdf(score(strike)) : -Normal.cdf(-score(strike));
        return black + sum(strike, node -> terms.get(node).times(new Complex(0.5, node * spacing)));
    }

    double gamma(double strike) {
        return Normal.density(score(strike)) / deviation
                - sum(strike, node -> terms.get(node).times(node * spacing * node * spacing + 0.25));
    }

    /** Returns the distance in log strike beyond which prices repeat those of the other wing. */
    double reach() {
        return Math.PI / spacing;
    }

    /** Whether sampling stopped at the limit of work. */
    boolean isCutShort() {
        return terms.size() == maxFrequencies;
    }

    int bytes() {
        return 40 * terms.size();
    }

    private double score(double strike) {
        return deviation / 2 - Math.log(strike) / deviation;
    }

    /** Sums the terms times √K exp(-iu ln K), by Horner's rule. */
    private double sum(double strike, IntFunction<Complex> terms) {
        Complex turn = new Complex(0, -spacing * Math.log(strike)).exp();
        double re = 0;
        double im = 0;
        for (int node = this.terms.size() - 1; node >= 0; node--) {
            Complex term = terms.apply(node);
            double next = re * turn.re() - im * turn.im() + term.re();
            im = re * turn.im() + im * turn.re() + term.im();
            re = next;
        }
        return Math.sqrt(strike) * re;
    }
}
