package org.stateprice.core.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.numerics.Quadrature;

class CurveTest {
    private static final Curve SVENSSON = new SvenssonCurve(0.045, -0.02, -0.03, 0.04, 2, 8);

    @Test
    void aTableIsLogLinearInDiscountFactorsWithAFlatForwardAtEachEnd() {
        var curve = new TabulatedCurve(new double[] {10, 2, 0}, new double[] {0.05, 0.04, 0.01});
        assertThat(curve.zero(0)).isEqualTo(0.04);
        assertThat(curve.zero(1)).isCloseTo(0.04, within(1e-16));
        assertThat(curve.discount(6)).isCloseTo(Math.sqrt(Math.exp(-0.08) * Math.exp(-0.5)), within(1e-15));
        assertThat(curve.forward(2, 2)).isCloseTo(0.0525, within(1e-16));
        assertThat(curve.forward(20, 50)).isCloseTo(0.0525, within(1e-15));
        assertThatThrownBy(() -> new TabulatedCurve(new double[] {2, 2}, new double[] {0.04, 0.05}))
                .hasMessageContaining("two at 2");
    }

    /** Central banks do publish such curves. The value is from the formula in 40-digit arithmetic. */
    @Test
    void hugeBetasThatCancelAreAccepted() {
        assertThat(new SvenssonCurve(0.04, -0.04, -500, 500, 3, 3.0003).zero(10))
                .isCloseTo(0.03516291915906, within(1e-12));
    }

    @Test
    void theZeroRateIsTheAverageForwardRate() {
        assertThat(Quadrature.integrate(SVENSSON::forward, 1e-13, 0, 12) / 12)
                .isCloseTo(SVENSSON.zero(12), within(1e-15));
        assertThat(SVENSSON.zero(1e-14)).isCloseTo(0.025, within(1e-15));
        assertThat(SVENSSON.forward(3, 3 + 1e-12)).isCloseTo(SVENSSON.forward(3), within(1e-13));
    }

    @Test
    void aBondWithTheParCouponIsWorthPar() {
        assertThat(new TermBond(12.5, SVENSSON.par(12.5), 2).price(SVENSSON)).isCloseTo(100, within(1e-12));
        assertThat(SVENSSON.discount(0.25) * (1 + SVENSSON.par(0.25) / 4)).isCloseTo(1, within(1e-15));
    }

    @Test
    void shiftsAreJoinedByLinesAndFlatBeyondTheirEnds() {
        Curve moved = new FlatCurve(0.04).shifted(new double[] {10, 2, 5}, new double[] {-0.002, 0.001, 0.01});
        double[][] zeros = {{0, 0.041}, {2, 0.041}, {3, 0.044}, {5, 0.05}, {7.5, 0.044}, {10, 0.038}, {40, 0.038}};
        for (double[] expected : zeros) {
            assertThat(moved.zero(expected[0])).isCloseTo(expected[1], within(1e-16));
        }
        assertThat(moved.forward(2)).isCloseTo(0.041 + 2 * 0.003, within(1e-16));
        assertThat(moved.forward(10)).isCloseTo(0.038, within(1e-16));
        assertThatThrownBy(() -> moved.shifted(new double[] {5, 2, 5}, new double[3]))
                .hasMessage("tenors must all differ, but 5 is given twice");
    }

    @Test
    void aShiftedCurvesForwardRateIsSmoothBetweenItsKnotsAndIntegratesToItsDiscount() {
        Curve moved = new TabulatedCurve(new double[] {1, 5, 9}, new double[] {0.02, 0.03, 0.025})
                .shifted(new double[] {0, 5, 7}, new double[] {0.01, -0.01, 0.003})
                .shifted(0.002);
        assertThat(moved.knots()).containsExactly(1, 5, 7);
        double[] corners = {0, 1, 5, 7, 12};
        double integral = 0;
        for (int i = 1; i < corners.length; i++) {
            integral += (corners[i] - corners[i - 1]) * moved.forward(0.5 * (corners[i - 1] + corners[i]));
            assertThat(moved.logDiscount(corners[i])).isCloseTo(-integral, within(1e-15));
            assertThat(moved.zero(corners[i])).isCloseTo(integral / corners[i], within(1e-15));
        }
    }

    @Test
    void betasInPercentAreRefused() {
        assertThatThrownBy(() -> new SvenssonCurve(4.5, -2, -3, 4, 2, 8)).hasMessageContaining("type 5% as 0.05");
    }
}
