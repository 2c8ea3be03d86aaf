package org.stateprice.core.garch;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.option.OptionType;

/**
 * Prices European options of one expiry, on an asset without dividends. It holds the distribution of the discounted
 * return, which serves every spot, strike and rate. It is immutable and safe to share between threads.
 *
 * <p>In every factory, {@code days} are trading days and {@code variance} is that of the first day's return.
 */
public final class GarchPricer {
    /** Thirty years. */
    public static final int MOST_DAYS = 7560;

    public static final int FEWEST_PATHS = 1000;
    public static final int MOST_PATHS = 100_000_000;

    /** The greatest product of paths and days. */
    public static final long MOST_STEPS = 1_000_000_000;

    private static final Bounds MONEYNESS = Bounds.closed(1e-12, 1e12);

    private final double maturity;
    private final DoubleFunction<Quote> quotes;
    private final int bytes;

    private GarchPricer(double maturity, DoubleFunction<Quote> quotes, int bytes) {
        this.maturity = maturity;
        this.quotes = quotes;
        this.bytes = bytes;
    }

    /**
     * Returns the pricer by Fourier inversion, if there is one: for Heston-Nandi, IG-GARCH and independent returns, and
     * for any model over one day.
     */
    public static Optional<GarchPricer> fourier(GarchModel model, int days, double variance) {
        int periods = Periodic.periodsIn(days, model);
        Daily.checkVariance(variance);
        return Transforms.of(model.perPeriod(), periods, variance)
                .map(transform -> new GarchPricer(
                        periods / model.periodsPerYear(), strike -> new FourierQuote(transform, strike), 0));
    }

    /**
     * Simulates the model under its pricing measure. The result depends on the arguments alone.
     *
     * @param paths rounded up to a multiple of 16
     */
    public static GarchPricer simulated(GarchModel model, int days, double variance, int paths, long seed) {
        int periods = Periodic.periodsIn(days, model);
        Daily.checkVariance(variance);
        Bounds.closed(FEWEST_PATHS, MOST_PATHS).check("paths", paths);
        Bounds.closed(0, MOST_STEPS).check("paths times days", (double) paths * periods);
        SimulatedPrices prices = new Simulation(model.perPeriod(), periods, variance).run(paths, seed);
        return new GarchPricer(periods / model.periodsPerYear(), prices::quote, prices.bytes());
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
     */
    public GarchOption option(OptionType type, double spot, double strike, double rate) {
        Bounds.POSITIVE.check("spot", spot);
        Bounds.POSITIVE.check("strike", strike);
        Bounds.RATE.check("rate", rate);
        double moneyness =
                MONEYNESS.check("the discounted strike over spot", strike / spot * Math.exp(-rate * maturity));
        return new GarchOption(type, spot, moneyness, maturity, quotes.apply(moneyness));
    }

    /** Returns about how much memory this pricer holds, for those who cache it. It does not grow with the paths. */
    public int bytes() {
        return bytes;
    }
}
