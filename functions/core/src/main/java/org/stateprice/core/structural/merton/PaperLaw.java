package org.stateprice.core.structural.merton;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.LogMath;
import org.stateprice.core.numerics.Quadrature;

/**
 * The closed form of Borland, Evnine and Pochart (2004, eqs. 16 and 18 to 23). It takes the assets to be a function of
 * the final noise w = σΩ alone: their Lamperti transform is w - (α/2)(a + bw + cw²)/(1 + dw). Equity is the call on
 * them, and debt is the rest of the assets.
 */
final class PaperLaw implements AssetLaw {
    private static final double TOLERANCE = 1e-12;

    /** The put is the difference of two numbers near 1, so a smaller one is rounding error. */
    private static final double ROUNDING = 1e-13;

    private static final double SCALE_BUMP = 1e-4;

    /** The integral runs over asinh t. Beyond the last of these breaks its integrand is a pure exponential. */
    private static final double[] BREAKS = {-40, -6, -2, 0, 2, 3, 6, 40};

    /** Caps the integrand where it would overflow. An equity that large is refused. */
    private static final double MAX_LOG = 300;

    private final AssetModel model;
    private final StudentNoise noise;

    PaperLaw(AssetModel model) {
        this.model = model;
        this.noise = new StudentNoise(model.q());
    }

    @Override
    public double timeValue(double leverage, double scale) {
        if (model.alpha() == 0) {
            return scale * noise.excess(Math.abs(leverage - 1) / scale);
        }
        double timeValue = new Payoff(leverage, scale).value() - Math.max(1 - leverage, 0);
        return leverage < 1 && Math.abs(timeValue) < ROUNDING ? 0 : timeValue;
    }

    @Override
    public double debt(double leverage, double scale) {
        return Math.max(0, Math.min(leverage, 1) - timeValue(leverage, scale));
    }

    @Override
    public double defaultProbability(double leverage, double scale) {
        var payoff = new Payoff(leverage, scale);
        return Math.min(1, noise.above(-payoff.from) + noise.above(payoff.to));
    }

    @Override
    public double survival(double leverage, double scale) {
        var payoff = new Payoff(leverage, scale);
        return noise.above(payoff.from) - noise.above(payoff.to);
    }

    @Override
    public double delta(double leverage, double scale) {
        double vega = (timeValue(leverage, scale * (1 + SCALE_BUMP)) - timeValue(leverage, scale * (1 - SCALE_BUMP)))
                / (2 * SCALE_BUMP);
        return equity(leverage, scale) + leverage * survival(leverage, scale) - (1 - model.alpha()) * vega;
    }

    @Override
    public double mostScale() {
        return Mesh.MAX_SCALE;
    }

    @Override
    public double resolution() {
        return 1e4 * ROUNDING;
    }

    @Override
    public void check(double leverage, double scale) {
        double timeValue = timeValue(leverage, scale);
        if (timeValue == Double.POSITIVE_INFINITY) {
            throw new PricingException(
                    "method paper gives an infinite equity at q = %s and alpha = %s; use method exact",
                    model.q(), model.alpha());
        }
        if (timeValue < 0) {
            throw new PricingException(
                    "method paper values this debt above the riskless bond, at %s times its value; use method exact",
                    1 - timeValue / leverage);
        }
        if (!(timeValue < Math.min(leverage, 1))) {
            throw new PricingException("method paper values this equity above the assets; use method exact");
        }
    }

    /** The payoff of equity as a function of the standardised noise t = w / scale. It is positive from one root to the other. */
    private final class Payoff {
        private final double alpha = model.alpha();
        private final double scale;
        private final double logLeverage;
        private final double a;
        private final double b;
        private final double c;
        private final double d;
        private final double from;
        private final double to;

        Payoff(double leverage, double scale) {
            this.scale = scale;
            this.logLeverage = Math.log(leverage);
            double q = model.q();
            double gamma = scale * scale / (2 - q);
            double g0 = gamma * (3 - q) / (2 * (9 - 5 * q));
            double g1 = gamma * (3 - q) / 4;
            double g2 = 1 / (9 - 5 * q);
            double qh = (q - 1) / (2 * (2 - q));
            double eta = 1 - alpha;
            // At α = 0 these terms have no weight, and their pole is no boundary.
            double common = q == 1 || alpha == 0 ? 0 : g2 * (q - 1) / (qh + eta * eta * g1);
            a = g0 * (q - 1) + 2 * g1;
            c = common * qh;
            d = common * eta;
            b = a * d - eta * g1;

            double strike = model.lamperti(logLeverage);
            double square = d - alpha / 2 * c;
            double linear = 1 - strike * d - alpha / 2 * b;
            double constant = -strike - alpha / 2 * a;
            double root = Math.sqrt(linear * linear - 4 * square * constant);
            double lower = linear > 0 ? -2 * constant / (linear + root) : (root - linear) / (2 * square);
            boolean pays = Double.isFinite(lower) && 1 + d * lower >= -ROUNDING;
            from = pays ? lower / scale : Double.POSITIVE_INFINITY;
            to = pays && square < 0 ? (lower - root / square) / scale : Double.POSITIVE_INFINITY;
        }

        double value() {
            if (from == Double.POSITIVE_INFINITY) {
                return 0;
            }
            double decay = noise.degreesOfFreedom() - 1 / (1 - alpha);
            boolean unbounded = to == Double.POSITIVE_INFINITY && model.q() > 1;
            if (unbounded && decay <= 0) {
                return Double.POSITIVE_INFINITY;
            }
            double first = FastMath.asinh(from);
            double last = FastMath.asinh(to);
            double[] breaks = Arrays.stream(BREAKS)
                    .map(s -> Math.max(first, Math.min(last, s)))
                    .toArray();
            double tail = unbounded ? integrand(breaks[breaks.length - 1]) / decay : 0;
            return Quadrature.integrate(this::integrand, TOLERANCE, breaks) + tail;
        }

        private double integrand(double s) {
            double growth = Math.exp(s);
            double t = (growth - 1 / growth) / 2;
            double w = scale * t;
            double x = w - alpha / 2 * (a + w * (b + w * c)) / (1 + d * w);
            double log = alpha == 1 ? x : LogMath.log1p((1 - alpha) * x) / (1 - alpha);
            if (!(log > logLeverage && growth < Double.MAX_VALUE)) {
                return 0;
            }
            return -LogMath.expm1(logLeverage - log)
                    * Math.exp(Math.min(MAX_LOG, log + noise.logDensity(t)))
                    * (growth - t);
        }
    }
}
