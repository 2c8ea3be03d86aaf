package org.stateprice.core.garch;

import static org.stateprice.core.garch.Likelihood.CONSTANT;
import static org.stateprice.core.garch.Likelihood.DECAY;
import static org.stateprice.core.garch.Likelihood.LEVERAGE;
import static org.stateprice.core.garch.Likelihood.PREMIUM;
import static org.stateprice.core.garch.Likelihood.REACTION;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.stateprice.core.PricingException;
import org.stateprice.core.garch.Likelihood.Point;
import org.stateprice.core.garch.Likelihood.Products;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Parallel;

/**
 * A quasi-maximum likelihood fit to daily returns. The likelihood is the normal one, whose estimates are consistent for
 * other shocks too, and the standard errors are the robust ones of Bollerslev and Wooldridge (1992).
 *
 * @param model the fitted model, with normal shocks
 * @param estimates the estimated parameters, by the names of the model's components
 * @param filter the variances and shocks under the fitted model
 */
public record GarchFit(GarchModel model, Map<String, Estimate> estimates, double logLikelihood, GarchFilter filter) {
    public static final int FEWEST_RETURNS = 100;

    /** The decay, reaction and leverage to climb from. Short histories can have several peaks. */
    private static final double[][] STARTS = {
        {0.88, 0.25, 0.18}, {0.5, 0.4, 0}, {0.96, 0.14, -0.07}, {0.7, 0.17, 0.48},
    };

    /** A climb that found no peak counts against the fit if it ended this far above the best peak. */
    private static final double CLEARLY_HIGHER = 0.01;

    /** Below this the variance ignores the returns, and the leverage has no meaning. */
    private static final double LEAST_REACTION = 1e-4;

    /** Stock indices have a leverage near 1 in NGARCH and near 3 in Heston-Nandi, in units of a shock. */
    private static final double RUNAWAY_LEVERAGE = 10;

    public GarchFit {
        estimates = Collections.unmodifiableMap(new LinkedHashMap<>(estimates));
    }

    /** A model to fit. */
    public enum Family {
        /** {@link Ngarch}, with Duan's risk premium. */
        NGARCH,
        /** The same with a constant variance. */
        INDEPENDENT,
        HESTON_NANDI
    }

    /** An estimate. If it rests on its bound of zero, the standard error is only a guide. */
    public record Estimate(double value, double standardError) {}

    /**
     * Fits a model. The variance recursion starts from the sample variance.
     *
     * @param returns daily decimals, oldest first
     * @param rate the annual risk-free rate
     * @throws PricingException if the returns are not plausible, or the likelihood has no clear peak
     */
    public static GarchFit of(double[] returns, double rate, Family family) {
        return of(returns, rate, family, Daily.DAYS_A_YEAR);
    }

    /** Fits a model to returns of any frequency. Unless that is 252 a year, the model is {@link Periodic}. */
    public static GarchFit of(double[] returns, double rate, Family family, double periodsPerYear) {
        Bounds.RATE.check("rate", rate);
        Periodic.checkFrequency(periodsPerYear);
        DailyReturns.check(returns, FEWEST_RETURNS, periodsPerYear);
        try {
            return estimate(returns, rate, family, periodsPerYear);
        } catch (NoFit failure) {
            throw new PricingException(
                    "the fit did not converge: %s", DailyReturns.flaw(returns).orElse(failure.reason()));
        }
    }

    private static GarchFit estimate(double[] returns, double rate, Family family, double periodsPerYear) {
        double variance = DailyReturns.startingVariance(returns);
        double sd = Math.sqrt(variance);
        double dailyRate = rate / periodsPerYear;
        var likelihood = new Likelihood(returns, dailyRate, sd, family);
        int[] estimated = family == Family.INDEPENDENT
                ? new int[] {CONSTANT, PREMIUM}
                : new int[] {CONSTANT, DECAY, REACTION, LEVERAGE, PREMIUM};
        Point peak = highestPeak(likelihood, estimated, family, (DailyReturns.mean(returns) - dailyRate) / sd);
        Estimate[] found = inModelTerms(peak.parameters, robustCovariance(likelihood, estimated, peak));

        boolean hestonNandi = family == Family.HESTON_NANDI;
        double[] units = hestonNandi
                ? new double[] {variance, 1, variance, 1 / sd, 1 / sd}
                : new double[] {variance, 1, 1, 1, 1};
        List<String> names = hestonNandi
                ? List.of("omega", "beta", "alpha", "gamma", "lambda")
                : List.of("b0", "b1", "b2", "b3", "lambda");
        double[] values = new double[Likelihood.PARAMETERS];
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        for (int i : estimated) {
            values[i] = units[i] * found[i].value();
            estimates.put(names.get(i), new Estimate(values[i], units[i] * found[i].standardError()));
        }
        GarchModel model = Periodic.of(model(family, values), periodsPerYear);
        return new GarchFit(model, estimates, peak.value, new GarchFilter(returns, rate, model, variance));
    }

    /**
     * Returns the annualised long-run volatility.
     *
     * @throws PricingException if the model has no long-run variance
     */
    public double annualVol() {
        if (!(model.persistence() < 1 && model.varianceIntercept() > 0)) {
            throw new PricingException(
                    "the fitted model has no long-run variance: that needs a persistence below 1 and a constant above 0,"
                            + " but they are %s and %s; GARCH_FORECAST gives the volatility over a horizon",
                    model.persistence(), model.varianceIntercept());
        }
        return Math.sqrt(model.periodsPerYear() * model.longRunVariance());
    }

    /** Returns the bounds on which the estimates rest, such as "omega = 0". The likelihood would rise beyond them. */
    public List<String> constraints() {
        return Stream.of("b0", "b1", "omega", "beta")
                .filter(name ->
                        estimates.containsKey(name) && estimates.get(name).value() == 0)
                .map(name -> name + " = 0")
                .toList();
    }

    /**
     * Returns the skewed variance gamma with the skewness and excess kurtosis of the fitted shocks.
     *
     * @throws PricingException if their tails are too thin for one
     */
    public Shock.Svg svgShocks() {
        try {
            return new Shock.Svg(filter.skewness(), filter.excessKurtosis());
        } catch (PricingException outOfRange) {
            throw new PricingException(
                    "no svg has the moments of the fitted shocks: %s", String.valueOf(outOfRange.getMessage()));
        }
    }

    private static GarchModel model(Family family, double[] p) {
        try {
            return family == Family.HESTON_NANDI
                    ? new HestonNandi(p[CONSTANT], p[REACTION], p[DECAY], p[LEVERAGE], p[PREMIUM])
                    : new Ngarch(
                            p[CONSTANT],
                            p[DECAY],
                            p[REACTION],
                            p[LEVERAGE],
                            p[PREMIUM],
                            Shock.normal(),
                            RiskPremium.VOL);
        } catch (PricingException outOfRange) {
            throw new NoFit("the likelihood peaks at no usable model, since " + outOfRange.getMessage());
        }
    }

    private static Point highestPeak(Likelihood likelihood, int[] estimated, Family family, double premium) {
        double[][] starts = family == Family.INDEPENDENT ? new double[1][3] : STARTS;
        List<Ascent.End> ends = Parallel.map(starts.length, i -> {
            double[] start = starts[i];
            double constant = 1 - start[0] - start[1] * start[1] - start[2] * start[2];
            return Ascent.climb(likelihood, estimated, new double[] {constant, start[0], start[1], start[2], premium});
        });
        Ascent.End best = ends.stream()
                .filter(end -> Double.isFinite(end.point().value))
                .max(Comparator.comparingDouble(end -> end.point().value + (end.isPeak() ? CLEARLY_HIGHER : 0)))
                .orElseThrow(() -> new NoFit("the variance overflows from every starting point"));
        if (family != Family.INDEPENDENT && Math.abs(best.point().parameters[REACTION]) < LEAST_REACTION) {
            throw NoFit.withoutClustering();
        }
        if (!best.isPeak()) {
            double[] p = best.point().parameters;
            throw Math.abs(p[LEVERAGE]) > RUNAWAY_LEVERAGE * Math.abs(p[REACTION])
                    ? NoFit.withRunawayLeverage()
                    : NoFit.withoutPeak();
        }
        return best.point();
    }

    /** Turns the reaction and leverage into b2 and b3, with their standard errors by the delta method. */
    private static Estimate[] inModelTerms(double[] p, RealMatrix covariance) {
        double[] values = p.clone();
        RealMatrix slopes = MatrixUtils.createRealIdentityMatrix(p.length);
        if (p[REACTION] != 0) {
            values[REACTION] = p[REACTION] * p[REACTION];
            values[LEVERAGE] = p[LEVERAGE] / p[REACTION];
            slopes.setEntry(REACTION, REACTION, 2 * p[REACTION]);
            slopes.setEntry(LEVERAGE, REACTION, -values[LEVERAGE] / p[REACTION]);
            slopes.setEntry(LEVERAGE, LEVERAGE, 1 / p[REACTION]);
        }
        RealMatrix moved = slopes.multiply(covariance).multiply(slopes.transpose());
        return IntStream.range(0, p.length)
                .mapToObj(i -> new Estimate(values[i], Math.sqrt(Math.max(0, moved.getEntry(i, i)))))
                .toArray(Estimate[]::new);
    }

    /** The sandwich of the scores between inverse Hessians. At a bound those can be indefinite, and the expected information stands in. */
    private static RealMatrix robustCovariance(Likelihood likelihood, int[] estimated, Point peak) {
        RealMatrix bread = Ascent.inverse(
                        MatrixUtils.createRealMatrix(likelihood.curvature(peak, estimated)), estimated)
                .or(() -> Ascent.inverse(MatrixUtils.createRealMatrix(peak.products), estimated))
                .orElseThrow(NoFit::flat);
        double[][] scores = likelihood.at(peak.parameters, Products.SCORES).products;
        return bread.multiply(MatrixUtils.createRealMatrix(scores)).multiply(bread);
    }
}
