package org.stateprice.worksheet.bond;

import static org.stateprice.worksheet.declare.Domain.POSITIVE;
import static org.stateprice.worksheet.declare.Domain.RATE;
import static org.stateprice.worksheet.declare.Domain.YEARS_OR_DATE;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.time.LocalDate;
import java.util.Optional;
import org.stateprice.core.PricingException;
import org.stateprice.core.bond.Bond;
import org.stateprice.core.bond.DatedBond;
import org.stateprice.core.bond.TermBond;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.firm.Firm;
import org.stateprice.worksheet.cell.DateSystem;
import org.stateprice.worksheet.curve.CurveArg;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Domain;
import org.stateprice.worksheet.declare.Recovery;
import org.stateprice.worksheet.declare.WorksheetFunction;

final class BondFunctions {
    private BondFunctions() {}

    @Arg(help = "Clean price per 100 of face.", domain = POSITIVE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Price {}

    @WorksheetFunction(
            name = "BOND_SPEC",
            help = "The spec of a fixed-coupon bond, in years or on the calendar.",
            example = "BOND_SPEC(\"2035-02-15\", 0.045, 2, \"2025-06-30\", 1)")
    static Bond spec(
            @Arg(help = "Years to maturity, or the maturity date when settlement is given.", domain = YEARS_OR_DATE)
                    double maturity,
            @Arg(help = "Annual coupon rate.", domain = RATE, min = 0) double coupon,
            @Arg(help = "Coupons a year: 1, 2, 3, 4, 6 or 12.", orElse = "2") int frequency,
            @Arg(help = "Settlement date, for a bond whose maturity is a date.") Optional<LocalDate> settlement,
            @Arg(
                            help = "Day count of a dated bond, as in YIELD: 0 US 30/360, 1 actual/actual, 2 actual/360,"
                                    + " 3 actual/365, 4 European 30/360.",
                            min = 0,
                            max = 4,
                            orElse = "0")
                    int basis) {
        if (Domain.isDate(maturity) != settlement.isPresent()) {
            throw new PricingException(
                    "maturity must be %s, but is %s",
                    settlement.isPresent()
                            ? "a date when settlement is given"
                            : "above 0 and at most 500 years unless settlement is given",
                    maturity);
        }
        return settlement.isPresent()
                ? new DatedBond(DateSystem.EXCEL_1900.date(maturity), coupon, frequency, settlement.get(), basis)
                : new TermBond(maturity, coupon, frequency);
    }

    @WorksheetFunction(
            name = "BOND_PRICE",
            help = "A bond's clean price per 100: default-free, or with its issuer's risk of default.",
            example = "BOND_PRICE(BOND_SPEC(10, 0.07), 0.05, FIRM_SPEC(100, 40, 0.2, 0.03))",
            slow = true)
    static double price(
            @BondArg Bond bond,
            @CurveArg Curve curve,
            @Arg(help = "The issuer, from FIRM_SPEC or the spec item of an LT_ function.", orElse = "none") Firm firm,
            @Recovery double recovery) {
        return firm.bondPrice(bond, curve, recovery);
    }

    @WorksheetFunction(
            name = "BOND_YIELD",
            help = "A bond's yield to maturity as Excel's YIELD defines it: compounded at the coupon frequency, with"
                    + " simple interest in the last coupon period.",
            example = "BOND_YIELD(BOND_SPEC(10, 0.06), 95)")
    static double yieldToMaturity(@BondArg Bond bond, @Price double price) {
        return bond.yieldToMaturity(price);
    }

    @WorksheetFunction(
            name = "BOND_ACCRUED",
            help = "A bond's accrued interest at settlement, per 100.",
            example = "BOND_ACCRUED(BOND_SPEC(\"2035-02-15\", 0.045, 2, \"2025-06-30\", 1))")
    static double accrued(@BondArg Bond bond) {
        return bond.accrued();
    }

    @WorksheetFunction(
            name = "BOND_ZSPREAD",
            help = "The continuously compounded spread over the curve that discounts a bond to this price.",
            example = "BOND_ZSPREAD(BOND_SPEC(10, 0.06), 95, 0.05)")
    static double zSpread(@BondArg Bond bond, @Price double price, @CurveArg Curve curve) {
        return bond.zSpread(price, curve);
    }
}
