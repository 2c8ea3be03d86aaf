package org.stateprice.templates.book;

import static org.stateprice.templates.kit.Evidence.INDEPENDENT;
import static org.stateprice.templates.kit.Evidence.SCRIPT;
import static org.stateprice.templates.kit.Format.FINE_PERCENT;
import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.List;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Table;
import org.stateprice.templates.kit.Template;

/** The workbook that a user copies to start a credit book of their own. */
public final class CreditBook implements Template {
    private final List<Holding> holdings;

    public CreditBook() {
        this(Holding.SAMPLE.size());
    }

    /** Creates a book of this many different holdings, as for a benchmark. */
    public CreditBook(int rows) {
        this.holdings = Holding.sample(rows);
    }

    @Override
    public String name() {
        return "credit-book";
    }

    @Override
    public void write(Book book) {
        Page summary = book.page(
                "Summary",
                "Credit book",
                "Each bond on the Book sheet is valued from its issuer's share price, share volatility and debt. "
                        + "Change the yellow cells to run a scenario. The issuers are illustrations, not real firms.");
        var rows = new BookSheet(book, holdings);
        scenario(summary);
        totals(summary, rows);
        Figure spreads = summary.figure("What each fair spread pays for", "", "bp");
        spreads.bars(rows.issuer, rows.expectedLoss, rows.riskPremium);
        Figure defaults = summary.figure("Probability of default in five years", "", "");
        defaults.bars(rows.issuer, rows.fiveYearPd, rows.riskNeutralPd);
        assumptions(summary);
        curve(summary);
        checks(book);
    }

    /** Curves and bonds have no paper, and so no template of their own to be checked in. */
    private static void checks(Book book) {
        book.check(
                INDEPENDENT,
                "CURVE_BOOTSTRAP: a zero rate between par yields",
                "All the forward rates at once, in " + SCRIPT,
                0.0435168169,
                "CURVE_ZERO(CURVE_BOOTSTRAP({2;5;10},{0.04;0.042;0.045}),7)",
                FINE_PERCENT,
                1e-6);
        book.check(
                INDEPENDENT,
                "BOND_YIELD: a dated bond, actual/actual",
                "YIELD, in LibreOffice Calc 7.4",
                0.06758999021176,
                "BOND_YIELD(BOND_SPEC(DATE(2034,11,15),0.0575,2,DATE(2024,5,15),1),92.5)",
                FINE_PERCENT,
                1e-6);
    }

    private static void scenario(Page page) {
        page.heading("Scenario");
        page.input(
                "equity_shock", "Change in share prices", 0, WHOLE_PERCENT, Rule.between(-0.99, 10), "-30% is a crash");
        page.input(
                "vol_shock",
                "Change in share volatilities",
                0,
                WHOLE_PERCENT,
                Rule.RATE,
                "Added: 10% takes 30% to 40%");
        page.input("debt_shock", "Change in debt", 0, WHOLE_PERCENT, Rule.between(-0.99, 10), "Of every issuer");
        page.input(
                "rate_shock", "Change in interest rates", 0, WHOLE, Rule.between(-1000, 1000), "bp, at every maturity");
    }

    private static void totals(Page page, BookSheet rows) {
        String held = "SUM(" + rows.held.wholeColumn() + ")";
        page.heading("The whole book");
        page.output("face_held", "Face held", held, WHOLE, "In the money unit of the Book sheet");
        page.output("book_value", "Fair value", "SUM(" + rows.value.wholeColumn() + ")", WHOLE, "Clean, with the puts");
        page.output(
                "book_spread",
                "Fair spread",
                weighted(rows, rows.spread),
                ONE_PLACE,
                "bp, weighted by face, without the puts");
        page.output(
                "book_pd",
                "One-year default probability",
                weighted(rows, rows.oneYearPd),
                PERCENT,
                "Real-world, weighted by face");
    }

    /** Whole columns take in the rows that a user adds. */
    private static String weighted(BookSheet rows, Column column) {
        return "SUMPRODUCT(" + rows.held.wholeColumn() + "," + column.wholeColumn() + ")/face_held";
    }

    private static void assumptions(Page page) {
        page.heading("Assumptions");
        page.input("recovery", "Recovery", 0.4, WHOLE_PERCENT, Rule.between(0, 1), "Of face, paid at default");
        page.input(
                "equity_premium",
                "Equity premium",
                0.06,
                PERCENT,
                Rule.RATE,
                "Expected return on the shares over the rate, a year");
        page.input(
                "debt_maturity",
                "Maturity of the issuers' debt",
                6.76,
                TWO_PLACES,
                Rule.between(0.1, 100),
                "Years, for Merton and for Leland-Toft");
        page.input(
                "rate_vol",
                "Volatility of the short rate",
                0.01,
                PERCENT,
                Rule.between(0, 0.05),
                "Absolute, a year; for the puts");
        page.input(
                "mean_reversion",
                "Mean reversion of the short rate",
                0.05,
                TWO_PLACES,
                Rule.between(0, 2),
                "A year; for the puts");
        page.input(
                "correlation",
                "Correlation of assets and rates",
                0,
                TWO_PLACES,
                Rule.between(-0.9, 0.9),
                "For the puts");
        page.output(
                "firm_rate",
                "Rate in the firm models",
                "CURVE_ZERO(curve,debt_maturity)",
                PERCENT,
                "The scenario's zero rate at that maturity");
    }

    private static void curve(Page page) {
        page.heading("Risk-free zero curve, continuously compounded");
        List<String> tenors = List.of("6M", "1Y", "2Y", "5Y", "10Y", "20Y", "30Y");
        Table table = page.table(tenors.size());
        Column typed = table.inputs("Tenor", TEXT, Rule.TEXT, tenors);
        Column rate = table.inputs("Zero rate", PERCENT, Rule.RATE, 0.038, 0.039, 0.04, 0.042, 0.044, 0.046, 0.046);
        Column tenor = table.formulas("Scenario tenor", TEXT, i -> typed.at(i) + "&\"\"");
        Column shocked = table.formulas(
                "Scenario rate", PERCENT, i -> "IF(" + rate.at(i) + "=\"\",\"\"," + rate.at(i) + "+rate_shock/10000)");
        tenor.through(shocked).named("curve");
    }
}
