package org.stateprice.templates.cds;

import java.time.LocalDate;
import java.util.List;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Status;
import org.stateprice.templates.kit.Table;

/** The main inputs and the answers, in strips beside the chart so that a laptop shows them all at once. */
final class FirstScreen {
    /** The columns that a lone chart covers. */
    private static final int CHART_COLUMNS = 4;

    /** The rows that a table takes besides its own: a header and a gap. */
    private static final int TABLE_MARGIN = 2;

    private static final int STRIP_ROWS = 5 * (1 + TABLE_MARGIN);
    private static final Rule SHARE = Rule.between(0, 1);
    private static final Rule SPREAD = Rule.between(0, 100_000);

    private FirstScreen() {}

    /** Returns the chart, still without its series. */
    static Figure write(Page page) {
        strips(page);
        goUp(page, STRIP_ROWS);
        // A chart is transparent, so blank cells replace the strips' headers behind it.
        Table behind = page.table(STRIP_ROWS - TABLE_MARGIN);
        for (int column = 0; column < CHART_COLUMNS; column++) {
            behind.labels(column == 0 ? "The issuer in three markets" : "");
        }
        goUp(page, STRIP_ROWS);
        Figure figure = page.figure("Risk-neutral probability of default", "Years", "Cumulative probability");
        Status.message(
                page,
                "IF(ABS(trade_date-last_price_date)>7,\"Check: the last share price is more than a week from the trade"
                        + " date. \",\"\")&\"The Details sheet says what each figure means. If one is an error,"
                        + " PRICING_WHY() in a spare cell says why.\"");
        return figure;
    }

    /** A page is written from the top down, but a table of negative length moves back. */
    private static void goUp(Page page, int rows) {
        page.table(-rows - TABLE_MARGIN);
    }

    private static void strips(Page page) {
        new Strip(page)
                .input("trade_date", "Trade date", SingleNameTemplate.TRADE_DATE, Format.DATE, Rule.DATE)
                .input("tenor", "Tenor", "5Y", Format.GENERAL, Rule.TEXT)
                .input("coupon_bp", "Coupon (bp)", 100, Format.WHOLE, Rule.between(0, 10_000))
                .input("spread_bp", "Spread (bp)", 145, Format.ONE_PLACE, SPREAD)
                .input("notional", "Notional", 10_000_000, Format.WHOLE, Rule.POSITIVE)
                .input("recovery", "Recovery", 0.4, Format.WHOLE_PERCENT, SHARE);
        new Strip(page)
                .shows("matures", "Matures", Format.DATE)
                .shows("upfront_points", "Points", Format.FOUR_PLACES)
                .shows("upfront", "Upfront", Format.WHOLE)
                .shows("accrued", "Accrued", Format.WHOLE)
                .shows("cash", "Buyer pays", Format.WHOLE)
                .shows("settles", "Paid on", Format.DATE);
        new Strip(page)
                .shows("spread_risk", "CS01", Format.WHOLE)
                .shows("rate_risk", "IR01", Format.WHOLE)
                .shows("recovery_risk", "Rec01", Format.WHOLE)
                .shows("default_gain", "On default", Format.WHOLE)
                .shows("trade_pd", "Default prob.", Format.PERCENT)
                .shows("curve_bp", "On curve (bp)", Format.ONE_PLACE);
        new Strip(page)
                .input("bond_maturity", "Bond matures", LocalDate.of(2032, 3, 15), Format.DATE, Rule.DATE)
                .input("bond_coupon", "Bond coupon", 0.055, Format.PERCENT, SHARE)
                .input("bond_quote", "Bond price", 98.5, Format.TWO_PLACES, Rule.POSITIVE)
                .shows("swap_bp", "By CDS (bp)", Format.ONE_PLACE)
                .shows("bond_bp", "By bond (bp)", Format.ONE_PLACE)
                .shows("basis_bp", "Basis (bp)", Format.ONE_PLACE);
        new Strip(page)
                .input("shares", "Shares (m)", 200, Format.WHOLE, Rule.POSITIVE)
                .input("debt", "Debt (m)", 5500, Format.WHOLE, Rule.POSITIVE)
                .input("payout", "Payout rate", 0.03, Format.PERCENT, Rule.RATE)
                .shows("historical_vol", "Past asset volatility", Format.PERCENT)
                .shows("implied_vol", "Implied asset volatility", Format.PERCENT)
                .shows("hedge_shares", "Shares to buy", Format.WHOLE);
    }

    /** One row of headed cells to the right of the chart. */
    private static final class Strip {
        private final Table table;

        Strip(Page page) {
            table = page.table(1);
            for (int column = 0; column < CHART_COLUMNS; column++) {
                table.labels("");
            }
        }

        Strip input(String name, String header, Object value, Format format, Rule rule) {
            table.inputs(header, format, rule, List.of(value)).named(name);
            return this;
        }

        Strip shows(String name, String header, Format format) {
            table.formulas(header, format, row -> name);
            return this;
        }
    }
}
