package org.stateprice.templates.merton;

import static org.stateprice.templates.kit.Format.DATE;
import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;

import java.time.LocalDate;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import org.stateprice.core.merton.MertonFirm;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Table;

/** One firm, seen through its equity. */
final class FirmPages {
    private static final String HULL = "Hull, Options, Futures, and Other Derivatives, example 24.3";
    private static final String TAILS = ",tail_q,tail_alpha";
    private static final int SAMPLE_DAYS = 253;
    private static final int MOST_DAYS = 760;

    /** Calc would pass the blank cell itself as 0. */
    private static final String PERIODS = "IF(periods=\"\",\"\",periods)";

    private FirmPages() {}

    static void fromEquity(Book book) {
        Page page = book.page(
                "Firm",
                "A firm's credit risk, from its equity",
                "Equity is a call on the firm's assets, so its value and volatility imply the assets, the value of the"
                        + " debt and the risk of default. Change the yellow cells.");
        page.heading("Inputs");
        page.input("equity", "Equity", 3, TWO_PLACES, Rule.POSITIVE, "Market value, in any money unit");
        page.input("equity_vol", "Equity volatility", 0.8, PERCENT, Rule.VOLATILITY, "A year");
        page.input(
                "face",
                "Face value of the debt",
                10,
                TWO_PLACES,
                Rule.POSITIVE,
                "All due at maturity, in the unit of the equity");
        page.input("maturity", "Maturity", 1, TWO_PLACES, Rule.POSITIVE, "Years");
        page.input("risk_free", "Risk-free rate", 0.05, PERCENT, Rule.RATE, MertonTemplate.RATE_NOTE);
        page.input("tail_q", "Tails, q", 1.3, TWO_PLACES, MertonTemplate.Q, MertonTemplate.Q_NOTE);
        page.input("tail_alpha", "Skew, alpha", 0.3, TWO_PLACES, MertonTemplate.ALPHA, MertonTemplate.ALPHA_NOTE);

        page.heading("The implied firm");
        Table results = page.table(2);
        results.labels("Model", "Classical (Merton 1974)", "With fat tails and skew");
        Column assets = results.formulas("Assets", TWO_PLACES, implied("assets"));
        Column vol = results.formulas("Asset vol", PERCENT, implied("vol"));
        Column debt = results.formulas("Debt", TWO_PLACES, implied("debt"));
        results.formulas(
                "Spread (bp)", ONE_PLACE, row -> "10000*" + implied("spread").apply(row));
        Column pd = results.formulas("Risk-neutral default probability", PERCENT, implied("pd"));
        book.check("Assets", HULL, 12.40, assets.fixed(0), TWO_PLACES, 0.005);
        book.check("Asset volatility", HULL, 0.2123, vol.fixed(0), PERCENT, 0.00005);
        book.check("Value of the debt", HULL, 9.40, debt.fixed(0), TWO_PLACES, 0.005);
        book.check("Default probability", HULL, 0.127, pd.fixed(0), PERCENT, 0.0005);

        scenarios(page, assets, vol);
    }

    private static void scenarios(Page page, Column assets, Column vol) {
        page.heading("Scenarios");
        Figure byAssets = page.figure("If the assets move", "Change in the assets", "Spread (bp)");
        Figure byVol = page.figure("If the equity volatility were different", "Equity volatility", "Spread (bp)");
        Table table = page.table(11);
        Column shock = table.inputs(
                "Change in the assets", Format.WHOLE_PERCENT, Rule.between(-0.99, 10), Samples.steps(-0.2, 0.04, 11));
        IntFunction<String> growth = row -> "(1+" + shock.at(row) + ")";
        String terms = ",face,maturity,risk_free,";
        byAssets.lines(
                shock,
                spreads(
                        table,
                        row -> "MERTON_SPREAD(" + assets.fixed(0) + "*" + growth.apply(row) + terms + vol.fixed(0)
                                + ")",
                        row -> "MERTON_SPREAD(" + assets.fixed(1) + "*" + growth.apply(row) + terms + vol.fixed(1) + "*"
                                + growth.apply(row) + "^(tail_alpha-1)" + TAILS + ")"));
        Column equityVol = table.formulas(
                "Equity vol", Format.WHOLE_PERCENT, row -> "equity_vol*" + Samples.rounded(0.4 + 0.1 * row, 1));
        byVol.lines(
                equityVol,
                spreads(
                        table,
                        row -> fromEquity("equity," + equityVol.at(row), "spread", ""),
                        row -> fromEquity("equity," + equityVol.at(row), "spread", TAILS)));
        page.paragraph("With skew, the asset vol moves too: in proportion to the assets to the power alpha - 1.");
    }

    static void fromHistory(Book book) {
        Page page = book.page(
                "Prices",
                "The classical model, fitted to a history of equity",
                "Duan's (1994) maximum likelihood needs no equity volatility, and gives the drift and standard errors"
                        + " too. The history here is simulated, with an asset volatility of 25%: paste your own over it, up to three years of days.");
        page.heading("Inputs");
        page.input("history_face", "Face value of the debt", 800, WHOLE, Rule.POSITIVE, "In the unit of the equity");
        page.input("history_maturity", "Maturity", 2, TWO_PLACES, Rule.POSITIVE, "Years, the same on every date");
        page.input("history_rate", "Risk-free rate", 0.04, PERCENT, Rule.RATE, MertonTemplate.RATE_NOTE);
        page.input("periods", "Observations a year", "", WHOLE, Rule.POSITIVE, "Leave blank to take it from the dates");
        page.output("history_periods", "   as the dates show", "SERIES_CHECK(history,\"periods_per_year\")", WHOLE, "");
        page.output(
                "history_move",
                "Largest move of the equity",
                "SERIES_CHECK(history,\"largest_move\")",
                PERCENT,
                "A wrong value shows here");

        page.heading("Estimates, at the last date");
        estimate(page, "assets", "Assets", ONE_PLACE, "Market value");
        estimate(page, "assets_se", "   standard error", ONE_PLACE, "");
        estimate(page, "vol", "Asset volatility", PERCENT, "A year");
        estimate(page, "vol_se", "   standard error", PERCENT, "");
        estimate(page, "drift", "Expected return on the assets", PERCENT, "A year");
        estimate(page, "drift_se", "   standard error", PERCENT, "Wide, unless the history spans decades");
        estimate(page, "distance", "Distance to default", TWO_PLACES, "Standard deviations, at the estimated drift");
        estimate(page, "pd", "Real-world default probability", PERCENT, "As uncertain as the drift");
        estimate(page, "risk_neutral_pd", "Risk-neutral default probability", PERCENT, "Does not depend on the drift");
        page.output("fitted_spread", "Spread (bp)", "10000*" + fitted("spread"), ONE_PLACE, "Continuously compounded");

        page.heading("History");
        Table table = page.table(MOST_DAYS);
        table.inputs("Date", DATE, Rule.DATE, Samples.weekdays(LocalDate.of(2024, 1, 2), SAMPLE_DAYS))
                .through(table.inputs("Equity", TWO_PLACES, Rule.POSITIVE, simulatedEquity()))
                .named("history");
    }

    /** Returns an item's formula in the classical model for row 0, and with tails and skew for row 1. */
    private static IntFunction<String> implied(String item) {
        return row -> fromEquity("equity,equity_vol", item, row == 0 ? "" : TAILS);
    }

    private static Column[] spreads(Table table, IntFunction<String> classical, IntFunction<String> withTails) {
        return new Column[] {
            table.formulas("Classical", ONE_PLACE, row -> "10000*" + classical.apply(row)),
            table.formulas("Tails and skew", ONE_PLACE, row -> "10000*" + withTails.apply(row))
        };
    }

    private static String fromEquity(String market, String item, String model) {
        return "MERTON_FROM_EQUITY(" + market + ",face,maturity,risk_free,\"" + item + "\"" + model + ")";
    }

    private static void estimate(Page page, String item, String label, Format format, String note) {
        page.output("fitted_" + item, label, fitted(item), format, note);
    }

    private static String fitted(String item) {
        return "MERTON_FIT(history,history_face,history_maturity,history_rate,\"" + item + "\"," + PERIODS + ")";
    }

    private static double[] simulatedEquity() {
        var random = new Random(12974);
        return DoubleStream.iterate(
                        1000, assets -> assets * Math.exp(0.05 / 252 + 0.25 * random.nextGaussian() / Math.sqrt(252)))
                .limit(SAMPLE_DAYS)
                .map(assets -> Samples.rounded(new MertonFirm(assets, 800, 2, 0.04, 0.25).equity(), 2))
                .toArray();
    }
}
