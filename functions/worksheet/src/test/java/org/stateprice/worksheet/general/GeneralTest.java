package org.stateprice.worksheet.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.Calls.column;
import static org.stateprice.worksheet.Calls.numbers;
import static org.stateprice.worksheet.Calls.row;
import static org.stateprice.worksheet.Calls.table;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;
import static org.stateprice.worksheet.cell.ErrorCode.VALUE;

import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.Calls;
import org.stateprice.worksheet.StatePrice;
import org.stateprice.worksheet.cell.Value;

class GeneralTest {
    private final Calls calls = new Calls(StatePrice.catalog());

    @Test
    void helpListsFunctionsAndDescribesOne() {
        assertThat(calls.grid("PRICING_HELP").cells()).contains(Value.of("MERTON_DEBT"));
        assertThat(calls.grid("PRICING_HELP", "merton_fit").cells())
                .contains(Value.of("[periods_per_year]"), Value.of("item: vol"));
        calls.fails(VALUE, "PRICING_HELP", "MERTON").contains("\"MERTON\"");
        assertThat(calls.text("PRICING_VERSION")).matches("\\d+\\.\\d+\\.\\d+");
    }

    @Test
    void errorsAreListedNewestFirstWithoutRepeats() {
        assertThat(calls.grid("PRICING_ERRORS", 1)).isEqualTo(row("No failures", "", ""));
        calls.call("PRICE_RETURNS", 5);
        calls.call("BS_PRICE", "straddle");
        calls.call("BS_PRICE", "straddle");
        assertThat(calls.grid("PRICING_ERRORS", 3))
                .isEqualTo(table(
                        3,
                        "BS_PRICE",
                        "\"straddle\"",
                        "#VALUE! type must be call or put, but is \"straddle\"",
                        "PRICE_RETURNS",
                        "5",
                        "#NUM! series must have at least 2 prices, but has 1",
                        "",
                        "",
                        ""));
    }

    @Test
    void returnsRunOldestFirst() {
        assertThat(calls.grid("PRICE_RETURNS", table(2, 45002, 50, 45001, 200, 45000, 100), "simple"))
                .isEqualTo(column(1, -0.75));
        assertThat(numbers(calls.grid("PRICE_RETURNS", row(100, 200))))
                .containsExactly(new double[] {Math.log(2)}, within(1e-15));
        calls.fails(NUM, "PRICE_RETURNS", column(100, 0, 50)).contains("row 2");
    }

    /** Hull, Options, Futures, and Other Derivatives: the two-month call on an index at 930 that yields 3%. */
    @Test
    void blackScholesTakesADividendYield() {
        double price = calls.number("BS_PRICE", "call", 930, 900, "2M", 0.08, 0.2, 0.03);
        assertThat(price).isCloseTo(51.83, within(0.005));
        assertThat(calls.number("BS_IMPLIED_VOL", "call", price, 930, 900, "2M", 0.08, "3%"))
                .isCloseTo(0.2, within(1e-13));
        calls.fails(NUM, "BS_PRICE", "call", 930, 900, "2M", 0.08, 0.2, 3).contains("dividend_yield", "0.05");
    }

    /** Hull, Options, Futures, and Other Derivatives: the six-month option on a share at 42. */
    @Test
    void blackScholesTakesTypedValues() {
        double price = calls.number("BS_PRICE", "Call", 42, 40, "6M", "10%", 0.2);
        assertThat(price).isCloseTo(4.76, within(0.005));
        assertThat(calls.number("BS_IMPLIED_VOL", "call", price, 42, 40, 0.5, 0.1))
                .isCloseTo(0.2, within(1e-13));
    }
}
