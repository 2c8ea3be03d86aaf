package org.stateprice.worksheet.cds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.Calls.column;
import static org.stateprice.worksheet.Calls.numbers;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.cell.Grid;

class SwapFunctionsTest {
    @Test
    void aSpecHoldsItsMaturityAndTheHolidaysThatMoveItsDates() {
        assertThat(STATEPRICE.text("CDS_SPEC", "2022-06-22", "5Y", "100bp", column("2022-06-20", "2022-07-04")))
                .isEqualTo("cds(2022-06-22,2027-06-20,0.01,holidays=2022-06-20)");
        assertThat(STATEPRICE.text("CDS_SPEC", "2022-06-22", "2027-06-20", 0.05))
                .isEqualTo("cds(2022-06-22,2027-06-20,0.05)");
    }

    /** The Bloomberg and Markit calculators, as the R package creditr reports them, on Markit's rates for the day. */
    @Test
    void matchesTheCalculators() {
        String curve = STATEPRICE.text(
                "CURVE_BOOTSTRAP",
                column("1M", "2M", "3M", "6M", "12M", "2Y", "3Y", "4Y", "5Y", "6Y"),
                column(0.00152, 0.001963, 0.002326, 0.003253, 0.005471, 0.00619, 0.01063, 0.014665, 0.01793, 0.02057),
                "swap",
                "2014-06-24",
                2,
                0);
        String cds = STATEPRICE.text("CDS_SPEC", "2014-06-24", "5Y", 0.01);
        ToDoubleFunction<String> item = name -> STATEPRICE.number("CDS_QUOTE", cds, "160bp", curve, name);
        assertThat(item.applyAsDouble("price")).isCloseTo(97.12541755, within(1e-7));
        assertThat(1e7 * item.applyAsDouble("cash")).isCloseTo(286_069, within(1.0));
        assertThat(1e7 * item.applyAsDouble("cs01")).isCloseTo(4667.12, within(0.01));
        assertThat(1e7 * item.applyAsDouble("rec01")).isCloseTo(-325.01, within(0.1));
        assertThat(1e7 * item.applyAsDouble("jump_to_default")).isCloseTo(5_712_542, within(1.0));
        assertThat(item.applyAsDouble("maturity")).as("2019-09-20").isEqualTo(43_728);
        assertThat(item.applyAsDouble("settlement")).as("2014-06-27").isEqualTo(41_817);
        assertThat(STATEPRICE.number("CDS_SPREAD", cds, 0.0287458245, curve)).isCloseTo(0.016, within(1e-9));
    }

    @Test
    void theCashFlowsAreThoseOfTheContract() {
        Grid flows = STATEPRICE.grid("CDS_CASH_FLOWS", "cds(2025-06-30,2025-12-20,0.036)");
        assertThat(flows.rows()).isEqualTo(3);
        // From Monday 22 September to Saturday 20 December, paid on the Monday.
        assertThat(numbers(Grid.of(1, 5, (row, column) -> flows.at(2, column))))
                .containsExactly(new double[] {45_922, 46_011, 46_013, 90, 0.009}, within(1e-15));
    }

    @Test
    void aFirmInDefaultHasAnUpfrontButNoSpread() {
        String cds = "cds(2024-03-05,2028-12-20,0)";
        assertThat(STATEPRICE.number("CDS_VALUE", cds, "firm(30,40,0.2,0.03)", 0, "upfront", 0.25))
                .isEqualTo(0.75);
        STATEPRICE
                .fails(NUM, "CDS_VALUE", cds, "firm(30,40,0.2,0.03)", 0, "spread")
                .contains("barrier");
    }

    @Test
    void noSpecIsWrittenThatCouldNotBeReadBack() {
        STATEPRICE.fails(NUM, "CDS_SPEC", "9999-03-05", "5Y", 0.01).contains("maturity", "up to the year 9999");
    }
}
