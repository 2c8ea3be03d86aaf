package org.stateprice.worksheet.garch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;
import static org.stateprice.worksheet.cell.ErrorCode.VALUE;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.core.garch.pricing.GarchPricer;
import org.stateprice.core.numerics.Normal;
import org.stateprice.core.option.OptionType;
import org.stateprice.core.runtime.Parallel;
import org.stateprice.worksheet.Calls;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

class GarchTest {
    private static final Calls CALLS = Calls.STATEPRICE;

    /** Elkamhi (2008), chapter 2, table 1. */
    private static final String TABLE_1 = "ngarch(1.516e-6, 0.8916, 0.0617, 0.7422, 0.0312)";

    private static final Ngarch MODEL =
            new Ngarch(1.516e-6, 0.8916, 0.0617, 0.7422, 0.0312, Shock.normal(), RiskPremium.VOL);
    private static final double[] RETURNS = simulatedReturns();

    /** Returns with fat-tailed shocks: one in ten is twice as large. */
    private static double[] simulatedReturns() {
        var random = new Random(1);
        double[] returns = new double[2000];
        double h = MODEL.longRunVariance();
        for (int day = 0; day < returns.length; day++) {
            double z = random.nextGaussian() * (random.nextInt(10) == 0 ? 2 : 1) / Math.sqrt(1.3);
            returns[day] = MODEL.excessReturn(h) - h / 2 + Math.sqrt(h) * z;
            h = MODEL.nextVariance(h, z);
        }
        return returns;
    }

    private static List<String> labels(Grid table) {
        return IntStream.range(0, table.rows())
                .mapToObj(row -> ((Value.Text) table.at(row, 0)).value())
                .toList();
    }

    @Test
    void specsHoldTheirParameters() {
        String shocks = CALLS.text("SHOCK_SPEC", "SVG", -0.4127, 3.4935);
        assertThat(shocks).isEqualTo("svg(-0.4127,3.4935)");
        String model = CALLS.text("NGARCH_SPEC", 1e-6, 0.9, 0.05, 0.7, 2, shocks, "variance");
        assertThat(CALLS.text("SPEC_VALUE", model, "shocks")).isEqualTo(shocks);
        assertThat(CALLS.text("SPEC_VALUE", model, "premium")).isEqualTo("variance");
        assertThat(CALLS.text("SPEC_VALUE", TABLE_1, "shocks")).isEqualTo("normal");
        String igGarch = CALLS.text("IG_GARCH_SPEC", 1e-7, -19, 3.9e-6, 2.54e7, -6e-4, 1669);
        assertThat(CALLS.number("SPEC_VALUE", igGarch, "eta")).isEqualTo(-6e-4);
    }

    @Test
    void badSpecsSayWhatIsWrong() {
        CALLS.fails(NUM, "SHOCK_SPEC", "svg", -2, 3).contains("excess_kurtosis", "6", "3");
        CALLS.fails(VALUE, "SHOCK_SPEC", "jump", 0.1).contains("jump(intensity, mean, sd)");
        CALLS.fails(VALUE, "SHOCK_SPEC", "student", 4).contains("svg");
        CALLS.fails(NUM, "NGARCH_SPEC", 1e-6, -0.1, 0.05, 0.7, 0).contains("b1");
        CALLS.fails(NUM, "HN_SPEC", 1e-6, 0.85, 3e-6, 184, 0).contains("alpha");
        CALLS.fails(NUM, "IG_GARCH_SPEC", 1e-7, -25, 3.9e-6, 2.54e7, -6e-4, 1669)
                .contains("b must be at least");
        CALLS.fails(NUM, "IG_GARCH_SPEC", 1e-7, -19, 3.9e-6, 2.54e7, -6e-4, -2).contains("lambda", "-1/eta");
        CALLS.fails(NUM, "SHOCK_QUANTILE", 1, "normal").contains("probability");
    }

    /** The example of HNGOption in the R package fOptions. */
    @Test
    void aFourierPriceHasNoErrorUnlessSimulationIsAskedFor() {
        String model = CALLS.text("HN_SPEC", 2.3e-6, 2.9e-6, 0.85, 184.25, -0.5);
        Grid table = CALLS.grid("GARCH_OPTION", "call", 100, 100, 252, 0.05, model);
        assertThat(labels(table))
                .containsExactly("price", "standard_error", "implied_vol", "delta", "gamma", "vega", "theta");
        assertThat(table.at(1, 1)).isEqualTo(Value.of(0));
        assertThat(CALLS.number("GARCH_PRICE", "call", 100, 100, 252, 0.05, model))
                .isCloseTo(8.9921, within(2e-5));
        assertThat(CALLS.number("GARCH_PRICE", "call", 100, 100, 252, 0.05, model, null, 2000, 7, "simulation"))
                .isCloseTo(8.9921, within(0.02))
                .isNotCloseTo(8.9921, within(2e-5));
    }

    @Test
    void aColumnOfStrikesIsASmirkThatBlackScholesReprices() {
        double[] strikes = {92, 96, 100, 104};
        double[] vols = Calls.numbers(CALLS.grid("GARCH_IMPLIED_VOL", "put", 100, strikes, 10, 0.03, TABLE_1));
        for (int i = 0; i < strikes.length; i++) {
            assertThat(CALLS.number("BS_PRICE", "call", 100, strikes[i], 10 / 252.0, 0.03, vols[i]))
                    .isCloseTo(CALLS.number("GARCH_PRICE", "call", 100, strikes[i], 10, 0.03, TABLE_1), within(1e-10));
        }
        assertThat(Arrays.stream(vols).map(vol -> -vol).toArray()).isSorted();
    }

    @Test
    void strikesShareOneSimulationAndEvictionChangesNothing() {
        var request = new Pricers.Request(MODEL, 5, 1e-4, true, 1000, 1);
        var roomy = new Pricers();
        GarchPricer shared = roomy.get(request);
        assertThat(Parallel.map(8, strike -> roomy.get(request))).allMatch(pricer -> pricer == shared);

        GarchPricer second = new Pricers().get(request);
        assertThat(second).isNotSameAs(shared);
        assertThat(second.option(OptionType.CALL, 100, 101, 0, 0).price())
                .isEqualTo(shared.option(OptionType.CALL, 100, 101, 0, 0).price());
    }

    /** With a constant variance the price is Merton's (1973), and only the first day's volatility moves it. */
    @Test
    void withADividendYieldTheGreeksAreAgainstTheTrueSpot() {
        String constant = CALLS.text("NGARCH_SPEC", 0.04 / 252, 0, 0, 0, 0.03);
        ToDoubleFunction<String> put = item ->
                CALLS.number("GARCH_OPTION", "put", 100, 105, 126, 0.03, constant, item, null, null, null, null, 0.08);
        double d1 = (Math.log(100 / 105.0) + (0.03 - 0.08 + 0.02) * 0.5) / Math.sqrt(0.02);
        double kept = Math.exp(-0.04);
        double price = 105 * Math.exp(-0.015) * Normal.cdf(Math.sqrt(0.02) - d1) - 100 * kept * Normal.cdf(-d1);
        assertThat(put.applyAsDouble("price")).isCloseTo(price, within(1e-9));
        assertThat(put.applyAsDouble("implied_vol")).isCloseTo(0.2, within(1e-9));
        assertThat(put.applyAsDouble("delta")).isCloseTo(-kept * Normal.cdf(-d1), within(1e-9));
        assertThat(put.applyAsDouble("gamma"))
                .isCloseTo(kept * Normal.density(d1) / 100 / Math.sqrt(0.02), within(1e-9));
        assertThat(put.applyAsDouble("vega"))
                .isCloseTo(100 * kept * Normal.density(d1) * Math.sqrt(0.5) / 126, within(1e-6));
        double tomorrow = CALLS.number("BS_PRICE", "put", 100, 105, 125 / 252.0, 0.03, 0.2, 0.08);
        assertThat(put.applyAsDouble("theta")).isCloseTo(252 * (tomorrow - price), within(1e-6));
    }

    @Test
    void onItsLastDayAnOptionDecaysToItsPayoff() {
        double price = CALLS.number("GARCH_PRICE", "call", 100, 99, 1, 0.03, TABLE_1);
        assertThat(CALLS.number("GARCH_OPTION", "call", 100, 99, 1, 0.03, TABLE_1, "theta"))
                .isCloseTo(252 * (1 - price), within(1e-9));
    }

    @Test
    void badOptionInputsSayWhatIsWrong() {
        CALLS.fails(NUM, "GARCH_PRICE", "call", 100, 100, 0, 0.03, TABLE_1).contains("days");
        CALLS.fails(NUM, "GARCH_PRICE", "call", 100, 100, 5, 0.03, TABLE_1, 0.2).contains("variance", "daily");
        CALLS.fails(NUM, "GARCH_PRICE", "call", 100, 100, 5, 0.03, TABLE_1, null, 10)
                .contains("paths");
        CALLS.fails(NUM, "GARCH_PRICE", "call", 100, 100, 5, 0.03, "ngarch(1e-6,0.95,0.1,0,0)")
                .contains("variance must be given", "1.05");
        CALLS.fails(VALUE, "GARCH_PRICE", "call", 100, 100, 5, 0.03, "svg(0,3)").contains("model", "ngarch(");
    }

    /** Table 1 prints an annual volatility of 0.1734, from parameters before rounding. */
    @Test
    void theForecastAndPriceOfRiskStartFromTheLongRun() {
        double vol = CALLS.number("GARCH_FORECAST", TABLE_1, 21);
        assertThat(vol).isCloseTo(0.1734, within(1e-4));
        assertThat(CALLS.number("GARCH_PRICE_OF_RISK", TABLE_1))
                .isCloseTo(0.0312 * Math.sqrt(252) / vol, within(1e-10));
    }

    @Test
    void eachFamilyListsItsOwnParameters() {
        assertThat(labels(CALLS.grid("GARCH_FIT", RETURNS, 0)))
                .startsWith("spec", "svg_spec", "lambda", "lambda_se", "b0", "b0_se", "b1", "b1_se")
                .contains("log_likelihood", "persistence", "annual_vol", "skewness", "excess_kurtosis", "next_variance")
                .doesNotContain("omega");
        assertThat(labels(CALLS.grid("GARCH_FIT", RETURNS, 0, null, "heston_nandi")))
                .contains("omega", "gamma_se")
                .doesNotContain("b0", "svg_spec");
        assertThat(CALLS.number("GARCH_FIT", RETURNS, 0, "b1", "independent")).isZero();
        assertThat(labels(CALLS.grid("GARCH_FIT", RETURNS, 0, null, "garch")))
                .contains("b2_se", "b3")
                .doesNotContain("b3_se", "eta");
        assertThat(labels(CALLS.grid("GARCH_FIT", RETURNS, 0, null, "ig_garch")))
                .contains("w", "b", "c", "a", "eta_se")
                .doesNotContain("b0", "intensity");
        double[] jumpy = IntStream.range(0, RETURNS.length)
                .mapToDouble(day -> RETURNS[day] * (day % 25 == 0 ? 5 : 1))
                .toArray();
        assertThat(labels(CALLS.grid("GARCH_FIT", jumpy, 0, null, "jump")))
                .contains("b3_se", "intensity", "jump_mean", "jump_sd_se");
        CALLS.fails(VALUE, "GARCH_FIT", RETURNS, 0, "omega").contains("heston_nandi");
    }

    @Test
    void aFitFeedsTheFilterAndThePricer() {
        String spec = CALLS.text("GARCH_FIT", RETURNS, 0, "spec");
        Grid filtered = CALLS.grid("GARCH_FILTER", RETURNS, 0, spec);
        assertThat(filtered.rows()).isEqualTo(RETURNS.length);
        double[] cells = Calls.numbers(filtered);
        double h = Math.pow(cells[cells.length - 2], 2) / 252;
        double news = cells[cells.length - 1] - CALLS.number("SPEC_VALUE", spec, "b3");
        double next = CALLS.number("SPEC_VALUE", spec, "b0")
                + h * (CALLS.number("SPEC_VALUE", spec, "b1") + CALLS.number("SPEC_VALUE", spec, "b2") * news * news);
        assertThat(CALLS.number("GARCH_FIT", RETURNS, 0, "next_variance")).isCloseTo(next, within(1e-16));

        String svg = CALLS.text("GARCH_FIT", RETURNS, 0, "svg_spec");
        assertThat(CALLS.number("GARCH_IMPLIED_VOL", "put", 100, 96, 1, 0, svg, next))
                .isGreaterThan(CALLS.number("GARCH_IMPLIED_VOL", "put", 100, 96, 1, 0, spec, next));
    }

    @Test
    void thePlotsOfAShortSeriesMatchTheirDefinitions() {
        // With a constant volatility of 1% and no drift, the shocks are 1, -3, 1 and -3.
        double[] returns = {0.00995, -0.03005, 0.00995, -0.03005};
        String model = "ngarch(1e-4,0,0,0,0)";
        assertThat(Calls.numbers(CALLS.grid("GARCH_AUTOCORRELATION", returns, 0, model, 2)))
                .containsExactly(new double[] {-0.75, 0.5}, within(1e-12));
        assertThat(Calls.numbers(CALLS.grid("GARCH_QUANTILES", returns, 0, model, 2)))
                .containsExactly(new double[] {0.125, -3, 0.875, 1}, within(1e-12));
        CALLS.fails(NUM, "GARCH_AUTOCORRELATION", returns, 0, model).contains("lags", "100");
    }

    @Test
    void mistakenReturnsAreNamed() {
        double[] prices = Arrays.stream(RETURNS).map(r -> 100 + r).toArray();
        CALLS.fails(NUM, "GARCH_FIT", prices, 0).contains("looks like prices");
        CALLS.fails(NUM, "GARCH_FILTER", prices, 0, TABLE_1).contains("looks like prices");
        CALLS.fails(NUM, "GARCH_FIT", Arrays.stream(RETURNS).map(r -> 100 * r).toArray(), 0)
                .contains("percent");
        CALLS.fails(NUM, "GARCH_FIT", Arrays.stream(RETURNS).map(r -> 0.01).toArray(), 0)
                .contains("constant");
        CALLS.fails(NUM, "GARCH_FIT", Arrays.copyOf(RETURNS, 30), 0).contains("too few", "100", "30");
        Object[][] weekly = IntStream.range(0, 200)
                .mapToObj(week -> new Object[] {40_000 + 7 * week, RETURNS[week]})
                .toArray(Object[][]::new);
        CALLS.fails(VALUE, "GARCH_FILTER", weekly, 0, TABLE_1).contains("frequency of model, 252", "about 52");
    }

    @Test
    void aFitOnItsBoundSaysSoAndHasNoLongRunVolatility() {
        double[] fading = IntStream.rangeClosed(1, 150)
                .mapToDouble(i -> Math.pow(Math.sin(i * i), 3) * (0.02 - 0.00005 * i))
                .toArray();
        CALLS.fails(NUM, "GARCH_FIT", fading, 0, "annual_vol").contains("no long-run variance");
        assertThat(CALLS.number("GARCH_FIT", fading, 0, "constrained")).isEqualTo(1);
        assertThat(CALLS.text("GARCH_FIT", fading, 0, "constraints")).contains("b0 = 0");
        assertThat(CALLS.text("GARCH_FIT", RETURNS, 0, "constraints", "independent"))
                .isEqualTo("none");
        CALLS.fails(NUM, "GARCH_FILTER", new double[] {0.01, -0.01}, 0, "ngarch(0,0.9,0.05,0,0)")
                .contains("variance must be given");
    }

    @Test
    void aRefusalNamesTheFlawInTheData() {
        double[] slipped = Arrays.copyOf(RETURNS, 150);
        slipped[41] = Math.log(100);
        CALLS.fails(NUM, "GARCH_FIT", slipped, 0)
                .contains("value 42", "SERIES_CHECK")
                .doesNotContain("percent");
        double[] stale = Arrays.copyOf(Arrays.copyOf(RETURNS, 100), 200);
        CALLS.fails(NUM, "GARCH_FIT", stale, 0).contains("100 of the 200 returns are 0");
        CALLS.fails(NUM, "GARCH_FIT", Arrays.stream(RETURNS).map(r -> 1 + r).toArray(), 0)
                .contains("gross returns");
    }

    @Test
    void anImpossibleReturnIsNamedByTheFilter() {
        CALLS.fails(
                        NUM,
                        "GARCH_FILTER",
                        new double[] {0.01, -0.01, 0.3},
                        0,
                        "ig_garch(1e-7,-19,3.9e-6,2.54e7,-6e-4,1669)")
                .contains("value 3", "impossible");
    }

    /** Twenty million plain paths in NumPy gave 0.4535, with a standard error of about 0.0003. */
    @Test
    void ngarchIsSimulatedOnlyIfPathsOrASeedIsGiven() {

        assertThat(CALLS.number("GARCH_PRICE", "put", 100, 95, 21, 0.034524, TABLE_1, 0.00012))
                .isCloseTo(0.4535, within(0.001));
        assertThat(standardError(null, null)).isBetween(1e-9, 5e-5);
        assertThat(standardError(2000, null)).isGreaterThan(1e-3);
        assertThat(standardError(null, 1)).isGreaterThan(1e-4);
    }

    private static double standardError(Integer paths, Integer seed) {
        return CALLS.number(
                "GARCH_OPTION", "put", 100, 95, 21, 0.034524, TABLE_1, "standard_error", 0.00012, paths, seed);
    }
}
