package org.stateprice.core.garch.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stateprice.core.garch.Examples.HESTON_NANDI;
import static org.stateprice.core.garch.Examples.IG_GARCH;
import static org.stateprice.core.garch.Examples.JUMP;
import static org.stateprice.core.garch.Examples.RAW_SVG;
import static org.stateprice.core.garch.Examples.TABLE_1;
import static org.stateprice.core.garch.Examples.TABLE_1_SVG;
import static org.stateprice.core.garch.Examples.independent;
import static org.stateprice.core.option.OptionType.CALL;
import static org.stateprice.core.option.OptionType.PUT;

import java.time.Duration;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.PhysicalPaths;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.core.option.BlackScholes;
import org.stateprice.core.runtime.Parallel;
import org.stateprice.core.runtime.TimeLimit;

class SimulationTest {
    private static final double VARIANCE = 1.2e-4;

    private static double price(GarchModel model, double variance) {
        return GarchPricer.simulated(model, 10, variance, 4000, 1)
                .option(CALL, 100, 101, 0.03, 0)
                .price();
    }

    static Stream<GarchModel> modelsWithFourierPrices() {
        return Stream.of(
                HESTON_NANDI,
                IG_GARCH,
                independent(RAW_SVG),
                independent(JUMP),
                independent(new Shock.InverseGaussian(-2)),
                new Ngarch(1e-4, 0, 0, 0, -2e-4, new Shock.Svg(-1, 3), RiskPremium.LOG));
    }

    @ParameterizedTest
    @MethodSource("modelsWithFourierPrices")
    void agreesWithFourierPricesFarIntoBothWings(GarchModel model) {
        GarchPricer simulated = GarchPricer.simulated(model, 15, 2e-4, 40_000, 1);
        GarchPricer exact = GarchPricer.fourier(model, 15, 2e-4).orElseThrow();
        for (double strike : new double[] {78, 94, 100, 104, 111}) {
            GarchOption found = simulated.option(PUT, 100, strike, 0.03, 0);
            GarchOption expected = exact.option(PUT, 100, strike, 0.03, 0);
            assertThat(found.price()).isCloseTo(expected.price(), within(4 * found.standardError()));
            assertThat(found.impliedVol()).isCloseTo(expected.impliedVol(), within(0.002));
            assertThat(found.delta()).isCloseTo(expected.delta(), within(0.005));
            assertThat(found.gamma()).isCloseTo(expected.gamma(), within(0.001 + 0.03 * expected.gamma()));
        }
    }

    /** The premia are several times a market's, so that leaving out the change of measure would show. */
    static Stream<Ngarch> modelsWithLargePremia() {
        return Stream.of(
                new Ngarch(2e-6, 0.8, 0.1, 0.8, 12, Shock.normal(), RiskPremium.VARIANCE),
                new Ngarch(2e-6, 0.8, 0.1, 0.8, 0.2, TABLE_1_SVG, RiskPremium.VOL),
                new Ngarch(2e-6, 0.8, 0.1, 0.8, -2e-4, JUMP, RiskPremium.LOG));
    }

    @ParameterizedTest
    @MethodSource("modelsWithLargePremia")
    void agreesWithWeightingPhysicalPaths(Ngarch model) {
        SummaryStatistics weighted = new PhysicalPaths(model, 1).put(1, 6, VARIANCE, 150_000);
        double error = weighted.getStandardDeviation() / Math.sqrt(150_000);
        assertThat(GarchPricer.simulated(model, 6, VARIANCE, 50_000, 1)
                        .option(PUT, 1, 1, 0, 0)
                        .price())
                .isCloseTo(weighted.getMean(), within(3 * error));

        var noPremium = new Ngarch(2e-6, 0.8, 0.1, 0.8, 0, model.shocks(), RiskPremium.VOL);
        assertThat(GarchPricer.simulated(noPremium, 6, VARIANCE, 50_000, 1)
                        .option(PUT, 1, 1, 0, 0)
                        .price())
                .isNotCloseTo(weighted.getMean(), within(3 * error));
    }

    @Test
    void staysRightWhenRarePathsCarryTheMean() {
        var wild = new Ngarch(0.05, 0, 0, 0, 0.03, Shock.normal(), RiskPremium.VOL);
        GarchOption call = GarchPricer.simulated(wild, 252, 0.05, 4000, 1).option(CALL, 1, 100, 0, 0);
        assertThat(call.standardError()).isLessThan(0.01);
        assertThat(call.price())
                .isCloseTo(BlackScholes.black(CALL, 1, 100, Math.sqrt(252 * 0.05)), within(4 * call.standardError()));
    }

    @Test
    void theStandardErrorIsTheScatterAcrossSeeds() {
        var prices = new SummaryStatistics();
        var errors = new SummaryStatistics();
        for (int seed = 0; seed < 60; seed++) {
            GarchOption call =
                    GarchPricer.simulated(TABLE_1, 10, VARIANCE, 4000, seed).option(CALL, 100, 100, 0, 0);
            prices.addValue(call.price());
            errors.addValue(call.standardError());
        }
        assertThat(prices.getStandardDeviation() / errors.getMean()).isBetween(0.8, 1.25);
    }

    @Test
    void theDefaultErrorIsUnderTwoThousandthsAtThreeMonths() {
        for (Ngarch model : List.of(TABLE_1, TABLE_1.with(TABLE_1_SVG))) {
            GarchPricer pricer = GarchPricer.simulated(model, 63, VARIANCE, GarchPricer.defaultPaths(model, 63), 1);
            for (int strike = 70; strike <= 130; strike += 5) {
                assertThat(pricer.option(CALL, 100, strike, 0.035, 0).standardError())
                        .isStrictlyBetween(0.0, 0.002);
            }
        }
    }

    @Test
    void aStripOfStrikesHasNoArbitrage() {
        GarchPricer pricer = GarchPricer.simulated(TABLE_1.with(JUMP), 10, VARIANCE, 20_000, 1);
        double[] calls = new double[400];
        for (int i = 0; i < calls.length; i++) {
            double strike = 80 + i / 10.0;
            calls[i] = pricer.option(CALL, 100, strike, 0.04, 0).price();
            assertThat(calls[i] - pricer.option(PUT, 100, strike, 0.04, 0).price())
                    .isCloseTo(100 - strike * Math.exp(-0.04 * 10 / 252), within(1e-13));
            if (i >= 2) {
                assertThat(calls[i - 1]).isGreaterThanOrEqualTo(calls[i]);
                assertThat(calls[i] - 2 * calls[i - 1] + calls[i - 2]).isGreaterThan(-1e-12);
            }
        }
    }

    /** The put is valued below the forward and the call above it, so this holds only if the paths keep the forward. */
    @Test
    void thePriceIsContinuousAndDeltaIsItsSlopeAtTheForward() {
        GarchPricer pricer = GarchPricer.simulated(TABLE_1, 10, VARIANCE, 4000, 1);
        double rise = pricer.option(CALL, 1 + 1e-7, 1, 0, 0).price()
                - pricer.option(CALL, 1 - 1e-7, 1, 0, 0).price();
        assertThat(rise / 2e-7).isCloseTo(pricer.option(CALL, 1, 1, 0, 0).delta(), within(1e-5));
    }

    @Test
    void smallAndLargeBumpsGiveTheSameSlopes() {
        List<DoubleUnaryOperator> bumped = List.of(
                x -> price(TABLE_1, VARIANCE * (1 + x)),
                x -> price(TABLE_1.with(JUMP), VARIANCE * (1 + x)),
                x -> price(TABLE_1.with(new Shock.Svg(-0.4, 3.5 * (1 + x))), VARIANCE));
        for (DoubleUnaryOperator price : bumped) {
            double small = (price.applyAsDouble(1e-7) - price.applyAsDouble(-1e-7)) / 2e-7;
            double large = (price.applyAsDouble(1e-2) - price.applyAsDouble(-1e-2)) / 2e-2;
            assertThat(small).isCloseTo(large, withinPercentage(3));
        }
    }

    @Test
    void busyCoresDoNotChangeTheBits() {
        Ngarch model = TABLE_1.with(TABLE_1_SVG);
        assertThat(Parallel.map(4, i -> price(model, VARIANCE))).containsOnly(price(model, VARIANCE));
    }

    @Test
    void aStrikeThatNoPathReachesHasAnErrorAndNoImpliedVol() {
        GarchOption call = GarchPricer.simulated(TABLE_1, 5, VARIANCE, 4000, 1).option(CALL, 100, 200, 0, 0);
        assertThat(call.price()).isZero();
        assertThat(call.standardError()).isPositive();
        assertThatThrownBy(call::impliedVol).hasMessageContaining("too far from the money");
    }

    @Test
    void aPutIsPricedHoweverTheVarianceExplodes() {
        // Like fits to a share in October 2008, and far worse. With the asset as numeraire most paths explode.
        for (Ngarch model : List.of(
                new Ngarch(0.000305, 0.669, 0.271, 0.345, 0.0587, Shock.normal(), RiskPremium.VOL),
                new Ngarch(6.7e-5, 0.78, 0.216, 0.136, -0.09, Shock.normal(), RiskPremium.VOL),
                new Ngarch(1e-5, 0.6, 0.35, 0.7, 0.03, Shock.normal(), RiskPremium.VOL))) {
            var random = new SplittableRandom(1);
            var plain = new SummaryStatistics();
            for (int path = 0; path < 150_000; path++) {
                double h = 0.04;
                double logPrice = 0;
                for (int day = 0; day < 42; day++) {
                    double z = random.nextGaussian();
                    logPrice += Math.sqrt(h) * z - h / 2;
                    h = model.nextVariance(h, z - model.lambda());
                }
                plain.addValue(Math.max(0, 1 - Math.exp(logPrice)));
            }
            GarchOption put = GarchPricer.simulated(model, 42, 0.04, 20_000, 1).option(PUT, 1, 1, 0, 0);
            double error = Math.hypot(put.standardError(), plain.getStandardDeviation() / Math.sqrt(150_000));
            assertThat(put.price()).isCloseTo(plain.getMean(), within(3 * error));
        }
    }

    @Test
    void aModelThatOftenLosesItsPricingMeasureIsRefused() {
        var heavy = new Ngarch(1e-4, 0.9, 0.3, 0, 0.03, new Shock.Svg(10, 160), RiskPremium.VOL);
        assertThatThrownBy(() -> GarchPricer.simulated(heavy, 21, 0.01, 2000, 1))
                .hasMessageContaining("no pricing measure");
    }

    @ParameterizedTest
    @MethodSource("affineModels")
    void vegaAndThetaAgreeWithThoseOfFourierPrices(GarchModel model) {
        GarchSensitivities found =
                GarchPricer.simulated(model, 21, 2e-4, 20_000, 1).sensitivities();
        GarchSensitivities exact =
                GarchPricer.fourier(model, 21, 2e-4).orElseThrow().sensitivities();
        for (double strike : new double[] {95, 100, 103}) {
            assertThat(found.vega(100, strike, 0.03, 0.02))
                    .isCloseTo(exact.vega(100, strike, 0.03, 0.02), withinPercentage(2));
            assertThat(found.theta(PUT, 100, strike, 0.03, 0.02))
                    .isCloseTo(exact.theta(PUT, 100, strike, 0.03, 0.02), withinPercentage(4));
        }
    }

    static Stream<GarchModel> affineModels() {
        return Stream.of(HESTON_NANDI, IG_GARCH);
    }

    @Test
    void anIntegratedVarianceIsPriced() {
        var integrated = new Ngarch(2e-5, 0.89, 0.11, 0, 0.03, Shock.normal(), RiskPremium.VOL);
        assertThat(GarchPricer.simulated(integrated, 252, 2e-3, 4000, 1)
                        .option(CALL, 1, 1, 0, 0)
                        .impliedVol())
                .isBetween(0.5, integrated.forecastVol(252, 2e-3));
    }

    @Test
    void tooMuchWorkIsRefusedOrStopped() {
        assertThatThrownBy(() -> GarchPricer.simulated(TABLE_1, 1260, VARIANCE, 1_000_000, 1))
                .hasMessageContaining("paths times days");
        assertThatThrownBy(() -> TimeLimit.within(
                        Duration.ofMillis(20), () -> GarchPricer.simulated(TABLE_1, 1000, VARIANCE, 1_000_000, 1)))
                .isInstanceOf(TimeLimit.Exceeded.class);
    }

    /** At a high variance this premium takes the tilt to the end of its range. The grid is the independent method. */
    @Test
    void staysRightWhenTheTiltStretchesTheShocks() {
        var model = new Ngarch(6e-5, 0.525, 0.177, 0.05, 3.1, new Shock.Svg(-1.8, 17), RiskPremium.VARIANCE);
        double expected = GarchPricer.onGrid(model, 160, 2e-4)
                .orElseThrow()
                .option(PUT, 1, 1, 0, 0)
                .price();
        for (int seed = 1; seed <= 2; seed++) {
            GarchOption put =
                    GarchPricer.simulated(model, 160, 2e-4, 9000, seed).option(PUT, 1, 1, 0, 0);
            assertThat(put.standardError()).isLessThan(0.002);
            assertThat(put.price()).isCloseTo(expected, within(4 * put.standardError()));
        }
    }
}
