package org.stateprice.worksheet.bond;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.cell.ErrorCode.NUM;

import org.junit.jupiter.api.Test;

class BondFunctionsTest {
    @Test
    void specsHoldYearsOrDates() {
        assertThat(STATEPRICE.text("BOND_SPEC", "10Y", "7%")).isEqualTo("bond(10,0.07,2)");
        String dated = STATEPRICE.text("BOND_SPEC", "2016-11-15", 0.0575, 2, "2008-02-15");
        assertThat(dated).isEqualTo("bond(2016-11-15,0.0575,2,2008-02-15,0)");
        assertThat(STATEPRICE.number("BOND_ACCRUED", dated)).isCloseTo(5.75 / 4, within(1e-14));
    }

    @Test
    void aBondIsDefaultFreeWithoutAFirm() {
        assertThat(STATEPRICE.number("BOND_PRICE", "bond(10,0.06)", 2 * Math.log(1.03)))
                .isCloseTo(100, within(1e-12));
        assertThat(STATEPRICE.number("BOND_YIELD", "bond(10,0.06)", 100)).isCloseTo(0.06, within(1e-15));
    }

    /** The value is from the closed form of Ericsson and Reneby (2004), evaluated separately. */
    @Test
    void aFirmAddsItsDefaultRisk() {
        assertThat(STATEPRICE.number("BOND_PRICE", "bond(10,0.07)", 0.05, "firm(100,53,0.18,0.027)"))
                .isCloseTo(102.8525418, within(1e-7));
    }

    @Test
    void yearsAndDatesAreNotMixed() {
        STATEPRICE.fails(NUM, "BOND_SPEC", "2035-02-15", 0.05).contains("unless settlement is given");
        STATEPRICE.fails(NUM, "BOND_SPEC", 10, 0.05, 2, "2025-02-15").contains("a date when settlement is given");
        STATEPRICE.fails(NUM, "BOND_SPEC", 10, 5).contains("coupon", "type 5% as 0.05");
    }
}
