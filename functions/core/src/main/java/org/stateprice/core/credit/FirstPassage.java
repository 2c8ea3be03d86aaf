package org.stateprice.core.credit;

import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Quadrature;

/**
 * The time τ at which distance + drift × t + W(t) first reaches 0. For a firm, distance is ln(assets / barrier) / vol
 * and drift is (expected return - payout) / vol - vol / 2.
 */
public record FirstPassage(double distance, double drift) {
    public static double drift(double expectedReturn, double payout, double vol) {
        return (expectedReturn - payout) / vol - vol / 2;
    }

    /** Returns k - drift, where k² = drift² + 2 rate, without cancellation. */
    public static double gap(double k, double drift, double rate) {
        return k * drift > 0 ? 2 * rate / (k + drift) : k - drift;
    }

    /** Returns P(τ ≤ t). */
    double probability(double t) {
        return Math.min(1, dollarInDefault(t, 0));
    }

    /** Returns E[exp(-rate τ); τ ≤ t], the value of 1 paid at the passage. */
    double dollarInDefault(double t, double rate) {
        double square = drift * drift + 2 * rate;
        if (square < 0) {
            return Math.exp(-rate * t) * probability(t)
                    + rate * Quadrature.integrate(s -> Math.exp(-rate * s) * probability(s), 1e-12, 0, t);
        }
        double k = Math.sqrt(square);
        double gaussian = gaussian(t, rate);
        return passageTerm(t, k, rate, gaussian) + passageTerm(t, -k, rate, gaussian);
    }

    /** Returns exp(-rate t) φ((distance + drift t) / √t), the factor that all the closed forms share. */
    public double gaussian(double t, double rate) {
        return Math.exp(Normal.logDensity((distance + drift * t) / Math.sqrt(t)) - rate * t);
    }

    /** Returns exp(distance (k - drift)) Φ(-(distance + kt) / √t), where k² = drift² + 2 rate, without overflow. */
    public double passageTerm(double t, double k, double rate, double gaussian) {
        double x = (distance + k * t) / Math.sqrt(t);
        return x > 0
                ? gaussian * Normal.mills(x)
                : Math.exp(distance * gap(k, drift, rate)) - gaussian * Normal.mills(-x);
    }

    /** Returns the integral of {@link #dollarInDefault} over horizons up to t, which is t times it less E[τ exp(-rate τ); τ ≤ t]. */
    double integralOfDollar(double t, double rate) {
        double k = Math.sqrt(drift * drift + 2 * rate);
        // The two terms nearly cancel at a small k, and a negative rate can leave none.
        if (!(k * Math.sqrt(t) > 1e-3)) {
            return Survival.integral(horizon -> dollarInDefault(horizon, rate), t);
        }
        double gaussian = gaussian(t, rate);
        return (t + distance / k) * passageTerm(t, k, rate, gaussian)
                + (t - distance / k) * passageTerm(t, -k, rate, gaussian);
    }
}
