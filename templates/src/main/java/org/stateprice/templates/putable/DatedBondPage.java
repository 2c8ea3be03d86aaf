package org.stateprice.templates.putable;

import static org.stateprice.templates.kit.Format.DATE;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.THREE_PLACES;
import static org.stateprice.templates.kit.Format.TWO_PLACES;

import java.time.LocalDate;
import java.util.List;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;

/** A bond on the calendar, with its schedules of puts and calls and a tabulated curve. */
final class DatedBondPage {
    private static final int SCHEDULE_ROWS = 12;

    private static final String TERMS = "dated_bond,dated_puts,IF(can_default=\"yes\",firm,\"none\"),zero_curve,";

    private DatedBondPage() {}

    static void write(Book book) {
        Page page = book.page(
                "Dated bond",
                "A dated bond with its schedule",
                "An example with a put and a stepped call. A row with no end is a single date, and one with an end is a window; a blank price is 100. Dates on or before settlement are ignored, so a schedule can be pasted whole. The firm and the rate model are the first sheet's.");
        Screen screen = page.screen(11);
        screen.input("settlement", "Settlement", LocalDate.of(2025, 3, 10), DATE, Rule.DATE, "");
        screen.input("maturity_date", "Maturity", LocalDate.of(2040, 6, 15), DATE, Rule.DATE, "");
        screen.input("dated_coupon", "Coupon", 0.0625, PERCENT, Rule.between(0, 1), "A year");
        screen.input("coupons_a_year", "Coupons a year", 2, GENERAL, Rule.whole(1, 12), "1, 2, 3, 4, 6 or 12");
        screen.input(
                "basis",
                "Day count basis",
                0,
                GENERAL,
                Rule.whole(0, 4),
                "As in Excel: 0 is 30/360, 1 is actual/actual");
        screen.input(
                "dated_market_price",
                "Market price, if known",
                104.25,
                TWO_PLACES,
                Rule.POSITIVE.orBlank(),
                "Clean, per 100. The duration and convexity are taken at its OAS");
        screen.input(
                "can_default",
                "Default risk",
                "yes",
                GENERAL,
                Rule.oneOf("yes", "no"),
                "no prices the bond as default-free");
        book.spec(
                "dated_bond",
                "The dated bond",
                "BOND_SPEC(maturity_date,dated_coupon,coupons_a_year,settlement,basis)");

        page.heading("Puts");
        schedule(page, "dated_puts", List.of(june(2028)), List.of(), 100);
        page.heading("Calls");
        schedule(
                page,
                "dated_calls",
                List.of(june(2030), june(2032), june(2034)),
                List.of(june(2032), june(2034), june(2040)),
                103,
                101.5,
                100);
        page.heading("Risk-free curve, continuously compounded");
        Table curve = page.table(20);
        curve.inputs("Maturity (years)", GENERAL, Rule.POSITIVE, 0.5, 1, 2, 5, 10, 20)
                .through(curve.inputs("Zero rate", PERCENT, Rule.RATE, 0.042, 0.04, 0.039, 0.04, 0.042, 0.046))
                .named("zero_curve");
        results(screen);
        againstVolatility(book, screen);
    }

    private static void schedule(Page page, String name, List<LocalDate> from, List<LocalDate> to, double... prices) {
        Table table = page.table(SCHEDULE_ROWS);
        Column first = table.inputs("From", DATE, Rule.DATE, from);
        table.inputs("To", DATE, Rule.DATE, to);
        first.through(table.inputs("Clean price", TWO_PLACES, Rule.POSITIVE, prices))
                .named(name);
    }

    private static void results(Screen screen) {
        screen.output("dated_price", "Clean price, per 100", item("price"), THREE_PLACES);
        screen.output("accrued", "Accrued interest", "BOND_ACCRUED(dated_bond)", THREE_PLACES);
        screen.output("dated_straight", "Price without the options", item("straight_price"), THREE_PLACES);
        screen.output("dated_options", "The puts less the calls", item("option_value"), THREE_PLACES);
        screen.output(
                "dated_oas",
                "Option-adjusted spread (bp)",
                "IF(dated_market_price=\"\",\"\",10000*" + item("oas") + ")",
                ONE_PLACE);
        screen.output("dated_duration", "Effective duration", item("duration"), TWO_PLACES);
        screen.output("dated_convexity", "Effective convexity", item("convexity"), ONE_PLACE);
    }

    private static void againstVolatility(Book book, Screen screen) {
        book.workings().heading("The dated bond at other rate volatilities");
        Table table = book.workings().table(4);
        Column vol = table.constants("Rate volatility", PERCENT, 0, 0.005, 0.01, 0.015);
        screen.figure("Price against rate volatility", "Rate volatility", "Clean price")
                .lines(
                        vol,
                        table.formulas(
                                "Price",
                                THREE_PLACES,
                                row -> "PUTABLE_PRICE(" + TERMS + vol.at(row)
                                        + ",mean_reversion,correlation,recovery,dated_calls)"));
    }

    private static LocalDate june(int year) {
        return LocalDate.of(year, 6, 15);
    }

    private static String item(String item) {
        return "PUTABLE_ANALYSIS(" + TERMS + "rate_vol,\"" + item
                + "\",IF(dated_market_price=\"\",\"\",dated_market_price),mean_reversion,correlation,recovery,dated_calls)";
    }
}
