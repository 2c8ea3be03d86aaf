package org.stateprice.worksheet.curve;

import static org.stateprice.worksheet.declare.Domain.MATURITY;
import static org.stateprice.worksheet.declare.Domain.POSITIVE;
import static org.stateprice.worksheet.declare.Domain.RATE;
import static org.stateprice.worksheet.declare.Domain.TIME;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.util.Arrays;
import org.stateprice.core.PricingException;
import org.stateprice.core.curve.Curve;
import org.stateprice.core.curve.SvenssonCurve;
import org.stateprice.core.curve.SvenssonFit;
import org.stateprice.core.curve.YieldKind;
import org.stateprice.worksheet.declare.Arg;
import org.stateprice.worksheet.declare.Item;
import org.stateprice.worksheet.declare.WorksheetFunction;
import org.stateprice.worksheet.input.DataRange;
import org.stateprice.worksheet.input.Table;

final class CurveFunctions {
    private static final String LEVEL = "The long-run rate, as a decimal.";
    private static final String SLOPE = "The short rate less the long-run rate.";
    private static final String FIRST_HUMP = "Size of the first hump.";
    private static final String SECOND_HUMP = "Size of the second hump.";
    private static final String FIRST_TAU = "Years over which the slope decays, and to the first hump.";
    private static final String SECOND_TAU = "Years to the second hump.";

    /** No real curve has a yield of exactly zero and all its others this high. */
    private static final double FAR_FROM_ZERO = 0.02;

    private CurveFunctions() {}

    @Arg(help = "Years from today, or a tenor such as 6M.", domain = TIME)
    @Retention(RetentionPolicy.RUNTIME)
    @interface Time {}

    @WorksheetFunction(
            name = "SVENSSON_SPEC",
            help = "The spec of a Svensson curve. Central banks publish the betas in percent: divide them by 100.",
            example = "SVENSSON_SPEC(0.045, -0.02, -0.03, 0.04, 2, 8)")
    static Curve spec(
            @Arg(help = LEVEL) double b0,
            @Arg(help = SLOPE) double b1,
            @Arg(help = FIRST_HUMP) double b2,
            @Arg(help = SECOND_HUMP) double b3,
            @Arg(help = FIRST_TAU, domain = POSITIVE) double tau1,
            @Arg(help = SECOND_TAU, domain = POSITIVE) double tau2) {
        return new SvenssonCurve(b0, b1, b2, b3, tau1, tau2);
    }

    record FittedCurve(
            @Item("The curve, for any function that takes one.")
            Curve spec,

            @Item(LEVEL) double b0,
            @Item(SLOPE) double b1,
            @Item(FIRST_HUMP) double b2,
            @Item(SECOND_HUMP) double b3,
            @Item(FIRST_TAU) double tau1,
            @Item(SECOND_TAU) double tau2,
            @Item("Root mean squared error of the yields.") double rmse) {}

    @WorksheetFunction(
            name = "SVENSSON_FIT",
            help = "The Svensson curve that best fits yields at five or more maturities.",
            example = "SVENSSON_FIT({1;2;5;10;30}, {0.051;0.047;0.043;0.0425;0.044}, \"rmse\")",
            slow = true)
    static FittedCurve fit(
            @Arg(help = "Years to maturity, or tenors such as 6M.", domain = MATURITY, min = 0.001, max = 100)
                    DataRange maturities,
            @Arg(help = "The yield at each maturity. Blanks are skipped.", domain = RATE) DataRange yields,
            @Arg(help = "Whether the yields are continuous zero rates or semiannual par yields.", orElse = "zero")
                    YieldKind kind) {
        Table quotes = maturities.alongside(yields);
        refuseZerosFromBlanks(quotes);
        SvenssonFit fit = SvenssonFit.of(quotes.column(0), quotes.column(1), kind);
        SvenssonCurve curve = fit.curve();
        return new FittedCurve(
                curve, curve.b0(), curve.b1(), curve.b2(), curve.b3(), curve.tau1(), curve.tau2(), fit.rmse());
    }

    /** Dividing a row of percentages by 100 turns its blanks into zeros, which the fit would take for quotes. */
    private static void refuseZerosFromBlanks(Table quotes) {
        double[] yields = quotes.column(1);
        double least = Arrays.stream(yields).filter(y -> y != 0).min().orElse(0);
        for (int row = 0; row < yields.length; row++) {
            if (yields[row] == 0 && least >= FAR_FROM_ZERO) {
                throw new PricingException(
                        "yields at %s is exactly 0 while the others are at least %s, so it was probably a blank;"
                                + " keep blanks with IF(range=\"\",\"\",range/100)",
                        quotes.place(row), least);
            }
        }
    }

    @WorksheetFunction(
            name = "CURVE_ZERO",
            help = "The continuously compounded zero rate to a time.",
            example = "CURVE_ZERO({1,0.04;10,0.05}, 5)")
    static double zero(@CurveArg Curve curve, @Time double t) {
        return curve.zero(t);
    }

    @WorksheetFunction(
            name = "CURVE_DISCOUNT",
            help = "The value today of 1 paid at a time.",
            example = "CURVE_DISCOUNT({1,0.04;10,0.05}, 5)")
    static double discount(@CurveArg Curve curve, @Time double t) {
        return curve.discount(t);
    }

    @WorksheetFunction(
            name = "CURVE_FORWARD",
            help = "The continuously compounded forward rate between two times; instantaneous if they are equal.",
            example = "CURVE_FORWARD({1,0.04;10,0.05}, 5, 10)")
    static double forward(@CurveArg Curve curve, @Time double t1, @Time double t2) {
        return curve.forward(t1, t2);
    }

    @WorksheetFunction(
            name = "CURVE_PAR",
            help = "The semiannual par yield to a time. Up to six months it is simple interest.",
            example = "CURVE_PAR({1,0.04;10,0.05}, 5)")
    static double par(@CurveArg Curve curve, @Time double t) {
        return curve.par(t);
    }
}
