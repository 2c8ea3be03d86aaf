package org.stateprice.templates.tranche;

import static org.stateprice.templates.kit.Format.FINE_PERCENT;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.THREE_PLACES;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;

/** The first sheet's option chain, as an exchange lists it: strikes in points, with volatilities or prices. */
final class OptionQuotes {
    private static final int ROWS = 100;
    private static final double SAMPLE_LEVEL = 1200;

    private OptionQuotes() {}

    static String fitted(String form, String item) {
        return "SMILE_FIT(" + form + ",strikes,vols,maturity,risk_free,\"" + item + "\",dividend_yield)";
    }

    /** Returns the fitted volatility at a strike over the spot of the quoted index. */
    static String quotedVol(String moneyness) {
        return "SMILE_VOL(smile," + onTotalReturn(moneyness) + ")";
    }

    /** Shows how well the smile fits, and how much of the market's fall lies beyond every quote. */
    static void summary(Screen screen) {
        String lowest = onTotalReturn("MIN(strikes)");
        screen.show("Option quotes", "COUNT(vols)", WHOLE);
        screen.show("Volatility at the money", quotedVol("1"), PERCENT);
        screen.show("Error of the smile's fit", fitted("smile_form", "rmse"), FINE_PERCENT);
        screen.show("Fit held back", "IF(" + fitted("smile_form", "constrained") + "=1,\"yes\",\"no\")", GENERAL);
        screen.show("Lowest strike, over spot", "MIN(strikes)", WHOLE_PERCENT);
        screen.show(
                "Chance of ending below it",
                "1-EXP(-maturity*PUT_SPREAD_YIELD(" + lowest + "," + lowest + ",smile,maturity,risk_free))",
                WHOLE_PERCENT);
    }

    /** Writes the chain, and returns the chart of its quotes. */
    static Figure write(Page page) {
        page.heading("Option quotes");
        page.paragraph(
                "Give each strike a volatility or a price. Of a call and a put, the one out of the money is used. A fit is held back if the quotes pull towards arbitrage, or towards no volatility in a wing. The chance below the lowest strike is risk-neutral, and rests on the smile's form. The samples are read from the smile that reproduces panel A of the paper's table 4.");
        page.input(
                "index_level",
                "Level of the equity index",
                SAMPLE_LEVEL,
                TWO_PLACES,
                Rule.POSITIVE,
                "In the strikes' unit; 1 if they are shares of the spot");
        page.input(
                "option_years",
                "Years to the options' expiry",
                5,
                GENERAL,
                Rule.POSITIVE,
                "Turns prices into volatilities, which are taken to hold at the tranches' maturity");
        page.input(
                "dividend_yield",
                "Dividend yield",
                0,
                PERCENT,
                Rule.RATE,
                "Continuously compounded; 0 for a total-return index, such as the DAX");
        Figure figure = page.figure("Quotes and the fitted smile", "Strike", "Volatility");
        Table table = page.table(ROWS);
        double[] samples = Samples.steps(0.7, 0.05, 13);
        Column strike = table.inputs(
                "Strike",
                TWO_PLACES,
                Rule.POSITIVE,
                Arrays.stream(samples).map(x -> Math.rint(x * SAMPLE_LEVEL)).toArray());
        Column vol = table.inputs(
                "Implied volatility",
                PERCENT,
                Rule.VOLATILITY,
                Arrays.stream(samples)
                        .map(x -> Samples.rounded(0.10816 + 0.29053 * Math.exp(-1.37683 * x), 4))
                        .toArray());
        Column call = table.inputs("Or call price", TWO_PLACES, Rule.POSITIVE);
        Column put = table.inputs("Or put price", TWO_PLACES, Rule.POSITIVE);
        IntFunction<String> ifQuoted =
                row -> "IF(" + vol.at(row) + "&" + call.at(row) + "&" + put.at(row) + "=\"\",\"\",";
        Column moneyness = table.formulas(
                        "Strike over spot",
                        THREE_PLACES,
                        row -> ifQuoted.apply(row) + strike.required(row) + "/index_level)")
                .named("strikes");
        Column used = table.formulas(
                        "Quoted",
                        PERCENT,
                        row -> ifQuoted.apply(row) + "IF(" + vol.at(row) + "<>\"\"," + vol.at(row) + ","
                                + "IF(OR(" + call.at(row) + "=\"\",AND(" + put.at(row) + "<>\"\"," + moneyness.at(row)
                                + "<EXP((risk_free-dividend_yield)*option_years))),"
                                + implied("put", put.at(row), strike.at(row)) + ","
                                + implied("call", call.at(row), strike.at(row)) + ")))")
                .named("vols");
        table.formulas("Fitted", PERCENT, row -> ifQuoted.apply(row) + quotedVol(moneyness.at(row)) + ")");
        return figure.points(strike, used);
    }

    private static String implied(String type, String price, String strike) {
        return "BS_IMPLIED_VOL(\"" + type + "\"," + price + ",index_level*EXP(-dividend_yield*option_years)," + strike
                + ",option_years,risk_free)";
    }

    private static String onTotalReturn(String moneyness) {
        return moneyness + "*EXP(dividend_yield*maturity)";
    }
}
