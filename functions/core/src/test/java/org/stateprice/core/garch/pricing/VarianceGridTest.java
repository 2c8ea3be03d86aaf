package org.stateprice.core.garch.pricing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stateprice.core.garch.Examples.JUMP;
import static org.stateprice.core.garch.Examples.RAW_SVG;
import static org.stateprice.core.garch.Examples.TABLE_1;
import static org.stateprice.core.garch.Examples.TABLE_1_SVG;
import static org.stateprice.core.garch.Examples.independent;
import static org.stateprice.core.option.OptionType.CALL;
import static org.stateprice.core.option.OptionType.PUT;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.stateprice.core.garch.GarchModel;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.numerics.Quadrature;
import org.stateprice.core.option.BlackScholes;

class VarianceGridTest {
    private static final double VARIANCE = 1.2e-4;

    private static GarchPricer onGrid(GarchModel model, int days, double variance) {
        return GarchPricer.onGrid(model, days, variance).orElseThrow();
    }

    static Stream<Ngarch> independentReturns() {
        return Stream.of(
                independent(Shock.normal()),
                independent(RAW_SVG),
                independent(JUMP),
                independent(new Shock.InverseGaussian(-2)),
                new Ngarch(1e-4, 0, 0, 0, -2e-4, new Shock.Svg(-1, 3), RiskPremium.LOG));
    }

    @ParameterizedTest
    @MethodSource("independentReturns")
    void hasThePricesAndGreeksOfTheFormulaWhereThereIsOne(Ngarch model) {
        GarchPricer grid = onGrid(model, 15, 2e-4);
        GarchPricer exact = GarchPricer.fourier(model, 15, 2e-4).orElseThrow();
        GarchSensitivities bumped = grid.sensitivities();
        GarchSensitivities exactlyBumped = exact.sensitivities();
        for (double strike : new double[] {85, 94, 100, 104, 111}) {
            GarchOption found = grid.option(PUT, 100, strike, 0.03, 0);
            GarchOption expected = exact.option(PUT, 100, strike, 0.03, 0);
            assertThat(found.price()).isCloseTo(expected.price(), within(Math.min(1e-5, found.standardError())));
            assertThat(found.impliedVol()).isCloseTo(expected.impliedVol(), within(1e-4));
            assertThat(found.delta()).isCloseTo(expected.delta(), within(1e-5));
            assertThat(found.gamma()).isCloseTo(expected.gamma(), within(1e-5));
            assertThat(bumped.vega(100, strike, 0.03, 0))
                    .isCloseTo(exactlyBumped.vega(100, strike, 0.03, 0), within(1e-3));
            assertThat(bumped.theta(PUT, 100, strike, 0.03, 0))
                    .isCloseTo(exactlyBumped.theta(PUT, 100, strike, 0.03, 0), within(1e-3));
        }
    }

    /** Over three days, the price is Black's for the last day, integrated over the shocks of the first two. */
    @Test
    void agreesWithDirectIntegration() {
        var model = new Ngarch(2e-6, 0.7, 0.15, 0.9, 0.2, Shock.normal(), RiskPremium.VOL);
        for (double strike : new double[] {0.93, 1, 1.03}) {
            assertThat(onGrid(model, 3, VARIANCE).option(PUT, 1, strike, 0, 0).price())
                    .isCloseTo(put(model, 1, strike, 3, VARIANCE), within(2e-8));
        }
    }

    private static double put(Ngarch model, double spot, double strike, int days, double h) {
        return days == 1
                ? BlackScholes.black(PUT, spot, strike, Math.sqrt(h))
                : Quadrature.integrate(
                        z -> Normal.density(z)
                                * put(
                                        model,
                                        spot * Math.exp(Math.sqrt(h) * z - h / 2),
                                        strike,
                                        days - 1,
                                        model.nextVariance(h, z - model.lambda())),
                        1e-9,
                        -9,
                        0,
                        9);
    }

    /** The third model explodes, and the fourth has no constant. */
    static Stream<Ngarch> models() {
        return Stream.of(
                TABLE_1.with(TABLE_1_SVG),
                new Ngarch(2e-6, 0.8, 0.1, 0.8, -2e-4, JUMP, RiskPremium.LOG),
                new Ngarch(3e-4, 0.669, 0.35, 0.345, 0.0587, Shock.normal(), RiskPremium.VOL),
                new Ngarch(0, 0.92, 0.06, 0.5, 4, new Shock.InverseGaussian(-1), RiskPremium.VARIANCE));
    }

    @ParameterizedTest
    @MethodSource("models")
    void agreesWithSimulation(Ngarch model) {
        GarchPricer grid = onGrid(model, 30, VARIANCE);
        GarchPricer simulated = GarchPricer.simulated(model, 30, VARIANCE, 30_000, 1);
        for (double strike : new double[] {88, 100, 107}) {
            GarchOption expected = simulated.option(CALL, 100, strike, 0.03, 0);
            GarchOption found = grid.option(CALL, 100, strike, 0.03, 0);
            assertThat(found.price()).isCloseTo(expected.price(), within(4 * expected.standardError()));
            assertThat(found.standardError()).isLessThan(expected.standardError() / 5);
            assertThat(found.delta()).isCloseTo(expected.delta(), within(0.005));
            assertThat(found.gamma()).isCloseTo(expected.gamma(), withinPercentage(10));
        }
    }

    @Test
    void aStrikeBeyondItsReachHasAnErrorAndNoImpliedVol() {
        for (double strike : new double[] {150, 1e6}) {
            GarchOption call = onGrid(TABLE_1, 5, VARIANCE).option(CALL, 100, strike, 0, 0);
            assertThat(call.price()).isBetween(0.0, 1e-8);
            assertThat(call.standardError()).isPositive();
            assertThatThrownBy(call::impliedVol).hasMessageContaining("too far from the money");
        }
    }

    @Test
    void aModelThatOftenLosesItsPricingMeasureHasNoGrid() {
        var heavy = new Ngarch(1e-4, 0.9, 0.3, 0, 0.03, new Shock.Svg(10, 160), RiskPremium.VOL);
        assertThat(GarchPricer.onGrid(heavy, 21, 0.01)).isEmpty();
    }
}
