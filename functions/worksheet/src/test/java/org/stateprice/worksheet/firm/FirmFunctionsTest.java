package org.stateprice.worksheet.firm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.Calls.table;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

class FirmFunctionsTest {
    private static final String BOND = "bond(10,0.07)";

    /** The values are from the printed formulas, evaluated separately. */
    @Test
    void theDefaultsAreThoseOfTheThesisAndTheSpecCarriesTheFirm() {
        assertThat(firm("barrier")).isCloseTo(37.38977935, within(1e-8));
        assertThat(STATEPRICE.number("SPEC_VALUE", spec(), "barrier")).isEqualTo(firm("barrier"));
        assertThat(STATEPRICE.number("FIRM_PD", spec(), "5Y", 0.09)).isCloseTo(0.00935930752685937, within(1e-15));
        assertThat(STATEPRICE.number("BOND_PRICE", BOND, 0.05, spec())).isCloseTo(109.3561649, within(1e-7));
        assertThat(STATEPRICE.number("FIRM_PD", "None", 5, 0.09)).isZero();
    }

    @Test
    void theEquityPremiumIsUnleveredByTheEquitysElasticity() {
        assertThat(premium(spec(), "asset_premium")).isCloseTo(0.06 * 0.2 / firm("equity_vol"), within(1e-15));
        assertThat(premium(spec(), "excess_return")).isCloseTo(0.06 * premium(spec(), "elasticity"), within(1e-15));
        double riskless = STATEPRICE.number("BOND_YIELD", BOND, STATEPRICE.number("BOND_PRICE", BOND, 0.05));
        assertThat(premium(spec(), "market_spread"))
                .isCloseTo(STATEPRICE.number("BOND_YIELD", BOND, 105) - riskless, within(1e-15));
        assertThat(premium(spec(), "market_risk_premium"))
                .isCloseTo(premium(spec(), "market_spread") - premium(spec(), "expected_loss"), within(1e-15));
    }

    @Test
    void aFirmThatCannotDefaultOrHasDoneSoPaysNoPremium() {
        String defaulted = STATEPRICE.text("LT_FIRM", 30, 0.2, 50, 0.05, 0.029, "spec");
        assertThat(premium("none", "spread")).isZero();
        assertThat(premium(defaulted, "risk_premium")).isZero();
        assertThat(premium(defaulted, "pd")).isOne();
        STATEPRICE.fails(NUM, "LT_FIRM", 30, 0.2, 50, 0.05, 0.029, "equity_vol").contains("above the barrier");
    }

    @Test
    void aFitTakesNewestFirstDatesAndAQuarterlyPrincipal() {
        var random = new Random(4);
        double[] equity = new double[91];
        equity[0] = 50;
        for (int i = 1; i < equity.length; i++) {
            equity[i] = equity[i - 1] * Math.exp(0.02 * random.nextGaussian());
        }
        var newestFirst = Grid.of(91, 2, (row, column) -> Value.of(column == 0 ? 45_090 - row : equity[90 - row]));
        double[] daily = IntStream.range(0, 91).mapToDouble(i -> 60 + i / 10.0).toArray();
        assertThat(STATEPRICE.number("LT_FIT", newestFirst, table(2, 45_000, 60, 45_090, 69), 0.04, 0.03, "vol"))
                .isCloseTo(STATEPRICE.number("LT_FIT", equity, daily, 0.04, 0.03, "vol", 365), within(1e-9));
        assertThat(STATEPRICE.number("LT_FIT", equity, 60, 0.04, 0.03, "vol", null, 2.4))
                .isCloseTo(STATEPRICE.number("LT_FIT", equity, 60, 0.04, 0.03, "vol"), within(1e-9));
    }

    @Test
    void payoutIsEquation35() {
        assertThat(STATEPRICE.number("LT_PAYOUT", 2.5, 50, 150, 0.02))
                .isCloseTo(0.05 * 0.25 * 0.8 + 0.02 * 0.75, within(1e-16));
    }

    @Test
    void badInputsNameTheirArgument() {
        STATEPRICE.fails(NUM, "FIRM_PD", "firm(100,40,20,0.03)", 5, 0.05).contains("vol", "type 5% as 0.05");
        STATEPRICE.fails(NUM, "LT_FIRM", 100, 0.2, 50, 0.05, 0.03, "debt", -1).contains("coupon must be money a year");
        STATEPRICE.fails(NUM, "SPREAD_SPLIT", 10, 0.1, 0.8, 0).contains("risk_neutral_survival must be above 0");
    }

    private static String spec() {
        return STATEPRICE.text("LT_FIRM", 100, 0.2, 50, 0.05, 0.029, "spec");
    }

    private static double firm(String item) {
        return STATEPRICE.number("LT_FIRM", 100, 0.2, 50, 0.05, 0.029, item);
    }

    private static double premium(String firm, String item) {
        return STATEPRICE.number("LT_BOND_PREMIUM", firm, BOND, 0.05, 0.06, item, 105);
    }
}
