package org.stateprice.worksheet.cds;

import static org.stateprice.worksheet.declare.Domain.YEARS_OR_DATE;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.stateprice.core.cds.DefaultSwap;
import org.stateprice.core.date.BusinessDays;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Holidays;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.spec.When;

final class SwapFunctions {
    private SwapFunctions() {}

    @WorksheetFunction(
            name = "CDS_SPEC",
            help = "The spec of a standard credit default swap, with quarterly coupons on the 20th, actual/360.",
            example = "CDS_SPEC(\"2025-06-30\", \"5Y\", 0.01)")
    static DefaultSwap spec(
            @Arg(help = "The day of the trade, or of the valuation of an older trade.") LocalDate tradeDate,
            @Arg(
                            help =
                                    "A tenor such as 5Y, which rolls as the market's does, or a 20 March, June, September"
                                            + " or December.",
                            domain = YEARS_OR_DATE)
                    double maturity,
            @Arg(help = "The fixed premium a year, usually 0.01 or 0.05. From 0 to 1.") double coupon,
            @Holidays Optional<BusinessDays> holidays) {
        return contract(tradeDate, maturity, coupon, holidays);
    }

    static DefaultSwap contract(
            LocalDate tradeDate, double yearsOrDate, double coupon, Optional<BusinessDays> holidays) {
        var maturity = new When(yearsOrDate);
        return new DefaultSwap(
                tradeDate,
                maturity.isDate() ? maturity.date() : DefaultSwap.maturityOf(tradeDate, yearsOrDate),
                coupon,
                holidays.map(BusinessDays::holidays).orElse(List.of()));
    }
}
