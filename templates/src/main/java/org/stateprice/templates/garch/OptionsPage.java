package org.stateprice.templates.garch;

import java.util.function.IntFunction;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Screen;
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
        Screen screen = page.screen(17);
        inputs(screen);
        fit(book, screen);
        strip(page, screen);
    }

    private static void inputs(Screen screen) {
        screen.input(
                "risk_free",
                "Risk-free rate",
                GarchTemplate.RATE,
                Format.PERCENT,
                Rule.RATE,
                "A year, continuously compounded");
        screen.input(
                "strip_yield", "Dividend yield", 0.015, Format.PERCENT, Rule.RATE, "A year, continuously compounded");
        screen.input("strip_days", "Trading days to expiry", 63, Format.WHOLE, Rule.whole(1, 1000), "At 252 a year");
        screen.input(
                "strip_model",
                "Model",
                "ngarch_svg",
                Format.GENERAL,
                Rule.oneOf("ngarch_svg", "ngarch", "garch", "jump", "heston_nandi", "ig_garch"),
                "The paper's is NGARCH with skewed variance gamma (SVG) shocks");
        screen.input("strip_type", "Greeks, below, of the", "put", Format.GENERAL, Rule.oneOf("call", "put"), "");
    }

    private static void fit(Book book, Screen screen) {
        book.spec(
                "strip_spec",
                "The model of the Options sheet",
                fitted("IF(strip_model=\"ngarch_svg\",\"svg_spec\",\"spec\")"));
        book.workings()
                .output(
                        "strip_variance",
                        "Its variance of the next return",
                        fitted("\"next_variance\""),
                        Format.SCIENTIFIC,
                        "Of one period");
        screen.output("strip_spot", "Spot: the last close", "SERIES_CHECK(prices,\"last_value\")", Format.TWO_PLACES);
        screen.output("strip_date", "Its date", "SERIES_CHECK(prices,\"last_date\")", Format.DATE);
        screen.output("strip_vol", "Volatility today, a year", "SQRT(strip_variance*fit_periods)", Format.PERCENT);
        screen.show("Returns fitted", "fit_count", Format.WHOLE);
        screen.show("Largest move among them", "fit_move", Format.PERCENT);
    }

    private static void strip(Page page, Screen screen) {
        Table prices = screen.table(STRIKES);
        Column moneyness =
                prices.inputs("Strike / spot", Format.WHOLE_PERCENT, Rule.POSITIVE, Samples.steps(0.85, 0.05, STRIKES));
        Column strike = prices.formulas("Strike", Format.TWO_PLACES, row -> "strip_spot*" + moneyness.at(row));
        prices.formulas("Call", Format.TWO_PLACES, option("\"call\"", strike, "price", ""));
        prices.formulas("Put", Format.TWO_PLACES, option("\"put\"", strike, "price", ""));
        Column vol = prices.formulas("Implied vol", Format.PERCENT, option("strip_type", strike, "implied_vol", ""));
        screen.figure("The smile", "Strike / spot", "Implied volatility").lines(moneyness, vol);

        page.heading("Greeks");
        Table table = page.table(STRIKES);
        table.formulas("Strike", Format.TWO_PLACES, strike::at);
        table.formulas("Delta", Format.THREE_PLACES, option("strip_type", strike, "delta", ""));
        table.formulas("Gamma", Format.SIX_PLACES, option("strip_type", strike, "gamma", ""));
        table.formulas("Vega, a point", Format.THREE_PLACES, option("strip_type", strike, "vega", "/100"));
        table.formulas("Theta, a day", Format.THREE_PLACES, option("strip_type", strike, "theta", "/252"));
        table.formulas(
                "Standard error of the price", Format.THREE_PLACES, option("strip_type", strike, "standard_error", ""));
        page.paragraph(
                "Vega is to today's volatility, which then reverts, so it is less than that of Black and Scholes.");
    }

    private static String fitted(String item) {
        return "GARCH_FIT(" + FitPages.HISTORY + item + "," + FAMILY + ")";
    }

    private static IntFunction<String> option(String type, Column strike, String item, String scale) {
        return row -> "GARCH_OPTION(" + type + ",strip_spot," + strike.at(row) + ",strip_days,risk_free,strip_spec,\""
                + item + "\",strip_variance,paths,1,\"auto\",strip_yield)" + scale;
    }
}
