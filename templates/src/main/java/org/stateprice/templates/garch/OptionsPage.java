package org.stateprice.templates.garch;

import java.util.function.IntFunction;
import org.stateprice.templates.history.PastedHistory;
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
                "Fits a GARCH model and prices European options (Elkamhi 2008, chapter 2). Paste your own history on Prices, and change the yellow cells.");
        Screen screen = page.screen(10);
        Table strip = screen.tableBelow(STRIKES);
        inputs(screen);
        fit(book, screen);
        warnings(screen, strip(page, screen, strip));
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
        screen.input(
                "typed_spot",
                "Spot, if not the last close",
                "",
                Format.TWO_PLACES,
                Rule.POSITIVE.orBlank(),
                "The price at which it trades now");
        screen.input("strip_days", "Trading days to expiry", 63, Format.WHOLE, Rule.whole(1, 1000), "At 252 a year");
        screen.input(
                "strip_model",
                "Model",
                "ngarch_svg",
                Format.GENERAL,
                Rule.oneOf("ngarch_svg", "ngarch", "garch", "jump", "heston_nandi", "ig_garch"),
                "The paper's is NGARCH with skewed variance gamma (SVG) shocks");
        screen.input("strip_type", "Greeks of the", "put", Format.GENERAL, Rule.oneOf("call", "put"), "");
        PastedHistory.askAboutSplits(screen);
    }

    private static void fit(Book book, Screen screen) {
        book.spec("strip_normal", "The model of the Options sheet", fitted("spec"));
        book.spec(
                "strip_spec",
                "With SVG shocks, if chosen",
                "IF(strip_model=\"ngarch_svg\",IFERROR(" + fitted("svg_spec") + ",strip_normal),strip_normal)");
        book.workings()
                .output(
                        "strip_variance",
                        "Its variance of the next return",
                        fitted("next_variance"),
                        Format.SCIENTIFIC,
                        "Of one period");
        screen.output(
                "strip_spot",
                "Spot",
                "IF(typed_spot=\"\",SERIES_CHECK(prices,\"last_value\"),typed_spot)",
                Format.TWO_PLACES);
        screen.output("strip_date", "Date of the last close", "SERIES_CHECK(prices,\"last_date\")", Format.DATE);
        screen.output("strip_vol", "Volatility today, a year", "SQRT(strip_variance*fit_periods)", Format.PERCENT);
        screen.show("   in the long run", "IFERROR(" + fitted("annual_vol") + ",\"none\")", Format.PERCENT);
        screen.show("Persistence", fitted("persistence"), Format.FOUR_PLACES);
        screen.show("Returns fitted", "fit_count", Format.WHOLE);
        screen.show("Largest move among them", "fit_move", Format.PERCENT);
    }

    /** Returns the strikes. */
    private static Column strip(Page page, Screen screen, Table table) {
        Column moneyness = table.inputs(
                "Strike / spot", Format.WHOLE_PERCENT, Rule.POSITIVE.orBlank(), Samples.steps(0.85, 0.05, STRIKES));
        Column typed = table.inputs("Own strike", Format.TWO_PLACES, Rule.POSITIVE);
        Column strike = table.formulas(
                "Strike used",
                Format.TWO_PLACES,
                row -> "IF(" + typed.at(row) + "=\"\",strip_spot*" + moneyness.required(row) + "," + typed.at(row)
                        + ")");
        table.formulas("Call", Format.TWO_PLACES, option("\"call\"", strike, "price", ""));
        table.formulas("Put", Format.TWO_PLACES, option("\"put\"", strike, "price", ""))
                .named("strip_puts");
        Column vol = table.formulas("Implied vol", Format.PERCENT, option("strip_type", strike, "implied_vol", ""));
        screen.figure("Implied volatility, by strike", "", "").lines(strike, vol);
        table.formulas("Delta", Format.THREE_PLACES, option("strip_type", strike, "delta", ""));
        table.formulas("Gamma", Format.SIX_PLACES, option("strip_type", strike, "gamma", ""));
        table.formulas("Vega / point", Format.THREE_PLACES, option("strip_type", strike, "vega", "/100"));
        table.formulas("Theta / day", Format.THREE_PLACES, option("strip_type", strike, "theta", "/252"));
        page.paragraph(
                "A strike that you type is used in place of the one beside it. No option quote goes into these prices. Vega is to"
                        + " today's volatility, which then reverts, so it is less than that of Black and Scholes.");

        page.heading("How exact the prices are");
        Table errors = page.table(STRIKES);
        errors.formulas("Strike", Format.TWO_PLACES, strike::at);
        errors.formulas(
                "Numerical error, at most about",
                Format.FOUR_PLACES,
                option("strip_type", strike, "standard_error", ""));
        return strike;
    }

    private static void warnings(Screen screen, Column strike) {
        FitPages.PRICES.warnOfFault(screen);
        screen.warn(
                "ISERROR(strip_normal)",
                "\"The model does not fit the Prices sheet. \"&PRICING_WHY(\"GARCH_FIT\"," + fitArguments("spec")
                        + ")");
        screen.warn("ISERROR(SUM(" + strike + "))", "\"A row has no strike.\"");
        String failed = "INDEX(" + strike + ",SUMPRODUCT(MAX(ISERROR(strip_puts)*(ROW(strip_puts)-ROW("
                + strike.fixed(-1) + ")))))";
        screen.warn(
                "ISERROR(SUM(strip_puts))",
                "\"An option has no price. \"&PRICING_WHY(\"GARCH_OPTION\","
                        + optionArguments("\"put\"", failed, "price") + ")");
        FitPages.PRICES.warnOfDoubt(screen);
        screen.warn(
                "AND(strip_model=\"ngarch_svg\",strip_spec=strip_normal)",
                "\"This history's tails are too thin for SVG shocks, so these prices have normal ones.\"");
    }

    private static String fitted(String item) {
        return "GARCH_FIT(" + fitArguments(item) + ")";
    }

    private static String fitArguments(String item) {
        return "prices,risk_free,\"" + item + "\"," + FAMILY + ",,splits";
    }

    private static IntFunction<String> option(String type, Column strike, String item, String scale) {
        return row -> "GARCH_OPTION(" + optionArguments(type, strike.at(row), item) + ")" + scale;
    }

    private static String optionArguments(String type, String strike, String item) {
        return type + ",strip_spot," + strike + ",strip_days,risk_free,strip_spec,\"" + item
                + "\",strip_variance,,,,strip_yield";
    }
}
