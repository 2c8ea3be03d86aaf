package org.stateprice.workbook.builtin;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.stateprice.workbook.operand.CellError;
import org.stateprice.workbook.operand.Convert;
import org.stateprice.workbook.operand.NumericText;
import org.stateprice.workbook.operand.Operand;
import org.stateprice.worksheet.cell.ErrorCode;
import org.stateprice.worksheet.cell.Value;

/** The value and the return of uneven cash flows. */
final class CashFlows {
    private static final double YEAR_DAYS = 365;
    private static final double HIGHEST_RATE = 1e12;

    private CashFlows() {}

    static void declare(Family table) {
        table.number("NPV(rate, range flows, ...)", a -> {
            double discount = Operators.divide(1, 1 + a.number(0));
            return discount * value(Sample.of(a, 1).values(), discount);
        });
        table.number("IRR(array flows, guess?=0.1)", CashFlows::internalRate);
        table.number("MIRR(array flows, finance_rate, reinvest_rate)", CashFlows::modifiedRate);
        table.number(
                "toolpak XNPV(rate, array flows, array dates)",
                a -> Dated.of(a, 1, true).value(a.positive(0)));
        table.number("toolpak XIRR(array flows, array dates, guess=0.1)", CashFlows::datedRate);
        table.number("toolpak FVSCHEDULE(principal, array rates)", a -> {
            var value = new double[] {a.number(0)};
            a.block(1).forEach((rate, times) -> {
                a.provenOnlyIf(
                        !(rate instanceof Value.Text || rate instanceof Value.Bool), "of rates that are not numbers");
                value[0] *= Math.pow(1 + Convert.number(rate, a.days()), times);
            });
            return value[0];
        });
        table.number("toolpak DOLLARDE(price, fraction)", a -> rescaled(a, true));
        table.number("toolpak DOLLARFR(price, fraction)", a -> rescaled(a, false));
    }

    /** Returns the value, at the time of the first, of flows that are a period apart. */
    private static double value(double[] flows, double discount) {
        double value = 0;
        for (int i = flows.length - 1; i >= 0; i--) {
            value = value * discount + flows[i];
        }
        return value;
    }

    private static long signChanges(double[] flows) {
        long changes = RateSearch.signChanges(flows);
        if (changes == 0) {
            throw CellError.num("there is no rate, since the flows all go one way");
        }
        return changes;
    }

    private static double internalRate(Arguments a) {
        double[] flows = Sample.in(a, 0).values();
        a.require(1, a.number(1) > -1, "above -1", ErrorCode.VALUE);
        boolean isUnique = signChanges(flows) == 1;
        DoubleUnaryOperator value = discount -> value(flows, discount);
        double discount = RateSearch.bySecants(value, 1 / (1 + a.number(1))).orElse(0);
        if (discount < 1 / HIGHEST_RATE && isUnique) {
            discount = RateSearch.onlyPositiveRoot(value).orElse(0);
        }
        a.provenOnlyIf(
                discount >= 1 / HIGHEST_RATE, "where the search from its guess fails; give a guess nearer the rate");
        return 1 / discount - 1;
    }

    private static double modifiedRate(Arguments a) {
        double[] flows = Sample.in(a, 0).values();
        double paid = 0;
        double got = 0;
        for (int i = 0; i < flows.length; i++) {
            paid -= flows[i] < 0 ? flows[i] / Math.pow(1 + a.number(1), i) : 0;
            got = got * (1 + a.number(2)) + Math.max(0, flows[i]);
        }
        a.provenOnlyIf(
                Double.isFinite(paid) && paid >= 0 && a.number(2) != -1,
                "at a rate of -1, or one that turns a payment into income");
        if (paid == 0 || flows.length < 2) {
            throw CellError.div0("it needs at least two flows, and one that is negative");
        }
        return Math.pow(got / paid, 1.0 / (flows.length - 1)) - 1;
    }

    private static final class Dated {
        final double[] flows;
        private final double[] years;

        private Dated(double[] flows, double[] years) {
            this.flows = flows;
            this.years = years;
        }

        /** Reads flows and their dates. XNPV gives #NUM! for any that is no number; XIRR takes a blank for zero. */
        static Dated of(Arguments a, int k, boolean numbersOnly) {
            double[] flows = numbers(a, k, numbersOnly);
            double[] dates = numbers(a, k + 1, numbersOnly);
            if (flows.length != dates.length) {
                throw CellError.num("there are " + flows.length + " flows, but " + dates.length + " dates");
            }
            if (DoubleStream.of(dates)
                    .anyMatch(date -> !a.days().holds(date) || Math.floor(date) < Math.floor(dates[0]))) {
                throw CellError.num("each date must be a date, and none before the first");
            }
            return new Dated(
                    flows,
                    DoubleStream.of(dates)
                            .map(date -> (Math.floor(date) - Math.floor(dates[0])) / YEAR_DAYS)
                            .toArray());
        }

        private static double[] numbers(Arguments a, int k, boolean numbersOnly) {
            Operand line = a.block(k);
            a.provenOnlyIf(line.isLine() && line.size() > 1, "unless its " + a.name(k) + " are a row or a column");
            return IntStream.range(0, (int) line.size())
                    .mapToObj(i -> CellError.check(line.at(i)))
                    .mapToDouble(value -> {
                        a.provenOnlyIf(
                                !(value instanceof Value.Text text)
                                        || NumericText.read(text.value(), a.days())
                                                .isEmpty(),
                                "of numbers or dates written as text");
                        if (!(value instanceof Value.Num) && (numbersOnly || !(value instanceof Value.Blank))) {
                            throw new CellError(
                                    numbersOnly ? ErrorCode.NUM : ErrorCode.VALUE,
                                    a.name(k) + " must all be numbers, but one is "
                                            + (value instanceof Value.Blank ? "blank" : value));
                        }
                        return Convert.number(value, a.days());
                    })
                    .toArray();
        }

        double value(double rate) {
            return terms(rate).sum();
        }

        DoubleStream terms(double rate) {
            return IntStream.range(0, flows.length)
                    .mapToDouble(i -> flows[i] == 0 ? 0 : flows[i] / Math.pow(1 + rate, years[i]));
        }

        /** Counts the rates, as the changes of sign over rates from -99.9% to a million percent. */
        long rates() {
            return RateSearch.signChanges(IntStream.rangeClosed(-700, 920)
                    .mapToDouble(i -> value(Math.expm1(i / 100.0)))
                    .toArray());
        }
    }

    private static double datedRate(Arguments a) {
        Dated dated = Dated.of(a, 0, false);
        a.require(2, a.number(2) > -1, "above -1");
        signChanges(dated.flows);
        // Given a first flow of zero, Excel returns 2.98E-09, which is no rate at all.
        a.provenOnlyIf(dated.flows[0] != 0, "when the first flow is zero");
        a.provenOnlyIf(dated.rates() <= 1, "of flows that have several rates");
        double guess = a.number(2) == 0 ? 0.1 : Math.abs(a.number(2));
        DoubleUnaryOperator scale = rate -> dated.terms(rate).map(Math::abs).sum();
        double low = -1 + Math.ulp(1.0);
        for (double high = guess < 1 ? -guess : 0;
                high < HIGHEST_RATE;
                high = high < 0 ? 0 : Math.max(guess, 2 * high)) {
            if (!(Math.signum(dated.value(low)) * Math.signum(dated.value(high)) > 0)) {
                OptionalDouble rate = RateSearch.byHalving(dated::value, scale, low, high);
                if (rate.isPresent()) {
                    return rate.getAsDouble();
                }
            }
            low = high;
        }
        throw CellError.num("no rate gives the flows a value of zero");
    }

    /** Converts between a price such as 101.16, in 32nds, and its decimal, 101.5. */
    private static double rescaled(Arguments a, boolean toDecimal) {
        double fraction = Math.floor(a.nonNegative(1));
        double ratio = Operators.divide(Math.pow(10, Math.ceil(Math.log10(fraction))), fraction);
        double part = a.number(0) % 1;
        return a.number(0) - part + (toDecimal ? part * ratio : part / ratio);
    }
}
