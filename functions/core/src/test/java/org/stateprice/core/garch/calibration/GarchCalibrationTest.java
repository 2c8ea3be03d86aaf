package org.stateprice.core.garch.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stateprice.core.garch.calibration.CalibratedFamily.HESTON_NANDI;
import static org.stateprice.core.garch.calibration.CalibratedFamily.NGARCH;
import static org.stateprice.core.garch.calibration.CalibratedFamily.NGARCH_SVG;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.HestonNandi;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.core.garch.pricing.GarchPricer;
import org.stateprice.core.option.OptionType;
import org.stateprice.core.option.VolQuote;

/** The quotes come from the pricers of single options, which share no method with the calibration's own. */
class GarchCalibrationTest {
    private static final double VARIANCE = 1.8e-4;
    private static final HestonNandi KNOWN = new HestonNandi(2.3e-6, 2.9e-6, 0.85, 184.25, -0.5);

    private static List<VolQuote> quotes(GarchModel model, double variance, int... expiries) {
        List<VolQuote> quotes = new ArrayList<>();
        for (int days : expiries) {
            GarchPricer pricer = GarchPricer.fourier(model, days, variance)
                    .orElseGet(() -> GarchPricer.simulated(model, days, variance, 40_000, 1));
            for (double score : new double[] {-2, -1.2, -0.5, 0, 0.6, 1.3}) {
                double strike = 100 * Math.exp(score * Math.sqrt(days * variance));
                double vol = pricer.option(OptionType.CALL, 100, strike, 0, 0).impliedVol();
                quotes.add(new VolQuote(days, strike, vol, 100));
            }
        }
        return quotes;
    }

    @Test
    void theSurfaceHasThePricesOfSingleOptions() {
        var steep = new HestonNandi(0, 6e-6, 0.48, 284, -0.5);
        var wild = new HestonNandi(1e-6, 4e-5, 0.9, -30, -0.5);
        for (HestonNandi model : List.of(KNOWN, steep, wild)) {
            var pricer = SurfacePricer.fine(new Surface(quotes(model, VARIANCE, 1, 5, 63, 756)), HESTON_NANDI);
            assertThat(pricer.errors(model, VARIANCE)).containsExactly(new double[24], within(1e-6));
        }
    }

    @Test
    void recoversHestonNandi() {
        for (HestonNandi known : List.of(KNOWN, new HestonNandi(4e-6, 9e-6, 0.9, -70, -0.5))) {
            GarchCalibration fit = GarchCalibration.of(quotes(known, VARIANCE, 10, 42, 126), HESTON_NANDI);
            var found = (HestonNandi) fit.model();
            assertThat(fit.rmse()).isLessThan(1e-7);
            assertThat(fit.constraints()).isEmpty();
            assertThat(fit.variance()).isCloseTo(VARIANCE, withinPercentage(0.01));
            assertThat(found.omega()).isCloseTo(known.omega(), withinPercentage(0.5));
            assertThat(found.alpha()).isCloseTo(known.alpha(), withinPercentage(0.5));
            assertThat(found.beta()).isCloseTo(known.beta(), withinPercentage(0.5));
            assertThat(found.gamma()).isCloseTo(known.gamma(), withinPercentage(0.5));
        }
    }

    @Test
    void recoversNgarchAndItsPrices() {
        for (Shock shocks : List.of(Shock.normal(), new Shock.Svg(-0.8, 3))) {
            var known = new Ngarch(3e-6, 0.85, 0.06, 1, 0, shocks, RiskPremium.VOL);
            List<VolQuote> quotes = quotes(known, VARIANCE, 3, 10, 42);
            GarchCalibration fit = GarchCalibration.of(quotes, shocks instanceof Shock.Svg ? NGARCH_SVG : NGARCH);
            assertThat(fit.variance()).isCloseTo(VARIANCE, withinPercentage(2));
            assertThat(fit.model().persistence()).isCloseTo(known.persistence(), within(0.01));
            if (((Ngarch) fit.model()).shocks() instanceof Shock.Svg svg) {
                assertThat(svg.skewness()).isCloseTo(-0.8, within(0.1));
                assertThat(svg.excessKurtosis()).isCloseTo(3, within(0.5));
            }
            for (int days : new int[] {3, 42}) {
                GarchPricer pricer = GarchPricer.simulated(fit.model(), days, fit.variance(), 40_000, 1);
                quotes.stream()
                        .filter(quote -> quote.days() == days)
                        .forEach(quote -> assertThat(pricer.option(quote.type(), 100, quote.strike(), 0, 0)
                                        .impliedVol())
                                .isCloseTo(quote.vol(), within(0.0015)));
            }
        }
    }

    @Test
    void aFlatSurfaceIsAConstantVariance() {
        List<VolQuote> flat = IntStream.range(0, 9)
                .mapToObj(i -> new VolQuote(21 * (1 + i / 3), 95 + 5 * (i % 3), 0.3, 100))
                .toList();
        GarchCalibration fit = GarchCalibration.of(flat, HESTON_NANDI);
        assertThat(fit.rmse()).isLessThan(1e-5);
        assertThat(fit.model().forecastVol(42, fit.variance())).isCloseTo(0.3, within(1e-4));
    }

    @Test
    void oneExpiryStartsFromTheLongRunVariance() {
        GarchCalibration fit = GarchCalibration.of(quotes(KNOWN, KNOWN.longRunVariance(), 63), HESTON_NANDI);
        assertThat(fit.rmse()).isLessThan(1e-5);
        assertThat(fit.variance()).isCloseTo(fit.model().longRunVariance(), withinPercentage(1e-6));
    }

    @Test
    void refusesWhatItCannotFit() {
        List<VolQuote> quotes = quotes(KNOWN, VARIANCE, 10, 42);
        assertThatThrownBy(() -> GarchCalibration.of(quotes, HESTON_NANDI, 2)).hasMessageContaining("did not converge");
        assertThatThrownBy(() -> GarchCalibration.of(quotes.subList(0, 4), HESTON_NANDI))
                .hasMessageContaining("number of different options");
        quotes.add(new VolQuote(10, 200, 0.2, 100));
        assertThatThrownBy(() -> GarchCalibration.of(quotes, HESTON_NANDI))
                .hasMessageContaining("strike 200 at 10 days");
    }
}
