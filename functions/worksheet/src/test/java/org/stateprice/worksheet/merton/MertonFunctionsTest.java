package org.stateprice.worksheet.merton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.Calls.column;
import static org.stateprice.worksheet.Calls.row;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;
import static org.stateprice.worksheet.cell.ErrorCode.VALUE;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.stateprice.worksheet.cell.Grid;
import org.stateprice.worksheet.cell.Value;

class MertonFunctionsTest {
    /** Hull, Options, Futures, and Other Derivatives, example 24.3. */
    @Test
    void matchesHull() {
        double assets = STATEPRICE.number("MERTON_FROM_EQUITY", 3, "80%", 10, "1Y", 0.05, "assets");
        double vol = STATEPRICE.number("MERTON_FROM_EQUITY", 3, 0.8, 10, 1, 0.05, "vol");
        assertThat(assets).isCloseTo(12.40, within(0.005));
        assertThat(vol).isCloseTo(0.2123, within(0.00005));
        assertThat(STATEPRICE.number("MERTON_DEBT", assets, 10, 1, 0.05, vol)).isCloseTo(9.40, within(0.005));
        assertThat(STATEPRICE.number("MERTON_PD", assets, 10, 1, 0.05, vol)).isCloseTo(0.127, within(0.0005));
        assertThat(STATEPRICE.number("MERTON_DISTANCE", assets, 10, 1, 0.05, vol))
                .isCloseTo(1.1408, within(0.00005));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MERTON_DEBT", "MERTON_EQUITY", "MERTON_SPREAD", "MERTON_PD"})
    void theDefaultsAreTheClassicalModelAndTheExactMethod(String function) {
        assertThat(STATEPRICE.call(function, 100, 80, 5, 0.04, 0.25))
                .isEqualTo(STATEPRICE.call(function, 100, 80, 5, 0.04, 0.25, null, null, null))
                .isEqualTo(STATEPRICE.call(function, 100, 80, 5, 0.04, 0.25, 1, 1, "paper"));
        assertThat(STATEPRICE.number(function, 100, 80, 5, 0.04, 0.25, 1.3, 0.3))
                .isEqualTo(STATEPRICE.number(function, 100, 80, 5, 0.04, 0.25, 1.3, 0.3, " Exact "))
                .isNotEqualTo(STATEPRICE.number(function, 100, 80, 5, 0.04, 0.25, 1.3, 0.3, "paper"));
    }

    /** Both are from mpmath: the noncentral chi-square formula, and a quadrature of the paper's eq. 16. */
    @Test
    void qAlphaAndMethodReachTheModel() {
        assertThat(STATEPRICE.number("MERTON_SPREAD", 100, 50, 5, 0.04, 0.2, 1, 0.3))
                .isCloseTo(0.00422222615425, within(1e-13));
        assertThat(STATEPRICE.number("MERTON_EQUITY", 100, 80, 1, 0.04, 0.2, 1.4, 0.3, "paper"))
                .isCloseTo(25.21823985478, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, exact", "1, 0.3, exact", "1.3, 0.3, exact", "1.3, 0.3, paper"})
    void theFunctionsAgreeWithEachOther(double q, double alpha, String method) {
        Grid firm = STATEPRICE.grid("MERTON_FROM_EQUITY", 40, 0.5, 70, 4, 0.03, null, q, alpha, method);
        double assets = item(firm, 0, "assets");
        double vol = item(firm, 1, "vol");
        double spread = item(firm, 3, "spread");
        Object[] terms = {assets, 70, 4, 0.03, vol, q, alpha, method};
        assertThat(STATEPRICE.number("MERTON_EQUITY", terms)).isCloseTo(40, within(1e-9));
        assertThat(STATEPRICE.number("MERTON_DEBT", terms))
                .isEqualTo(item(firm, 2, "debt"))
                .isCloseTo(70 * Math.exp(-4 * (0.03 + spread)), within(1e-10));
        assertThat(STATEPRICE.number("MERTON_SPREAD", terms)).isEqualTo(spread);
        assertThat(STATEPRICE.number("MERTON_PD", terms)).isEqualTo(item(firm, 4, "pd"));
        assertThat(STATEPRICE.number("MERTON_IMPLIED_VOL", spread, assets, 70, 4, 0.03, q, alpha, method))
                .isCloseTo(vol, withinPercentage(1e-8));
    }

    @Test
    void aGridFailsOnlyWhereThePapersSpreadIsNegative() {
        Grid spreads =
                STATEPRICE.grid("MERTON_SPREAD", 100, column(30, 120), 5, 0.04, 0.2, 1.4, 1, row("exact", "paper"));
        assertThat(spreads.cells())
                .map(cell -> cell instanceof Value.Failure)
                .containsExactly(false, true, false, false);
        assertThat(spreads.at(1, 0)).isEqualTo(STATEPRICE.call("MERTON_SPREAD", 100, 120, 5, 0.04, 0.2, 1.4, 1));
    }

    @Test
    void badInputsSayWhatIsAllowed() {
        STATEPRICE
                .fails(NUM, "MERTON_DEBT", 100, 80, 5, 0.04, 0.2, 1.6)
                .contains("q must be from 1 to 1.5, but is 1.6");
        STATEPRICE.fails(NUM, "MERTON_PD", 100, 80, 5, 0.04, 0.2, 1.2, -0.1).contains("alpha must be from 0 to 1");
        STATEPRICE
                .fails(VALUE, "MERTON_PD", 100, 80, 5, 0.04, 0.2, 1.2, 1, "fast")
                .contains("method", "exact", "paper");
        STATEPRICE.fails(NUM, "MERTON_DEBT", 100, 80, 5, 0.04, 25).contains("vol", "type 5% as 0.05");
        STATEPRICE.fails(VALUE, "MERTON_DEBT", 100, null, 5, 0.04, 0.25).contains("face");
        STATEPRICE.fails(NUM, "MERTON_IMPLIED_VOL", 150, 100, 80, 5, 0.04).contains("no vol", "spread of 150");
        STATEPRICE
                .fails(NUM, "MERTON_SPREAD", 100, 30, 5, 0.04, 0.2, 1.4, 1, "paper")
                .contains("use method exact");
    }

    private static double item(Grid table, int row, String name) {
        assertThat(table.at(row, 0)).isEqualTo(Value.of(name));
        return ((Value.Num) table.at(row, 1)).value();
    }

    @Test
    void assetsInvertEquityInEveryModel() {
        Object[][] models = {{1, 1, "exact"}, {1, 0.3, "exact"}, {1.3, 0.3, "exact"}, {1.3, 0.3, "paper"}};
        for (Object[] model : models) {
            for (double assets : new double[] {50, 100, 150}) {
                double equity =
                        STATEPRICE.number("MERTON_EQUITY", assets, 80, 5, 0.04, 0.2, model[0], model[1], model[2]);
                assertThat(STATEPRICE.number("MERTON_ASSETS", equity, 0.2, 80, 5, 0.04, model[0], model[1], model[2]))
                        .isCloseTo(assets, within(1e-9 * assets));
            }
        }
    }
}
