package org.stateprice.worksheet.curve;

import java.util.Arrays;
import org.stateprice.core.date.BusinessDays;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.cell.Value;
import org.stateprice.worksheet.input.Input;

/** Reads a row or column of holidays. */
final class HolidayList {
    private HolidayList() {}

    static BusinessDays read(Input input) {
        // This is how Calc hands over one blank cell.
        if (input.value().equals(Value.of(0))) {
            return BusinessDays.WEEKDAYS;
        }
        return new BusinessDays(Arrays.stream(input.range().numbers())
                .mapToObj(DateSystem.EXCEL_1900::date)
                .toList());
    }
}
