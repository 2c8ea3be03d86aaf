package org.stateprice.core.structural.lelandtoft;

import java.util.stream.DoubleStream;
import org.stateprice.core.credit.FirstPassage;
import org.stateprice.core.numerics.Decay;
import org.stateprice.core.numerics.Lagrange;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Quadrature;

/**
 * The two claims that make up Leland and Toft's (1996) debt, each averaged over maturities from 0 to that of new debt.
 * Distance and drift are those of {@link FirstPassage}, and drift² + 2 rate must not be negative.
 */
record DebtClaims(double drift, double rate, double maturity) {
    /**
     * Below this, k√maturity is too small to divide by, and a difference quotient is integrated instead.
     * Here the quotient would lose three digits, and the error of the rule, of order h⁴ / 100, is about as small.
     */
    private static final double SMALL_SPAN = 2e-3;

    /**
     * The closed form of the annuity divides its rounding, about 1e-16, by rate × min(1, rate × maturity). Down to this
     * divisor it keeps 11 digits, and below it the annuity is found in another way.
     */
    private static final double SMALL_DIVISOR = 1e-5;

    /**
     * Up to this maturity that way is to extrapolate from higher rates at the same drift, which keeps about ten digits. Beyond it the
     * annuity is integrated, at twenty times the cost.
     */
    private static final double MAX_EXTRAPOLATED = 50;

    /** Those rates are this many multiples of one, whose product with the maturity is the second figure. */
    private static final int HIGHER_RATES = 8;

    private static final double DISCOUNT_STEP = 0.08;

    private static final double TOLERANCE = 1e-12;

    /** A value, and its derivative in the distance. */
    record Claim(double value, double slope) {
        static final Claim NOTHING = new Claim(0, 0);
    }

    /**
     * The claims at one distance.
     *
     * @param recovery 1 paid at default, if that comes before maturity: the paper's J
     * @param annuity 1 a year until default or maturity
     */
    record Values(Claim recovery, Claim annuity) {}

    /** Values the claims. The annuity is the dearer one, and is left at nothing unless asked for. */
    Values at(double distance, boolean withAnnuity) {
        var passage = new FirstPassage(distance, drift);
        double k = Math.sqrt(Math.max(0, drift * drift + 2 * rate));
        double root = Math.sqrt(maturity);
        double gaussian = passage.gaussian(maturity, rate);
        double up = passage.passageTerm(maturity, k, rate, gaussian);
        double down = passage.passageTerm(maturity, -k, rate, gaussian);
        var dollar = new Claim(
                up + down,
                FirstPassage.gap(k, drift, rate) * up + FirstPassage.gap(-k, drift, rate) * down - 2 * gaussian / root);
        // E[τ exp(-rate τ); τ ≤ maturity] / distance.
        double meanTime =
                k * root > SMALL_SPAN ? (down - up) / k : gaussian * root * millsFall(distance / root, k * root);
        var recovery = new Claim(
                dollar.value() - distance * meanTime / maturity,
                dollar.slope() - (meanTime - distance * (drift * meanTime + dollar.value())) / maturity);
        return new Values(recovery, withAnnuity ? annuity(passage, dollar, recovery) : Claim.NOTHING);
    }

    /** Returns (mills(x - h) - mills(x + h)) / h for a small h, by the two-point Gauss rule. */
    private static double millsFall(double x, double h) {
        return Normal.scaledLoss(x - h / Math.sqrt(3)) + Normal.scaledLoss(x + h / Math.sqrt(3));
    }

    private Claim annuity(FirstPassage passage, Claim dollar, Claim recovery) {
        if (Math.abs(rate) * Math.min(1, Math.abs(rate) * maturity) < SMALL_DIVISOR) {
            return maturity <= MAX_EXTRAPOLATED ? extrapolatedAnnuity(passage.distance()) : integratedAnnuity(passage);
        }
        Claim binary = survival(passage, rate);
        double years = rate * maturity;
        return new Claim(
                (1 - recovery.value() - (1 - binary.value() - dollar.value()) / years) / rate,
                ((binary.slope() + dollar.slope()) / years - recovery.slope()) / rate);
    }

    /** The claim to 1 at maturity if there has been no default. */
    private Claim survival(FirstPassage passage, double discountRate) {
        double distance = passage.distance();
        double root = Math.sqrt(maturity);
        double gaussian = passage.gaussian(maturity, discountRate);
        double ahead = (distance + drift * maturity) / root;
        double mirrored = (distance - drift * maturity) / root;
        double free =
                ahead < 0 ? gaussian * Normal.mills(-ahead) : Math.exp(-discountRate * maturity) * Normal.cdf(ahead);
        double reflected = mirrored > 0
                ? gaussian * Normal.mills(mirrored)
                : Math.exp(-2 * drift * distance - discountRate * maturity) * Normal.cdf(-mirrored);
        return new Claim(free - reflected, 2 * (gaussian / root + drift * reflected));
    }

    private Claim extrapolatedAnnuity(double distance) {
        double[] weights = Lagrange.weights(HIGHER_RATES, rate * maturity / DISCOUNT_STEP - 1);
        double value = 0;
        double slope = 0;
        for (int i = 0; i < weights.length; i++) {
            Claim higher = new DebtClaims(drift, (i + 1) * DISCOUNT_STEP / maturity, maturity)
                    .at(distance, true)
                    .annuity();
            value += weights[i] * higher.value();
            slope += weights[i] * higher.slope();
        }
        return new Claim(value, slope);
    }

    /** The annuity as the expectation of what it has paid by default or maturity, which never divides by the rate. */
    private Claim integratedAnnuity(FirstPassage passage) {
        double distance = passage.distance();
        double[] breaks = logTimeBreaks(distance);
        double perDistance = Quadrature.integrate(s -> paidDensity(passage, Math.exp(s)), TOLERANCE, breaks);
        double pull = Quadrature.integrate(
                s -> paidDensity(passage, Math.exp(s)) * distance * (distance * Math.exp(-s) + drift),
                TOLERANCE,
                breaks);
        Claim survival = survival(passage, 0);
        double paidInFull = survival.slope() == 0 && survival.value() == 0 ? 0 : paidBy(maturity);
        return new Claim(
                distance * perDistance + paidInFull * survival.value(),
                perDistance - pull + paidInFull * survival.slope());
    }

    /** What is paid by t, times the density of ln τ, over the distance. */
    private double paidDensity(FirstPassage passage, double t) {
        double gaussian = passage.gaussian(t, 0);
        return gaussian < 1e-250 ? 0 : paidBy(t) * gaussian / Math.sqrt(t);
    }

    /** Returns the integral of (1 - s / maturity) exp(-rate s) from 0 to t. */
    private double paidBy(double t) {
        double z = rate * t;
        double level = Decay.mean(z);
        // Below 0.01 the first term that the series leaves out, z⁶ / 5760, is lost in rounding.
        double ramp = Math.abs(z) < 1e-2
                ? 1 / 2.0 - z * (1 / 3.0 - z * (1 / 8.0 - z * (1 / 30.0 - z * (1 / 144.0 - z / 840))))
                : (level - Math.exp(-z)) / z;
        return t * (level - ramp * t / maturity);
    }

    /** Covers all times at which default is not negligible, and brackets the peak that a strong drift makes. */
    private double[] logTimeBreaks(double distance) {
        double end = Math.log(maturity);
        double pace = Math.max(Math.abs(drift), 1 / Math.sqrt(maturity));
        // Before this the barrier is over 20 standard deviations away, and the drift has covered under a quarter of the
        // way.
        double earliest = Math.min(distance * distance / 400, distance / (4 * pace));
        // What is paid by then is of order t, so times below e^-70 of the time scale add nothing.
        double start = Math.min(end - 1, Math.max(Math.log(earliest), -2 * Math.log(pace) - 70));
        double peak = Math.log(distance / pace);
        // In log time the peak has a standard deviation of 1 / √(distance × pace), and this spans eight.
        double width = Math.min(4, 8 / Math.sqrt(distance * pace));
        return DoubleStream.of(start, peak - width, peak, peak + width, -2 * Math.log(pace), end)
                .filter(s -> s >= start && s <= end)
                .sorted()
                .distinct()
                .toArray();
    }
}
