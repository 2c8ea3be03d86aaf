package org.stateprice.core.structural;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.stateprice.core.PricingException;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Roots;
import org.stateprice.core.runtime.TimeLimit;

/**
 * Duan's (1994) maximum likelihood for the drift and volatility of unobserved assets, from the equity values that a
 * structural model ties to them.
 *
 * <p>Given σ, the model gives the assets V at each observation. Their log returns are normal with mean
 * (μ - payout - σ²/2)Δt and variance σ²Δt, where Δt is each step's own length. The Jacobian ∂ln E/∂ln V of observations
 * 2 to n turns that into the likelihood of the log equity returns, which has no money unit. μ has a closed form given
 * σ, which leaves a search in one dimension. A firm close to default can give it two peaks, so σ is first scanned, and
 * each peak is then climbed.
 */
public final class Duan {
    public static final int MIN_OBSERVATIONS = 10;

    private static final double MIN_VOL = 1e-5;

    /** The step in ln σ for the likelihood's slope and curvature. */
    private static final double BUMP = 1e-4;

    private static final double LOG_VOL_TOLERANCE = 1e-10;

    /** Newton's method squares its error, so a step this short ends within about that tolerance. */
    private static final double LAST_STEP = 2e-5;

    private static final int MAX_NEWTON_STEPS = 5;

    /** The step in ln σ of the scan. Two peaks within about 35% of each other may be taken for one. */
    private static final double SCAN_STEP = 0.3;

    /** The scan ends once the log-likelihood is this far below its best, for each observation. */
    private static final double HOPELESS = 1;

    private final double[] equity;
    private final IntToDoubleFunction payout;
    private final double period;

    /** The length of each return, in periods. */
    private final double[] steps;

    private final double totalSteps;
    private final double sumOfLogSteps;
    private final Model model;
    private final double[] assets;
    private final double[] deltas;

    private Duan(double[] equity, IntToDoubleFunction payout, double period, double[] steps, Model model) {
        this.equity = equity;
        this.payout = payout;
        this.period = period;
        this.steps = steps;
        this.totalSteps = Arrays.stream(steps).sum();
        this.sumOfLogSteps = Arrays.stream(steps).map(Math::log).sum();
        this.model = model;
        this.assets = new double[equity.length];
        this.deltas = new double[equity.length];
    }

    /** A structural model, inverted. */
    @FunctionalInterface
    public interface Model {
        /**
         * Finds, at each observation, the assets that give the observed equity at this volatility.
         *
         * @param assets receives the assets; on entry it holds those of the last trial, or zeros, as a starting point
         * @param deltas receives ∂E/∂V
         * @throws PricingException if the model has no answer at this volatility
         */
        void imply(double vol, double[] assets, double[] deltas);
    }

    /**
     * The estimates, with standard errors from the observed information.
     *
     * @param assets the value at the last observation
     * @param drift the arithmetic expected return, payout included
     */
    public record Estimate(
            double assets,
            double vol,
            double drift,
            double assetsError,
            double volError,
            double driftError,
            double logLikelihood) {}

    /** Returns the steps of this many evenly spaced observations. */
    public static double[] evenSteps(int observations) {
        double[] steps = new double[Math.max(0, observations - 1)];
        Arrays.fill(steps, 1);
        return steps;
    }

    /**
     * Maximises the likelihood.
     *
     * @param equity the equity values, oldest first
     * @param payout the assets' payout rate at each observation
     * @param steps the periods from each observation to the next
     */
    public static Estimate fit(
            double[] equity, IntToDoubleFunction payout, double periodsPerYear, double[] steps, Model model) {
        if (equity.length < MIN_OBSERVATIONS) {
            throw new PricingException(
                    "equity_series must have at least %s values, but has %s", MIN_OBSERVATIONS, equity.length);
        }
        for (double value : equity) {
            Bounds.POSITIVE.check("equity_series", value);
        }
        Bounds.POSITIVE.check("periods_per_year", periodsPerYear);
        if (steps.length != equity.length - 1) {
            throw new PricingException(
                    "steps must have %s values, one fewer than the equity, but has %s",
                    equity.length - 1, steps.length);
        }
        for (double step : steps) {
            Bounds.POSITIVE.check("each of steps", step);
        }
        return new Duan(equity, payout, 1 / periodsPerYear, steps, model).maximise();
    }

    private Estimate maximise() {
        List<Probe> scan = scan();
        List<Probe> peaks = new ArrayList<>();
        for (int i = 0; i < scan.size(); i++) {
            Probe here = scan.get(i);
            Probe lower = scan.get(Math.max(0, i - 1));
            Probe higher = scan.get(Math.min(scan.size() - 1, i + 1));
            if (here.failure() == null && here.height() >= Math.max(lower.height(), higher.height())) {
                peaks.add(climb(lower, here, higher));
            }
        }
        Probe best =
                peaks.stream().max(Comparator.comparingDouble(Probe::height)).orElse(scan.get(scan.size() - 1));
        if (best.failure() != null) {
            throw new PricingException("the fit did not converge: %s", best.failure());
        }
        return estimate(best.logVol());
    }

    /** Tries volatilities outwards from the equity's own, and returns them in ascending order. */
    private List<Probe> scan() {
        double equityVol = volatility(equity);
        if (!(equityVol > MIN_VOL)) {
            throw new PricingException("equity_series must vary, but is constant or grows at a constant rate");
        }
        double most = Math.log(Bounds.VOLATILITY.high());
        List<Probe> scan = new ArrayList<>();
        double best = Double.NEGATIVE_INFINITY;
        double start = Math.min(most, Math.log(equityVol));
        for (double logVol = start; logVol > Math.log(MIN_VOL); logVol -= SCAN_STEP) {
            Probe probe = probe(logVol);
            scan.add(0, probe);
            best = Math.max(best, probe.height());
            if (probe.height() < best - HOPELESS * equity.length) {
                break;
            }
        }
        for (Probe top = scan.get(scan.size() - 1); top.height() >= best && top.logVol() < most; scan.add(top)) {
            best = top.height();
            top = probe(Math.min(most, top.logVol() + SCAN_STEP));
        }
        return scan;
    }

    /** Finds where the likelihood's slope is zero. A failure keeps the height reached, so that no lower peak wins. */
    private Probe climb(Probe lower, Probe start, Probe higher) {
        double offset = (higher.height() - lower.height()) / (2 * start.height() - lower.height() - higher.height());
        double guess = start.logVol() + (Double.isFinite(offset) ? offset * SCAN_STEP / 2 : 0);
        try {
            OptionalDouble top = byNewton(guess, lower.logVol(), higher.logVol());
            return top.isPresent()
                    ? probe(top.getAsDouble())
                    : probe(Roots.ofIncreasing(
                                    x -> (trial(x - BUMP).logLikelihood()
                                                    - trial(x + BUMP).logLikelihood())
                                            / (2 * BUMP),
                                    guess,
                                    SCAN_STEP / 10,
                                    lower.logVol(),
                                    higher.logVol(),
                                    LOG_VOL_TOLERANCE)
                            .orElseThrow(() -> noPeak(lower, start, higher)));
        } catch (PricingException noPeak) {
            return new Probe(start.logVol(), start.height(), noPeak.getMessage());
        }
    }

    /** Returns the peak if a few steps reach it within these bounds, as they do unless the likelihood is rough or has none. */
    private OptionalDouble byNewton(double guess, double low, double high) {
        double x = guess;
        for (int i = 0; i < MAX_NEWTON_STEPS && x > low && x < high; i++) {
            double below = trial(x - BUMP).logLikelihood();
            double here = trial(x).logLikelihood();
            double above = trial(x + BUMP).logLikelihood();
            double bend = 2 * here - below - above;
            double step = bend > 0 ? BUMP * (above - below) / (2 * bend) : Double.NaN;
            x += step;
            if (Math.abs(step) < LAST_STEP) {
                return OptionalDouble.of(x);
            }
        }
        return OptionalDouble.empty();
    }

    /** A climb that starts at an end of the scan fails because the likelihood goes on rising beyond it. */
    private PricingException noPeak(Probe lower, Probe start, Probe higher) {
        if (start.equals(higher)) {
            return new PricingException(
                    "the likelihood has no peak, and still rises at the greatest asset volatility allowed, %s; the"
                            + " volatility of equity_series is %s, so check periods_per_year, and see SERIES_CHECK"
                            + " for a split or a wrong value",
                    Bounds.VOLATILITY.high(), volatility(equity));
        }
        if (start.equals(lower)) {
            return new PricingException(
                    "the likelihood has no peak, and still rises at the least asset volatility allowed, %s; check"
                            + " that equity_series is the value of all the shares, in the same unit as the debt",
                    MIN_VOL);
        }
        return new PricingException(
                "the likelihood has no smooth peak near an asset volatility of %s", Math.exp(start.logVol()));
    }

    private Probe probe(double logVol) {
        try {
            return new Probe(logVol, trial(logVol).logLikelihood(), null);
        } catch (PricingException noAnswer) {
            return new Probe(logVol, Double.NEGATIVE_INFINITY, noAnswer.getMessage());
        }
    }

    private Estimate estimate(double logVol) {
        double step = 10 * BUMP;
        Trial below = trial(logVol - step);
        Trial above = trial(logVol + step);
        Trial best = trial(logVol);
        double information = (2 * best.logLikelihood() - below.logLikelihood() - above.logLikelihood()) / (step * step);
        if (!(information > 0)) {
            throw new PricingException("the fit did not converge: the likelihood is flat in the asset volatility");
        }
        double vol = Math.exp(logVol);
        double logVolError = 1 / Math.sqrt(information);
        double perStep = logVolError / (2 * step);
        double years = period * totalSteps;
        return new Estimate(
                best.assets(),
                vol,
                best.drift(),
                Math.abs(above.assets() - below.assets()) * perStep,
                vol * logVolError,
                Math.hypot(vol / Math.sqrt(years), (above.drift() - below.drift()) * perStep),
                best.logLikelihood());
    }

    private double volatility(double[] values) {
        int returns = values.length - 1;
        double mean = Math.log(values[returns] / values[0]) / totalSteps;
        double squares = 0;
        for (int i = 1; i <= returns; i++) {
            double surprise = Math.log(values[i] / values[i - 1]) - mean * steps[i - 1];
            squares += surprise * surprise / steps[i - 1];
        }
        return Math.sqrt(squares / (returns * period));
    }

    private Trial trial(double logVol) {
        TimeLimit.check();
        double vol = Math.exp(logVol);
        model.imply(vol, assets, deltas);
        int returns = equity.length - 1;
        double mean = 0;
        double squares = 0;
        double elapsed = 0;
        double logJacobian = sumOfLogSteps / 2;
        for (int i = 1; i <= returns; i++) {
            double step = steps[i - 1];
            double returnAPeriod = Math.log(assets[i] / assets[i - 1]) / step + payout.applyAsDouble(i - 1) * period;
            double surprise = step * (returnAPeriod - mean);
            elapsed += step;
            mean += surprise / elapsed;
            squares += surprise * (returnAPeriod - mean);
            logJacobian += Math.log(deltas[i] * assets[i] / equity[i]);
        }
        double variance = vol * vol * period;
        double logDensity = -returns * (Normal.LOG_ROOT_TWO_PI + 0.5 * Math.log(variance)) - squares / (2 * variance);
        if (!Double.isFinite(logDensity - logJacobian)) {
            throw new PricingException("the likelihood is not finite at an asset volatility of %s", vol);
        }
        return new Trial(logDensity - logJacobian, mean / period + vol * vol / 2, assets[returns]);
    }

    private record Trial(double logLikelihood, double drift, double assets) {}

    /** The log-likelihood at one volatility, and the reason if that cannot be the estimate. */
    private record Probe(
            double logVol, double height, @Nullable String failure) {}
}
