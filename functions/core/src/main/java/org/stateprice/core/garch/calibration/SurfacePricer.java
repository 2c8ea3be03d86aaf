package org.stateprice.core.garch.calibration;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.stateprice.core.PricingException;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.HestonNandi;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.calibration.Surface.Expiry;
import org.stateprice.core.garch.pricing.SampledTransform;
import org.stateprice.core.garch.pricing.Spectrum;
import org.stateprice.core.garch.pricing.VarianceGrid;
import org.stateprice.core.numerics.Bounds;
import org.stateprice.core.numerics.Complex;
import org.stateprice.core.option.BlackScholes;
import org.stateprice.core.option.VolQuote;
import org.stateprice.core.runtime.TimeLimit;

/**
 * Prices all the quotes of a surface at once, and measures a model's errors in volatility. It is safe to share between threads.
 * The frequencies depend on no strike, and their spacings are powers of two, so expiries share them.
 *
 * <p>A search passes through models under which a far option is worth less than the method can tell from zero, and has no
 * implied volatility. So the least price that it resolves is added to the model's and to the market's alike.
 */
final class SurfacePricer {
    /** A quote must be worth this many times the least price for its error to be measured. */
    private static final double MIN_MULTIPLE = 30;

    private final Surface surface;
    private final BiFunction<GarchModel, Double, Spectrum> spectra;
    private final double resolution;
    private final double period;
    private final int[] horizons;
    private final double[] marketVols;
    private final double[] maxPrices;

    /**
     * @param resolution the least price, as a share of the forward times the standard deviation of the log return
     * @param period prices repeat at least this many deviations beyond the quoted strikes
     */
    private SurfacePricer(
            Surface surface, BiFunction<GarchModel, Double, Spectrum> spectra, double resolution, double period) {
        this.surface = surface;
        this.spectra = spectra;
        this.resolution = resolution;
        this.period = period;
        horizons = surface.expiries().stream().mapToInt(Expiry::days).toArray();
        List<VolQuote> quotes = surface.quotes();
        maxPrices = quotes.stream()
                .map(q -> new VolQuote(q.days(), q.strike(), Bounds.VOLATILITY.high(), q.forward()))
                .mapToDouble(dearest -> 0.999 * dearest.unitPrice())
                .toArray();
        marketVols = vols(quotes.stream().mapToDouble(VolQuote::unitPrice).toArray());
    }

    /** Returns a pricer whose volatilities are good to 1e-7 for Heston-Nandi, and to about 1e-5 for NGARCH. */
    static SurfacePricer fine(Surface surface, CalibratedFamily family) {
        return family == CalibratedFamily.HESTON_NANDI
                ? ofHestonNandi(surface, 1e-10, 32)
                : ofNgarch(surface, new VarianceGrid.Fineness(0.36, 0.45, 1e-8), 1e-6, 28);
    }

    /** Returns a pricer that is several times quicker, to search with. */
    static SurfacePricer rough(Surface surface, CalibratedFamily family) {

        return family == CalibratedFamily.HESTON_NANDI
                ? ofHestonNandi(surface, 1e-6, 8)
                : ofNgarch(surface, new VarianceGrid.Fineness(0.9, 0.6, 1e-5), 1e-5, 7);
    }

    private static SurfacePricer ofHestonNandi(Surface surface, double resolution, double period) {
        return new SurfacePricer(
                surface,
                (model, variance) -> new HestonNandiSpectrum((HestonNandi) model, variance),
                resolution,
                period);
    }

    private static SurfacePricer ofNgarch(
            Surface surface, VarianceGrid.Fineness fineness, double resolution, double period) {
        int horizon = surface.last().days();
        return new SurfacePricer(
                surface,
                (model, variance) -> new VarianceGrid((Ngarch) model, horizon, variance, fineness),
                resolution,
                period);
    }

    /** Returns the model's volatility less the market's, for each quote. The model has no risk premium. */
    double[] errors(GarchModel model, double variance) {

        double[] errors = vols(prices(spectra.apply(model, variance)));
        for (int i = 0; i < errors.length; i++) {
            errors[i] -= marketVols[i];
        }
        return errors;
    }

    /** Refuses a quote whose price is too small for this method. */
    void checkReach() {
        for (VolQuote quote : surface.quotes()) {
            if (quote.unitPrice() < MIN_MULTIPLE * resolution * quote.deviation()) {
                throw new PricingException(
                        "the strike %s at %s days in quotes is too far from its forward, %s, for this family to price:"
                                + " leave it out",
                        quote.strike(), quote.days(), quote.forward());
            }
        }
    }

    /** Returns each quote's {@link VolQuote#unitPrice}. */
    private double[] prices(Spectrum spectrum) {
        TimeLimit.check();
        Map<Double, Complex[]> known = new HashMap<>();
        double[] prices = new double[maxPrices.length];
        int next = prices.length;
        // The longest expiry goes first, since its recursion passes all the others.
        for (int e = horizons.length - 1; e >= 0; e--) {
            int last = e;
            Expiry expiry = surface.expiries().get(e);
            double distance = period * expiry.deviation() + expiry.widestLogMoneyness();
            var transform = new SampledTransform(
                    u -> known.computeIfAbsent(u, at -> spectrum.at(at, horizons, last))[last],
                    expiry.days(),
                    expiry.deviation(),
                    Math.scalb(1.0, Math.getExponent(2 * Math.PI / distance)),
                    resolution);
            for (int quote = expiry.quotes().size() - 1; quote >= 0; quote--) {
                prices[--next] = transform.price(expiry.quotes().get(quote).moneyness());
            }
        }
        return prices;
    }

    private double[] vols(double[] prices) {
        double[] vols = new double[prices.length];
        for (int i = 0; i < vols.length; i++) {
            VolQuote quote = surface.quotes().get(i);
            double price = Math.min(maxPrices[i], Math.max(0, prices[i]) + resolution * quote.deviation());
            vols[i] = price > 0
                    ? BlackScholes.impliedVol(quote.type(), price, 1, quote.moneyness(), quote.years(), 0)
                    : Bounds.VOLATILITY.high();
        }
        return vols;
    }
}
