package org.stateprice.templates.garch;

import static org.stateprice.templates.kit.Format.FOUR_PLACES;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.SCIENTIFIC;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.stateprice.core.option.VolQuote;
import org.stateprice.templates.chain.PastedChain;
import org.stateprice.templates.chain.PastedChain.Listing;
import org.stateprice.templates.chain.PastedChain.Quotes;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;

/** A model calibrated to the pasted option chain, beside the market. */
final class MarketPage {
    private static final PastedChain CHAIN = new PastedChain(LocalDate.of(2025, 1, 17), 5000, 0.04, "chain_spot");
    private static final int ROWS = 150;
    private static final int PRINTED = 50;
    private static final int POINTS = 25;

    private MarketPage() {}

    static void write(Book book) {
        Page page = book.page(
                "Market",
                "A model calibrated to option quotes",
                "Fits a GARCH model to the implied volatilities of the chain that you paste on Chain. No history goes into it. Change the yellow cells.");
        Screen screen = page.screen(16);
        inputs(screen);
        String chain = CHAIN.write(book, sample()) + ",least_delta,first_days,last_days," + ROWS;
        Figure chosen = screen.figure("The expiry that you chose", "Strike", "Implied volatility");
        page.paragraph(
                "Rates and forwards come from put-call parity. Only options out of the money are used, and a long chain is thinned evenly to at most "
                        + ROWS
                        + " of them. Your own formulas can price with the names calibrated_spec and calibrated_variance, as the model's column below does.");
        Figure first = page.figure("The first expiry", "Strike", "Implied volatility");
        Figure last = page.figure("The last expiry", "Strike", "Implied volatility");

        page.heading("The quotes fitted");
        Table table = page.table(ROWS);
        Quotes quotes = Quotes.of(table, "OPTION_CHAIN(" + chain + ")");
        quotes.days().through(quotes.forward()).named("market_quotes");
        Column model = table.formulas(
                "Model's volatility",
                PERCENT,
                ifQuoted(
                        quotes,
                        row -> "GARCH_IMPLIED_VOL(\"call\",%s,%s,%s,0,calibrated_spec,calibrated_variance)"
                                .formatted(
                                        quotes.forward().at(row),
                                        quotes.strike().at(row),
                                        quotes.days().at(row))));
        table.formulas(
                "Model less market",
                PERCENT,
                ifQuoted(quotes, row -> model.at(row) + "-" + quotes.vol().at(row)));
        table.printFirst(PRINTED);

        book.spec("calibrated_spec", "The model of the Market sheet", calibrated("spec"));
        book.workings()
                .output("calibrated_variance", "Its first day's variance", calibrated("variance"), SCIENTIFIC, "Daily");
        answers(screen, quotes.days());
        warnings(screen, chain);
        chart(book, chosen, "chosen", "charted_days", quotes, model);
        chart(book, first, "first", "MIN(" + quotes.days() + ")", quotes, model);
        chart(book, last, "last", "MAX(" + quotes.days() + ")", quotes, model);
    }

    private static void inputs(Screen screen) {
        CHAIN.inputs(screen, "Spot on that date", "In the strikes' unit");
        screen.input(
                "market_model",
                "Model",
                "heston_nandi",
                GENERAL,
                Rule.oneOf("heston_nandi", "ngarch", "ngarch_svg"),
                "NGARCH often fits better, but takes a little longer");
        screen.input(
                "least_delta",
                "Minimum delta",
                0.05,
                WHOLE_PERCENT,
                Rule.between(0.005, 0.5),
                "Options further from the money are left out");
        screen.input("first_days", "Expiries from, in trading days", 10, WHOLE, Rule.whole(1, 2520), "At 252 a year");
        screen.input("last_days", "   up to", 252, WHOLE, Rule.whole(1, 2520), "At 252 a year");
        screen.input("chosen_days", "Chart the last expiry up to", 100, WHOLE, Rule.whole(1, 2520), "In trading days");
    }

    private static void answers(Screen screen, Column days) {
        screen.show("Quotes fitted", "COUNT(" + days + ")", WHOLE);
        screen.output("market_rmse", "Error in volatility, RMS", calibrated("rmse"), PERCENT);
        screen.show("   the largest", calibrated("max_error"), PERCENT);
        screen.show("Volatility today, a year", "SQRT(252*calibrated_variance)", PERCENT);
        screen.show("   in the long run", calibrated("annual_vol"), PERCENT);
        screen.show("Persistence", calibrated("persistence"), FOUR_PLACES);
        screen.output(
                "charted_days",
                "Days to the expiry charted",
                "SMALL(%s,MAX(1,COUNTIF(%s,\"<=\"&chosen_days)))".formatted(days, days),
                WHOLE);
    }

    private static void warnings(Screen screen, String chain) {
        screen.warn(
                "ISERROR(SUM(market_quotes))",
                "\"The Chain sheet gives no quotes. \"&PRICING_WHY(\"OPTION_CHAIN\"," + chain + ")");
        CHAIN.warnOfSampleDate(screen, "TRUE", "Market");
        screen.warn(
                "ISERROR(calibrated_spec)",
                "\"No model fits the quotes. \"&PRICING_WHY(\"GARCH_CALIBRATE\"," + fitArguments("spec") + ")");
    }

    /** Plots an expiry's quotes: evenly chosen if they outnumber the points, and otherwise all, some more than once. */
    private static void chart(Book book, Figure figure, String which, String days, Quotes quotes, Column model) {
        Page workings = book.workings();
        String first = which + "_expiry_row";
        String count = which + "_expiry_count";
        workings.heading("Points of the Market sheet's chart of the " + which + " expiry");
        workings.output(first, "Its first quote", "MATCH(" + days + "," + quotes.days() + ",0)", WHOLE, "");
        workings.output(count, "Its quotes", "COUNTIF(" + quotes.days() + "," + days + ")", WHOLE, "");
        Table points = workings.table(POINTS);
        Function<Column, IntFunction<String>> picked = column -> row ->
                "INDEX(" + column + "," + first + "+ROUND(" + row + "*(" + count + "-1)/" + (POINTS - 1) + ",0))";
        Column strike = points.formulas("Strike", TWO_PLACES, picked.apply(quotes.strike()));
        figure.points(strike, points.formulas("Market", PERCENT, picked.apply(quotes.vol())))
                .lines(strike, points.formulas("Model", PERCENT, picked.apply(model)));
    }

    /** A made-up smirk that flattens with the horizon. */
    private static List<Listing> sample() {
        List<Listing> sample = new ArrayList<>();
        for (int weeks : new int[] {5, 9, 22}) {
            int days = (int) Math.round(5 * weeks * 252.0 / 261);
            double years = days / 252.0;
            double forward = CHAIN.spot() * Math.exp(0.025 * years);
            for (double strike = 4200; strike <= 5700; strike += 100) {
                double score = Math.log(strike / forward) / Math.sqrt(years);
                double vol = 0.165 + 0.03 * years - 0.13 * score + 0.04 * score * score;
                sample.add(new Listing(CHAIN.date().plusWeeks(weeks), new VolQuote(days, strike, vol, forward)));
            }
        }
        return sample;
    }

    /** In Calc, an array's cell of empty text equals "" only once it is joined to other text. */
    private static IntFunction<String> ifQuoted(Quotes quotes, IntFunction<String> formula) {
        return row -> "IF(" + quotes.days().at(row) + "&\"\"=\"\",\"\"," + formula.apply(row) + ")";
    }

    private static String calibrated(String item) {
        return "GARCH_CALIBRATE(" + fitArguments(item) + ")";
    }

    /** Every quote has its forward, so no rate is needed. */
    private static String fitArguments(String item) {
        return "market_quotes,chain_spot,0,\"" + item + "\",market_model";
    }
}
