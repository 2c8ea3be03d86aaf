package org.stateprice.templates.tranche;

import static org.stateprice.templates.kit.Format.FINE_PERCENT;
import static org.stateprice.templates.kit.Format.FOUR_PLACES;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.Arrays;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Table;

/** The working sheet: from option quotes and an index spread to what each tranche should pay. */
final class PricingPage {
    static final Rule SHARE = Rule.between(0, 1);
    private static final int QUOTE_ROWS = 20;

    private final Page page;
    private final Column attach;
    private final Column detach;
    private final Figure fit;

    PricingPage(Book book) {
        page = book.page(
                "Tranches",
                "CDX tranches from index option prices",
                "Paste index option volatilities (below) and an index spread, and see what each tranche should pay if credit and equity markets price the same states alike (Coval, Jurek and Stafford 2007). Spreads are zero-coupon yield spreads, not running premiums or upfronts. Change the yellow cells.");
        inputs();
        page.heading("What each tranche should pay");
        page.paragraph(
                "The market spreads shown are the paper's means. The risk ratio is the spread over the real-world loss rate.");
        Table table = page.table(6);
        attach = table.inputs("Attach", WHOLE_PERCENT, SHARE, 0, 0.03, 0.07, 0.1, 0.15, 0.3);
        detach = table.inputs("Detach", WHOLE_PERCENT, SHARE, 0.03, 0.07, 0.1, 0.15, 0.3, 1);
        tranches(table);
        fit = quotes();
        results();
    }

    /** Returns the cells of a tranche's attachment and detachment, as two arguments. */
    private String ends(int row) {
        return attach.at(row) + "," + detach.at(row);
    }

    /** Adds the fitted smile to the chart of the quotes. */
    void showFit(Column strikes, Column vols) {
        fit.lines(strikes, vols);
    }

    static String fitted(String form, String item) {
        return "SMILE_FIT(" + form + ",strikes,vols,maturity,rate,\"" + item + "\",dividend_yield)";
    }

    private void inputs() {
        page.heading("Inputs");
        page.input(
                "index_spread", "Index spread (bp)", 47.8, ONE_PLACE, Rule.POSITIVE, "The paper's mean, 2004 to 2006");
        page.input(
                "equity_vol",
                "Equity volatility of a typical name",
                0.4,
                PERCENT,
                Rule.VOLATILITY,
                "A year. Lower values move risk to the senior tranches");
        page.input(
                "equity_beta",
                "Equity beta of a typical name",
                1,
                TWO_PLACES,
                Rule.between(-10, 10),
                "On the market index");
        page.input("name_count", "Names", 125, WHOLE, Rule.whole(1, 10_000), "In equal amounts");
        page.input("recovery", "Mean recovery", 0.4, PERCENT, SHARE, "Share of face value");
        page.input(
                "recovery_sd",
                "Standard deviation of recovery",
                0.1,
                PERCENT,
                Rule.between(0, 0.5),
                "0 fixes the recovery");
        page.input("maturity", "Maturity", 5, GENERAL, Rule.POSITIVE, "Years, of both the options and the tranches");
        page.input("rate", "Risk-free rate", 0.042, PERCENT, Rule.RATE, "Continuously compounded");
        page.input(
                "dividend_yield",
                "Dividend yield",
                0,
                PERCENT,
                Rule.RATE,
                "Of the quoted index; 0 for a total-return index");
        page.input(
                "market_premium",
                "Market risk premium",
                0.06,
                PERCENT,
                Rule.RATE,
                "A year. Moves only the real-world figures");
        page.input(
                "smile_form",
                "Form of the smile",
                "exp",
                GENERAL,
                Rule.oneOf("exp", "tanh"),
                "exp or tanh. It decides the price of crashes beyond the quotes");
    }

    private void tranches(Table table) {
        Column model = table.formulas(
                "Model spread (bp)", ONE_PLACE, row -> TrancheTemplate.spread(ends(row), "pool", "exact"));
        Column market =
                table.inputs("Market spread (bp), optional", ONE_PLACE, Rule.POSITIVE, Double.NaN, 147, 44, 20, 9);
        table.formulas(
                "Model less market (bp)",
                ONE_PLACE,
                row -> "IF(" + market.at(row) + "=\"\",\"\"," + model.at(row) + "-" + market.at(row) + ")");
        table.formulas("Large pool (bp)", ONE_PLACE, row -> TrancheTemplate.spread(ends(row), "pool", "large_pool"));
        table.formulas(
                "Put spread (bp)",
                ONE_PLACE,
                row -> "IF(" + attach.at(row) + "=0,\"\"," + TrancheTemplate.spread(ends(row), "pool", "put_spread")
                        + ")");
        table.formulas("Price of 1", FOUR_PLACES, row -> risk(row, "price"));
        table.formulas("Real-world default probability", FINE_PERCENT, row -> risk(row, "pd"));
        table.formulas("Risk ratio", ONE_PLACE, row -> risk(row, "risk_ratio"));
    }

    private String risk(int row, String item) {
        return "CDX_TRANCHE_RISK(" + ends(row) + ",pool,smile,maturity,rate,market_premium,\"" + item + "\")";
    }

    private Figure quotes() {
        page.heading("Option quotes");
        page.paragraph(
                "The paper's quotes are private. These samples are read from the exponential smile that reproduces panel A of its table 4.");
        Table table = page.table(QUOTE_ROWS);
        double[] samples = Samples.steps(0.7, 0.05, 13);
        Column strikes = table.inputs("Strike over spot", TWO_PLACES, Rule.between(0, 10), samples)
                .named("strikes");
        Column vols = table.inputs(
                        "Implied volatility",
                        PERCENT,
                        Rule.VOLATILITY,
                        Arrays.stream(samples)
                                .map(x -> Samples.rounded(0.10816 + 0.29053 * Math.exp(-1.37683 * x), 4))
                                .toArray())
                .named("vols");
        table.formulas(
                "Fitted volatility",
                PERCENT,
                row -> "IF(" + strikes.at(row) + "=\"\",\"\"," + quotedVol(strikes.at(row)) + ")");
        return page.figure("Quotes and the fitted smile", "Strike over spot", "Volatility")
                .points(strikes, vols);
    }

    /** Returns the fitted volatility at a strike on the quoted index. */
    static String quotedVol(String strike) {
        return "SMILE_VOL(smile," + strike + "*EXP(dividend_yield*maturity))";
    }

    private void results() {
        page.heading("The fitted smile and the representative firm");
        page.output("smile", "Smile", fitted("smile_form", "spec"), TEXT, "");
        page.output(
                "smile_rmse",
                "Error of the fit",
                fitted("smile_form", "rmse"),
                FINE_PERCENT,
                "Root mean square, in volatility");
        page.output(
                "smile_held",
                "Fit held back?",
                "IF(" + fitted("smile_form", "constrained") + "=1,\"yes\",\"no\")",
                GENERAL,
                "Yes if the quotes pull towards arbitrage, or towards no volatility in a wing");
        page.output(
                "pool",
                "Pool",
                "CDX_CALIBRATE(index_spread/10000,equity_vol,smile,maturity,rate,\"spec\",equity_beta,name_count,recovery,recovery_sd)",
                TEXT,
                "");
        page.output(
                "leverage", "Leverage", "SPEC_VALUE(pool,\"leverage\")", FOUR_PLACES, "Face value of debt over assets");
        page.output("asset_beta", "Asset beta", "SPEC_VALUE(pool,\"beta\")", FOUR_PLACES, "");
        page.output("idio_vol", "Idiosyncratic asset volatility", "SPEC_VALUE(pool,\"idio_vol\")", PERCENT, "A year");
        page.output(
                "repriced_index",
                "Index spread, repriced (bp)",
                "10000*CDX_SPREAD(pool,smile,maturity,rate)",
                ONE_PLACE,
                "Equals the input");
        page.output(
                "index_pd",
                "Real-world default probability",
                "CDX_RISK(pool,smile,maturity,rate,market_premium,\"pd\")",
                PERCENT,
                "Of one name, by maturity");
        page.output(
                "index_ratio",
                "Risk ratio",
                "CDX_RISK(pool,smile,maturity,rate,market_premium,\"risk_ratio\")",
                TWO_PLACES,
                "Risk-neutral over real-world default intensity");
    }
}
