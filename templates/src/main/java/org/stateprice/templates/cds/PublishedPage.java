package org.stateprice.templates.cds;

import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Evidence;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Table;

/** The markets behind the published figures, none of which depends on the user's inputs. */
final class PublishedPage {
    private static final String GRID_2009 = "ISDA test grid, USD, 2009-05-21";
    private static final String GRID_2022 = "ISDA test grid, SOFR, 2022-06-22";
    private static final String CALCULATORS = "Bloomberg and Markit, in R's creditr";
    private static final String ACCRUAL = "ISDA's examples of accrual";
    private static final double NONE = Double.NaN;

    private PublishedPage() {}

    static void write(Book book) {
        Page page = book.page(
                "Published",
                "The rates behind the Checks sheet",
                "The dollar rates of ISDA's test grids for its standard model, and Markit's for the day of the trade that"
                        + " the R package creditr ran through Bloomberg's and Markit's calculators. Longer rates bear on"
                        + " none of the figures.");
        page.heading("Deposit and swap rates");
        Table table = page.table(13);
        Column tenors =
                table.labels("Tenor", "1M", "2M", "3M", "6M", "9M", "12M", "2Y", "3Y", "4Y", "5Y", "6Y", "7Y", "8Y");
        Column rates2009 = table.constants(
                "2009-05-21",
                Format.FINE_PERCENT,
                0.003081,
                0.005525,
                0.007163,
                0.012413,
                0.014,
                0.015488,
                0.011907,
                0.01699,
                0.021198,
                0.02444,
                0.026937,
                0.028967,
                0.030504);
        Column rates2014 = table.constants(
                "2014-06-24",
                Format.FINE_PERCENT,
                0.00152,
                0.001963,
                0.002326,
                0.003253,
                NONE,
                0.005471,
                0.00619,
                0.01063,
                0.014665,
                0.01793,
                0.02057,
                0.022725,
                0.02445);
        Column rates2022 = table.constants(
                "2022-06-22",
                Format.FINE_PERCENT,
                0.015088,
                0.018228,
                0.019729,
                0.02564,
                NONE,
                0.03162,
                0.033169,
                0.032441,
                0.031771,
                0.031371,
                0.031131,
                0.030951,
                0.030841);

        curve(book, "curve_2009", tenors, rates2009, "2009-05-21", "2,0", "Libor: semiannual, 30/360");
        curve(book, "curve_2014", tenors, rates2014, "2014-06-24", "2,0", "Libor: semiannual, 30/360");
        curve(book, "curve_2022", tenors, rates2022, "2022-06-22", "1,2", "SOFR: annual, actual/360");
        isda(book);
        calculators(book);
    }

    private static void curve(
            Book book, String name, Column tenors, Column rates, String date, String fixedLeg, String note) {
        String formula = "CURVE_BOOTSTRAP(" + tenors + "," + rates + ",\"swap\",\"" + date + "\"," + fixedLeg + ")";
        book.workings().output(name, "Published curve of " + date, formula, Format.TEXT, note);
    }

    private static void isda(Book book) {
        String sevenYears = "CDS_SPEC(\"2009-05-21\",\"2016-06-20\",0.01)";
        toTheCent(
                book,
                "Upfront on 10m, 1Y at 10 bp, recovery 20%",
                GRID_2009,
                -97_798.29358,
                "CDS_SPEC(\"2009-05-21\",\"2010-06-20\",0.01),0.001,curve_2009,\"upfront\",0.2");
        toTheCent(
                book,
                "Upfront on 10m, 7Y at 1,000 bp",
                GRID_2009,
                3_545_843.418,
                sevenYears + ",0.1,curve_2009,\"upfront\"");
        book.check(
                Evidence.PUBLISHED,
                "Spread of that upfront (bp)",
                GRID_2009,
                1000,
                "10000*CDS_SPREAD(" + sevenYears + ",0.3545843418,curve_2009)",
                Format.FOUR_PLACES,
                0.0001);
        toTheCent(
                book,
                "Cash on 10m, 5Y at 220 bp, after a holiday",
                GRID_2022,
                512_001.2,
                "CDS_SPEC(\"2022-06-22\",\"5Y\",0.01,\"2022-06-20\"),0.022,curve_2022,\"cash\"");
        toTheCent(
                book,
                "Accrued on 10m, the day before a coupon",
                ACCRUAL,
                0,
                "CDS_SPEC(\"2009-03-19\",\"2014-06-20\",0.01),0.01,curve_2009,\"accrued\"");
        toTheCent(
                book,
                "Accrued on 10m, on a Saturday the 20th",
                ACCRUAL,
                25_833.33,
                "CDS_SPEC(\"2009-06-20\",\"2014-06-20\",0.01),0.01,curve_2009,\"accrued\"");
    }

    private static void calculators(Book book) {
        String trade = "CDS_SPEC(\"2014-06-24\",\"5Y\",0.01),0.016,curve_2014,";
        book.check(
                Evidence.PUBLISHED,
                "Price, 5Y at 160 bp on 2014-06-24",
                CALCULATORS,
                97.12541755,
                "CDS_QUOTE(" + trade + "\"price\")",
                Format.SIX_PLACES,
                1e-6);
        book.check(
                Evidence.PUBLISHED,
                "Its cash on 10m",
                CALCULATORS,
                286_069,
                onTenMillion(trade + "\"cash\""),
                Format.TWO_PLACES,
                1);
        toTheCent(book, "Its CS01", CALCULATORS, 4667.12, trade + "\"cs01\"");
        book.check(
                Evidence.PUBLISHED,
                "Its recovery risk",
                CALCULATORS,
                -325.01,
                onTenMillion(trade + "\"rec01\""),
                Format.TWO_PLACES,
                0.1);
        book.check(
                Evidence.PUBLISHED,
                "Its gain on default",
                CALCULATORS,
                5_712_542,
                onTenMillion(trade + "\"jump_to_default\""),
                Format.TWO_PLACES,
                1);
    }

    private static void toTheCent(Book book, String what, String source, double published, String arguments) {
        book.check(Evidence.PUBLISHED, what, source, published, onTenMillion(arguments), Format.TWO_PLACES, 0.01);
    }

    private static String onTenMillion(String arguments) {
        return "10000000*CDS_QUOTE(" + arguments + ")";
    }
}
