package org.stateprice.worksheet.cds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stateprice.worksheet.Calls.STATEPRICE;
import static org.stateprice.worksheet.Calls.column;

import org.junit.jupiter.api.Test;

class SwapFunctionsTest {
    @Test
    void aSpecHoldsItsMaturityAndTheHolidaysThatMoveItsDates() {
        assertThat(STATEPRICE.text("CDS_SPEC", "2022-06-22", "5Y", "100bp", column("2022-06-20", "2022-07-04")))
                .isEqualTo("cds(2022-06-22,2027-06-20,0.01,holidays=2022-06-20)");
        assertThat(STATEPRICE.text("CDS_SPEC", "2022-06-22", "2027-06-20", 0.05))
                .isEqualTo("cds(2022-06-22,2027-06-20,0.05)");
    }
}
