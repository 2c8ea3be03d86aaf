package org.stateprice.templates.firm;

import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;

/** A Svensson curve fitted to quoted yields. */
final class CurvePage {
    private static final int ROOM = 20;
    private static final double[] YEARS = {0.25, 0.5, 1, 2, 3, 5, 7, 10, 20, 30};
    private static final double[] YIELDS = {
        0.0488, 0.0474, 0.0446, 0.0418, 0.0411, 0.0413, 0.0424, 0.0435, 0.0468, 0.0461
    };

    private CurvePage() {}

    static void write(Book book) {
        Page page = book.page(
                "Curve",
                "The risk-free curve",
                "A Svensson curve fitted to government or swap yields. These yields are illustrative. Type at least five"
                        + " of your own; a blank yield is skipped.");
        Screen screen = page.screen(13);
        screen.output("curve_error", "Root mean squared error (bp)", "10000*" + fit("rmse"), Format.ONE_PLACE);
        screen.show("Quotes", "COUNT(quotes)", Format.WHOLE);
        book.spec("curve", "The risk-free curve", fit("spec"));
        screen.input(
                "quote_kind",
                "Kind of yield",
                "par",
                Format.GENERAL,
                Rule.oneOf("par", "zero"),
                "Semiannual par yields, or continuous zero rates");
        Table quotes = page.table(ROOM);
        Column years = quotes.inputs("Maturity (years)", Format.GENERAL, Rule.POSITIVE, YEARS)
                .named("quote_years");
        Column yields =
                quotes.inputs("Quoted", Format.PERCENT, Rule.RATE, YIELDS).named("quotes");
        Column fitted = quotes.formulas(
                "Fitted",
                Format.PERCENT,
                row -> "IF(" + yields.at(row) + "=\"\",\"\"," + fitted(years.required(row)) + ")");
        quotes.formulas(
                "Error (bp)",
                Format.ONE_PLACE,
                row -> "IF(" + yields.at(row) + "=\"\",\"\",10000*(" + fitted.at(row) + "-" + yields.at(row) + "))");
        rates(
                page,
                screen.figure("Quoted and fitted yields", "Maturity (years)", "Yield")
                        .points(years, yields));
    }

    private static String fitted(String years) {
        return "IF(quote_kind=\"par\",CURVE_PAR(curve," + years + "),CURVE_ZERO(curve," + years + "))";
    }

    private static void rates(Page page, Figure fit) {
        Figure figure = page.figure("Zero and forward rates", "Maturity (years)", "Continuously compounded");
        Table table = page.table(60);
        Column years = table.constants("Maturity (years)", Format.GENERAL, Samples.steps(0.5, 0.5, table.rows()));
        fit.lines(years, table.formulas("Fitted", Format.PERCENT, row -> fitted(years.at(row))));
        figure.lines(
                years,
                table.formulas("Zero rate", Format.PERCENT, row -> "CURVE_ZERO(curve," + years.at(row) + ")"),
                table.formulas(
                        "Forward rate",
                        Format.PERCENT,
                        row -> "CURVE_FORWARD(curve," + years.at(row) + "," + years.at(row) + ")"));
        table.formulas("Discount factor", Format.FOUR_PLACES, row -> "CURVE_DISCOUNT(curve," + years.at(row) + ")");
    }

    private static String fit(String item) {
        return "SVENSSON_FIT(quote_years,quotes,\"" + item + "\",quote_kind)";
    }
}
