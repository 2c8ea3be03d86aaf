package org.stateprice.core.credit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.curve.SvenssonCurve;

class RiskPremiumTest {
    private static final Bond BOND = new TermBond(9.8, 0.07, 2);
    private static final Curve FLAT = new FlatCurve(0.05);
    private static final RiskyFirm FIRM = new RiskyFirm(100, 50, 0.2, 0.03);

    @Test
    void theExampleOfSection332Gives223And134And357BasisPoints() {
        var split = new SpreadSplit(10, 0.1, 0.8, 0.7, 0);
        assertThat(split.price()).isCloseTo(25.752, within(5e-4));
        assertThat(new double[] {split.expectedLoss(), split.riskPremium(), split.spread()})
                .containsExactly(new double[] {0.0223, 0.0134, 0.0357}, within(5e-5));
        assertThat(new SpreadSplit(10, 0, 0.8, 0.7, 0.4).price()).isCloseTo(82, within(1e-13));
    }

    @Test
    void aPremiumOnTheAssetsActsAsALowerPayout() {
        for (Curve curve : List.of(FLAT, new SvenssonCurve(0.045, -0.02, -0.03, 0.04, 2, 8))) {
            var premium = BondPremium.of(FIRM, BOND, curve, 0.4, 0.04);
            assertThat(premium.price()).isEqualTo(FIRM.bondPrice(BOND, curve, 0.4));
            assertThat(premium.actuarialPrice())
                    .isCloseTo(new RiskyFirm(100, 50, 0.2, -0.01).bondPrice(BOND, curve, 0.4), within(1e-9));
            double up = new RiskyFirm(100.01, 50, 0.2, 0.03).bondPrice(BOND, curve, 0.4);
            double down = new RiskyFirm(99.99, 50, 0.2, 0.03).bondPrice(BOND, curve, 0.4);
            assertThat(premium.assetElasticity().getAsDouble())
                    .isCloseTo((up - down) / 2e-4 / (premium.price() + BOND.accrued()), withinPercentage(1e-4));
        }
        assertThat(BondPremium.of(FIRM, BOND, FLAT, 0.4, 0.04).pd())
                .isCloseTo(FIRM.defaultProbability(9.8, 0.09), within(1e-15));
    }

    @Test
    void holdingADiscountBondToMaturityEarnsItsRiskPremium() {
        var premium = BondPremium.of(FIRM, new TermBond(5, 0, 2), FLAT, 0, 0.04);
        var split = new SpreadSplit(5, 0.05, 1 - premium.pd(), 1 - premium.riskNeutralPd(), 0);
        assertThat(premium.excessReturnToMaturity(premium.price())).isCloseTo(split.riskPremium(), within(1e-14));
    }

    @Test
    void leverageHasTheEffectsOfSection37() {
        List<BondPremium> byLeverage = DoubleStream.of(25, 40, 55, 70, 85, 95, 99)
                .mapToObj(barrier -> BondPremium.of(new RiskyFirm(100, barrier, 0.2, 0.03), BOND, FLAT, 0.4, 0.04))
                .toList();
        assertThat(byLeverage).map(BondPremium::expectedLoss).isSorted();
        assertThat(byLeverage)
                .map(p -> p.riskPremium(p.price()) / p.spread(p.price()))
                .isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(byLeverage).map(p -> p.riskNeutralPd() / p.pd()).isSortedAccordingTo(Comparator.reverseOrder());
        List<Double> premiums =
                byLeverage.stream().map(p -> p.riskPremium(p.price())).toList();
        assertThat(premiums.get(4)).isGreaterThan(premiums.get(0)).isGreaterThan(premiums.get(6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.2, 0, 0.3, 0.5})
    void theIntensityBondHasTheClosedFormOfCoxIngersollAndRoss(double riskPrice) {
        var bond = new IntensityBond(0.02, 0.3, 0.025, 0.1, 5, 0.04, riskPrice, 2);
        double speed = 0.3 - riskPrice;
        double variance = 2 * 0.1 * 0.1;
        double h = Math.sqrt(speed * speed + 2 * variance);
        double divisor = 2 * h + (speed + h) * Math.expm1(5 * h);
        double a = Math.pow(2 * h * Math.exp((speed + h) * 5 / 2) / divisor, 2 * 0.3 * 0.05 / variance);
        assertThat(bond.price())
                .isCloseTo(100 * a * Math.exp(-0.2 - 0.04 * 2 * Math.expm1(5 * h) / divisor), within(1e-11));
    }

    @Test
    void aConstantIntensityIsTheSpread() {
        var bond = new IntensityBond(0.02, 0, 0.5, 0, 5, 0.04, 0, 3);
        assertThat(bond.spread()).isCloseTo(0.06, within(1e-16));
        assertThat(bond.survival()).isCloseTo(Math.exp(-0.1), within(1e-15));
    }

    @Test
    void theIntensityBondsExcessReturnIsItsRealWorldDriftByItosLemma() {
        double step = 1e-4;
        double price = price(0.02, 5);
        double up = price(0.02 + step, 5);
        double down = price(0.02 - step, 5);
        double drift = (price(0.02, 5 - step) - price(0.02, 5 + step)) / (2 * step)
                + 0.3 * (0.025 - 0.02) * (up - down) / (2 * step)
                + 0.1 * 0.1 * 0.02 / 2 * (up - 2 * price + down) / (step * step)
                - 0.02 * price;
        assertThat(new IntensityBond(0.02, 0.3, 0.025, 0.1, 5, 0.04, 0.15, 2).excessReturn())
                .isCloseTo(drift / price - 0.04, within(1e-8));
    }

    private static double price(double intensity, double maturity) {
        return new IntensityBond(intensity, 0.3, 0.025, 0.1, maturity, 0.04, 0.15, 2).price();
    }
}
