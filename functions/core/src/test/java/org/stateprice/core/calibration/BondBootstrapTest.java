package org.stateprice.core.calibration;

import static java.time.LocalDate.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.DatedBond;
import org.stateprice.core.bond.ExerciseStyle;
import org.stateprice.core.bond.ScheduleRow;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.callable.model.HullWhite;
import org.stateprice.core.credit.HazardCurve;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.FlatCurve;
import org.stateprice.core.curve.SvenssonCurve;

class BondBootstrapTest {
    private static final Curve FLAT = new FlatCurve(0.05);

    @Test
    void recoversTheHazardsThatMadeItsPrices() {
        var random = new Random(7);
        var curve = new SvenssonCurve(0.045, -0.02, -0.03, 0.04, 2, 8);
        for (int trial = 0; trial < 20; trial++) {
            double[] hazards =
                    random.doubles(3).map(u -> u < 0.2 ? 0 : Math.pow(u, 4)).toArray();
            var truth = new HazardCurve(hazards, new double[] {1.5, 4});
            List<BondQuote> quotes = Stream.of(
                            new TermBond(9, 0.08, 2), new TermBond(1.5, 0, 1), new TermBond(4, 0.05, 4))
                    .map(bond -> new BondQuote(bond, truth.bondPrice(bond, curve, 0.3)))
                    .toList();
            HazardCurve found = BondBootstrap.of(quotes, curve, 0.3);
            assertThat(DoubleStream.of(1, 3, 20).map(found::hazard).toArray()).containsExactly(hazards, within(1e-11));
        }
    }

    /** This zero is worth 100 exp(-30 (h + r)) + 40 h (1 - exp(-30 (h + r))) / (h + r), which dips to 31.6 and climbs to 40. */
    @Test
    void ofTwoHazardsItTakesThatWhereRiskLowersThePrice() {
        var zero = new TermBond(30, 0, 1);
        var curve = new FlatCurve(0.03);
        for (double hazard : new double[] {0.005, 0.03, 0.041}) {
            double left = Math.exp(-30 * (hazard + 0.03));
            double price = 100 * left + 40 * hazard * (1 - left) / (hazard + 0.03);
            assertThat(BondBootstrap.of(List.of(new BondQuote(zero, price)), curve, 0.4)
                            .hazard(0))
                    .isCloseTo(hazard, within(1e-11));
        }
        assertThatThrownBy(() -> BondBootstrap.of(List.of(new BondQuote(zero, 25)), curve, 0.4))
                .hasMessageContainingAll("due in 30 years needs a lower recovery", "to 40.65696597");
    }

    /** With no recovery a hazard is a spread, and with rates fixed the call is certain. */
    @Test
    void aBondThatWillBeCalledShowsTheHazardUpToItsCall() {
        Bond callable = new TermBond(10, 0.12, 2)
                .terms()
                .withCalls(List.of(new ScheduleRow(3, 100)), ExerciseStyle.LISTED, 0, OptionalDouble.empty());
        List<BondQuote> quotes = List.of(new BondQuote(callable, new TermBond(3, 0.12, 2).price(new FlatCurve(0.07))));
        assertThat(BondBootstrap.of(quotes, new HullWhite(FLAT, 0, 0), 0).hazard(0))
                .isCloseTo(0.02, within(1e-5));
        assertThatThrownBy(() -> BondBootstrap.of(List.of(new BondQuote(callable, 125)), new HullWhite(FLAT, 0, 0), 0))
                .hasMessageContaining("needs a negative hazard: its price must be at most 119.");
        assertThatThrownBy(() -> BondBootstrap.of(quotes, FLAT, 0)).hasMessageContaining("rate volatility");
    }

    /** 100 exp(-5 h) - 2 exp(-30 h) stands for a bond less its call. */
    @Test
    void aCostlyPriceIsTriedOnlyAFewTimes() {
        int[] calls = {0};
        var search = new GridSearch(
                hazard -> {
                    calls[0]++;
                    return 100 * Math.exp(-5 * hazard) - 2 * Math.exp(-30 * hazard);
                },
                hazard -> 100 * Math.exp(-5 * hazard),
                HazardCurve.searchGrid(),
                1e-9);
        assertThat(search.solve(100 * Math.exp(-0.1) - 2 * Math.exp(-0.6), 0.1).orElseThrow())
                .isCloseTo(0.02, within(1e-10));
        assertThat(calls[0]).isLessThanOrEqualTo(5);
        assertThat(search.solve(99, 0.1)).isEmpty();
    }

    @Test
    void aBondThatCannotFitIsNamed() {
        BondQuote near = dated("2027-01-15", "2024-01-15", 90);
        assertThatThrownBy(() -> BondBootstrap.of(List.of(dated("2029-01-15", "2024-01-15", 99), near), FLAT, 0.4))
                .hasMessageContaining("due 2029-01-15 needs a negative hazard: after the shorter bonds");
        assertThatThrownBy(() -> BondBootstrap.of(List.of(near, near), FLAT, 0.4))
                .hasMessageContaining("two are due 2027-01-15");
        assertThatThrownBy(() -> BondBootstrap.of(List.of(near, dated("2029-01-15", "2024-01-16", 80)), FLAT, 0.4))
                .hasMessageContaining("settle on 2024-01-15 and 2024-01-16");
    }

    private static BondQuote dated(String maturity, String settlement, double price) {
        return new BondQuote(new DatedBond(parse(maturity), 0.05, 2, parse(settlement), 0), price);
    }
}
