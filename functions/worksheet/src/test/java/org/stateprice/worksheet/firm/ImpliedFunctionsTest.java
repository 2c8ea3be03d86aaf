package org.stateprice.worksheet.firm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.Calls.table;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;
import static org.stateprice.worksheet.cell.ErrorCode.VALUE;

import org.junit.jupiter.api.Test;
import org.stateprice.worksheet.cell.Grid;

class ImpliedFunctionsTest {
    private static final String SWAP = "cds(2024-03-05,2028-12-20,0.01)";
    private static final String BOND = "bond(8,0.06)";

    /** The equity and the quotes are those of assets of 100 at a volatility of 25%, by an independent calculation. */
    private static final double EQUITY = 49.80856643;

    @Test
    void findsTheFirmFromItsVolatilityOrFromEitherQuote() {
        assertThat(STATEPRICE.number("LT_FROM_VOL", EQUITY, 0.25, 55, 0.04, 0.03, "assets"))
                .isCloseTo(100, within(1e-7));
        assertThat(vol(SWAP, "1.353651715%")).isCloseTo(0.25, within(1e-6));
        assertThat(vol(BOND, 100.0914099)).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void theBarrierUsesTheZeroRateToTheDebtsMaturity() {
        Grid curve = table(2, 1, 0.01, 4, 0.03, 10, 0.05);
        String spec = STATEPRICE.text("LT_FROM_QUOTE", 50, SWAP, 0.02, 55, curve, 0.03, "spec", 0.25, 3, 4);
        double vol = STATEPRICE.number("SPEC_VALUE", spec, "vol");
        assertThat(STATEPRICE.number("SPEC_VALUE", spec, "barrier"))
                .isCloseTo(STATEPRICE.number("LT_FROM_VOL", 50, vol, 55, 0.03, 0.03, "barrier", 3, 4), within(1e-10));
        assertThat(STATEPRICE.number("CDS_VALUE", SWAP, spec, curve, "spread", 0.25))
                .isCloseTo(0.02, within(1e-12));
    }

    @Test
    void aCallableBondNeedsARateVolatility() {
        String callable = STATEPRICE.text("BOND_CALLS", BOND, table(2, 3, 101));
        STATEPRICE
                .fails(VALUE, "LT_FROM_QUOTE", 50, callable, 98, 55, 0.04, 0.03)
                .contains("rate_vol");
        String spec = STATEPRICE.text(
                "LT_FROM_QUOTE", 50, callable, 98, 55, 0.04, 0.03, "spec", null, null, null, null, null, 0);
        assertThat(STATEPRICE.number("PUTABLE_PRICE", callable, null, spec, 0.04, 0))
                .isCloseTo(98, within(0.01));
    }

    @Test
    void slipsAreNamed() {
        STATEPRICE.fails(NUM, "LT_FROM_QUOTE", 50, SWAP, 135, 55, 0.04, 0.03).contains("quote", "type 160 bp as 0.016");
        STATEPRICE.fails(NUM, "LT_FROM_QUOTE", 50, BOND, 1.02, 55, 0.04, 0.03).contains("quote is 1.02", "102");
        STATEPRICE.fails(VALUE, "LT_FROM_QUOTE", 50, "5Y", 0.01, 55, 0.04, 0.03).contains("CDS_SPEC or BOND_SPEC");
        STATEPRICE
                .fails(
                        VALUE,
                        "LT_FROM_QUOTE",
                        50,
                        SWAP,
                        0.01,
                        55,
                        0.04,
                        0.03,
                        "vol",
                        null,
                        null,
                        null,
                        null,
                        null,
                        0.01)
                .contains("rate_vol must be left out");
    }

    private static double vol(String instrument, Object quote) {
        return STATEPRICE.number("LT_FROM_QUOTE", EQUITY, instrument, quote, 55, 0.04, 0.03, "vol");
    }
}
