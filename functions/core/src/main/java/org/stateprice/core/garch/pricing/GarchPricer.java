package org.stateprice.core.garch.pricing;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.stateprice.core.garch.Daily;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.Periodic;
import org.stateprice.core.garch.PricingMeasure;
import org.stateprice.core.garch.Shock;
import org.stateprice.core.garch.Transform;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.option.OptionType;

/**
 * Prices European options of one expiry. It holds the distribution of the discounted
 * return, which serves every spot, strike and rate. It is immutable and safe to share between threads.
 *
 * <p>In every factory, {@code days} are trading days and {@code variance} is that of the first day's return.
 */
public final class GarchPricer {

    public static final int MIN_PATHS = 1000;
    public static final int MAX_PATHS = 100_000_000;

    /** The greatest product of paths and days. */
    public static final long MAX_STEPS = 1_000_000_000;

    private static final Bounds MONEYNESS = Bounds.closed(1e-12, 1e12);

    private final GarchModel model;
    private final int periods;
    private final double variance;
    private final Method method;
    private final boolean simulated;
    private final UnitOptions unitOptions;

    /** Finds the distribution of the return over some periods, from a first variance. */
    @FunctionalInterface
    private interface Method {
        UnitOptions run(int periods, double variance);
    }

    private record UnitOptions(DoubleFunction<UnitOption> atStrike, int bytes) {
        static final UnitOptions EXPIRED = new UnitOptions(strike -> UnitOption.WORTHLESS, 0);

        static UnitOptions of(Transform transform) {
            return new UnitOptions(strike -> new FourierOption(transform, strike), 0);
        }

        static UnitOptions of(GridPrices prices) {
            return new UnitOptions(prices::unitOption, prices.bytes());
        }
    }

    private GarchPricer(GarchModel model, int periods, double variance, Method method, boolean simulated) {
        this(
                model,
                periods,
                variance,
                method,
                simulated,
                periods == 0 ? UnitOptions.EXPIRED : method.run(periods, variance));
    }

    private GarchPricer(
            GarchModel model, int periods, double variance, Method method, boolean simulated, UnitOptions unitOptions) {
        this.model = model;
        this.periods = periods;
        this.variance = variance;
        this.method = method;
        this.simulated = simulated;
        this.unitOptions = unitOptions;
    }

    /**
     * Returns the pricer by Fourier inversion, if there is one: for Heston-Nandi, IG-GARCH and independent returns, and
     * for any model over one day.
     */
    public static Optional<GarchPricer> fourier(GarchModel model, int days, double variance) {
        int periods = Periodic.periodsIn(days, model);
        Daily.checkVariance(variance);
        Method method = (horizon, first) ->
                UnitOptions.of(Transforms.of(model.perPeriod(), horizon, first).orElseThrow());
        return Transforms.of(model.perPeriod(), periods, variance)
                .map(exists -> new GarchPricer(model, periods, variance, method, false));
    }

    /**
     * Returns the pricer by Fourier inversion of a transform that is found on a grid of variances. It serves NGARCH, unless the
     * model is so extreme that its prices do not settle as the grid is refined.
     */
    public static Optional<GarchPricer> onGrid(GarchModel model, int days, double variance) {
        int periods = Periodic.periodsIn(days, model);
        Daily.checkVariance(variance);
        if (!(model.perPeriod() instanceof Ngarch ngarch)) {
            return Optional.empty();
        }
        return GridPrices.of(ngarch, periods, variance).map(prices -> {
            Method method = (horizon, first) -> horizon == 1
                    ? UnitOptions.of(PricingMeasure.of(ngarch, first).over(1))
                    : UnitOptions.of(prices.bumped(horizon, first));
            return new GarchPricer(model, periods, variance, method, false, UnitOptions.of(prices));
        });
    }

    /**
     * Simulates the model under its pricing measure. The result depends on the arguments alone.
     *
     * @param paths rounded up to a multiple of 16
     */
    public static GarchPricer simulated(GarchModel model, int days, double variance, int paths, long seed) {
        int periods = Periodic.periodsIn(days, model);
        Daily.checkVariance(variance);
        Bounds.closed(MIN_PATHS, MAX_PATHS).check("paths", paths);
        Bounds.closed(0, MAX_STEPS).check("paths times days", (double) paths * periods);
        Method method = (horizon, first) -> {
            SimulatedPrices prices = new Simulation(model.perPeriod(), horizon, first).run(paths, seed);
            return new UnitOptions(prices::unitOption, prices.bytes());
        };
        return new GarchPricer(model, periods, variance, method, true);
    }

    /** Returns paths enough for a standard error under 0.002 on an index of 100 at three months. */
    public static int defaultPaths(GarchModel model, int days) {
        boolean fatTailed =
                model.perPeriod() instanceof Ngarch ngarch && !ngarch.shocks().equals(Shock.normal());
        return Math.min(fatTailed ? 250_000 : 100_000, 50_000_000 / Periodic.periodsIn(days, model));
    }

    /**
     * Values an option.
     *
     * @param rate annual and continuously compounded; a day earns 1/252 of it
     * @param dividendYield annual and continuously compounded; the model is that of the total return
     */
    public GarchOption option(OptionType type, double spot, double strike, double rate, double dividendYield) {
        Bounds.POSITIVE.check("spot", spot);
        Bounds.POSITIVE.check("strike", strike);
        Bounds.RATE.check("rate", rate);
        Bounds.RATE.check("dividend_yield", dividendYield);
        double maturity = periods / model.periodsPerYear();
        double moneyness = MONEYNESS.check(
                "the discounted strike over spot", strike / spot * Math.exp((dividendYield - rate) * maturity));
        double dividendDiscount = Math.exp(-dividendYield * maturity);
        return new GarchOption(
                type,
                spot,
                dividendDiscount,
                moneyness,
                maturity,
                unitOptions.atStrike().apply(moneyness));
    }

    /** Prices the model four more times, for vega and theta. */
    public GarchSensitivities sensitivities() {
        return new GarchSensitivities(
                (horizon, first) -> new GarchPricer(model, horizon, first, method, simulated),
                periods,
                variance,
                model.periodsPerYear(),
                simulated);
    }

    /** Returns about how much memory this pricer holds, for those who cache it. It does not grow with the paths. */
    public int bytes() {
        return unitOptions.bytes();
    }
}
