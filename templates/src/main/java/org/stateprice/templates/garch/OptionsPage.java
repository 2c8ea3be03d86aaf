package org.stateprice.templates.garch;

import java.util.function.IntFunction;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Table;

/** The first screen: a strip of options, priced from the last close and the fitted variance. */
final class OptionsPage {
    private static final int STRIKES = 7;

    /** NGARCH with SVG shocks is a second spec of the family ngarch. */
    private static final String FAMILY = "IF(strip_model=\"ngarch_svg\",\"ngarch\",strip_model)";

    private OptionsPage() {}

    static void write(Book book) {
        Page page = book.page(
                "Options",
                "Options from a history of prices",
                "Fits a GARCH model to the Prices sheet and prices European options from its last close, with no option"
                        + " quotes (Elkamhi 2008, chapter 2). The prices supplied are simulated: paste your own there."
                        + " Change the yellow cells.");
        inputs(page);
        fit(page);
        strip(page);
    }

    private static void inputs(Page page) {
        page.input(
                "risk_free", "Rate", GarchTemplate.RATE, Format.PERCENT, Rule.RATE, "A year, continuously compounded");
        page.input("strip_yield", "Dividend yield", 0.015, Format.PERCENT, Rule.RATE, "Likewise");
        page.input(
                "strip_days", "Days to expiry", 63, Format.WHOLE, Rule.whole(1, 1000), "Trading days, at 252 a year");
        page.input(
                "strip_model",
                "Model",
                "ngarch_svg",
                Format.GENERAL,
                Rule.oneOf("ngarch_svg", "ngarch", "garch", "jump", "heston_nandi", "ig_garch"),
                "The paper's is NGARCH with skewed variance gamma (SVG) shocks");
        page.input("strip_type", "Greeks of the", "put", Format.GENERAL, Rule.oneOf("call", "put"), "");
    }

    private static void fit(Page page) {
        page.heading("From the history");
        page.output("strip_spot", "Spot", "SERIES_CHECK(prices,\"last_value\")", Format.TWO_PLACES, "The last close");
        page.output("strip_date", "   on", "SERIES_CHECK(prices,\"last_date\")", Format.DATE, "");
        page.output(
                "strip_variance",
                "Variance of the next return",
                fitted("\"next_variance\""),
                Format.SCIENTIFIC,
                "Of one period");
        page.output(
                "strip_vol",
                "   as a volatility",
                "SQRT(strip_variance*fit_periods)",
                Format.PERCENT,
                "A year. The Fit sheet shows the estimates, and the largest move in the prices");
    }

    private static void strip(Page page) {
        page.heading("Options");
        Table table = page.table(STRIKES);
        Column moneyness =
                table.inputs("Strike / spot", Format.WHOLE_PERCENT, Rule.POSITIVE, Samples.steps(0.85, 0.05, STRIKES));
        Column strike = table.formulas("Strike", Format.TWO_PLACES, row -> "strip_spot*" + moneyness.at(row));
        table.formulas("Call", Format.TWO_PLACES, option("\"call\"", strike, "price", ""));
        table.formulas("Put", Format.TWO_PLACES, option("\"put\"", strike, "price", ""));
        table.formulas("Standard error", Format.THREE_PLACES, option("strip_type", strike, "standard_error", ""));
        Column vol = table.formulas("Implied vol", Format.PERCENT, option("strip_type", strike, "implied_vol", ""));
        table.formulas("Delta", Format.THREE_PLACES, option("strip_type", strike, "delta", ""));
        table.formulas("Gamma", Format.SIX_PLACES, option("strip_type", strike, "gamma", ""));
        table.formulas("Vega, a point", Format.THREE_PLACES, option("strip_type", strike, "vega", "/100"));
        table.formulas("Theta, a day", Format.THREE_PLACES, option("strip_type", strike, "theta", "/252"));
        page.paragraph(
                "Vega is to today's volatility, which then reverts, so it is less than that of Black and Scholes.");
        page.output(
                "strip_spec",
                "Fitted model",
                fitted("IF(strip_model=\"ngarch_svg\",\"svg_spec\",\"spec\")"),
                Format.TEXT,
                "");
        page.figure("The smile", "Strike", "Implied volatility").lines(strike, vol);
    }

    private static String fitted(String item) {
        return "GARCH_FIT(" + FitPages.HISTORY + item + "," + FAMILY + ")";
    }

    private static IntFunction<String> option(String type, Column strike, String item, String scale) {
        return row -> "GARCH_OPTION(" + type + ",strip_spot," + strike.at(row) + ",strip_days,risk_free,strip_spec,\""
                + item + "\",strip_variance,paths,1,\"auto\",strip_yield)" + scale;
    }
}
