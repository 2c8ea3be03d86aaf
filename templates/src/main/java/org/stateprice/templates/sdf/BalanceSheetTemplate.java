package org.stateprice.templates.sdf;

import static org.stateprice.templates.kit.Evidence.IDENTITY;
import static org.stateprice.templates.kit.Evidence.INDEPENDENT;
import static org.stateprice.templates.kit.Evidence.SCRIPT;

import java.util.function.IntFunction;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;
import org.stateprice.templates.kit.Template;

/** Johnston (2004): the market-value balance sheet of a firm with normal assets and claims. */
public final class BalanceSheetTemplate implements Template {
    private static final String OTHER_INPUTS =
            "asset_corr,claims_mean,claims_sd,claims_corr,cross_corr,market_lambda,gross_rate";
    private static final Rule CORRELATION = Rule.between(-1, 1);
    private static final Rule NOT_NEGATIVE = Rule.between(0, 1e15);
    private static final double[] SURPLUS_RATIOS = {-0.5, 0, 0.5, 1};

    @Override
    public String name() {
        return "johnston-2004-balance-sheet";
    }

    @Override
    public void write(Book book) {
        Page page = book.page(
                "Firm",
                "The market-value balance sheet of a limited-liability firm",
                "What creditors lose, and shareholders gain, because the firm can default (Johnston 2004). The paper"
                        + " gives formulas and no numbers, so the inputs are those of an illustrative insurer. Change"
                        + " the yellow cells.");
        Screen screen = page.screen(17);
        inputs(screen);
        balanceSheet(screen);
        strength(screen);
        page.paragraph(
                "The balance sheet is today's, as in the paper's table 1. Claims are valued as if sure to be paid, and the deficit is the shareholders' option to default. The credit discount is the deficit over the claims. The distance to default is risk-neutral, in standard deviations, and the scaled standard deviation is that of the surplus, discounted, over the claims.");
        capital(page);
        page.heading("Figure 2");
        Page curves =
                book.page("Curves", "The curves behind the figures", "They hold for any firm whose surplus is normal.");
        distanceFigure(screen, curves);
        riskFigure(page, curves);
        checks(book);
    }

    private static void inputs(Screen screen) {
        screen.input(
                "asset_mean", "Assets: mean", 130, Format.TWO_PLACES, Rule.NUMBER, "Money at the end of the period");
        screen.input("asset_sd", "Assets: standard deviation", 15, Format.TWO_PLACES, NOT_NEGATIVE, "Money");
        screen.input("asset_corr", "Assets: corr. with consumption", 0.5, Format.TWO_PLACES, CORRELATION, "");
        screen.input(
                "claims_mean", "Claims: mean", 100, Format.TWO_PLACES, Rule.POSITIVE, "Money at the end of the period");
        screen.input(
                "claims_sd",
                "Claims: standard deviation",
                12,
                Format.TWO_PLACES,
                NOT_NEGATIVE,
                "Money; 0 for fixed debt");
        screen.input(
                "claims_corr",
                "Claims: corr. with consumption",
                -0.1,
                Format.TWO_PLACES,
                CORRELATION,
                "Below 0 if claims rise in bad times");
        screen.input("cross_corr", "Correlation of assets with claims", 0, Format.TWO_PLACES, CORRELATION, "");
        screen.input(
                "market_lambda",
                "Market price of risk",
                0.4,
                Format.TWO_PLACES,
                Rule.between(-10, 10),
                "Over the whole period");
        screen.input(
                "gross_rate",
                "Risk-free gross return",
                1.05,
                Format.FOUR_PLACES,
                Rule.between(0.5, 100),
                "Over the whole period");
        screen.input(
                "maturity", "Years in the period", 1, Format.TWO_PLACES, Rule.POSITIVE, "Used only for the spread");
    }

    private static void balanceSheet(Screen screen) {
        screen.output("assets", "Assets", item("assets"), Format.TWO_PLACES);
        screen.output("claims", "    Claims", item("claims"), Format.TWO_PLACES);
        screen.output("deficit", "    Less deficit", item("deficit"), Format.TWO_PLACES);
        screen.output("liabilities", "Liabilities", item("liabilities"), Format.TWO_PLACES);
        screen.output("surplus", "    Surplus", item("surplus"), Format.TWO_PLACES);
        screen.output("equity", "Equity", item("equity"), Format.TWO_PLACES);
    }

    private static void strength(Screen screen) {
        screen.output("discount_ratio", "Credit discount", item("credit_discount"), Format.PERCENT);
        screen.output(
                "credit_spread",
                "Credit spread (bp)",
                "10000*CREDIT_DISCOUNT_SPREAD(discount_ratio,maturity)",
                Format.ONE_PLACE);
        screen.output("distance", "Distance to default", item("distance_to_default"), Format.TWO_PLACES);
        screen.output("surplus_lambda", "Sharpe ratio of the surplus", item("surplus_lambda"), Format.THREE_PLACES);
        screen.output(
                "scaled_sd",
                "Scaled standard deviation",
                item("surplus_sd") + "/gross_rate/claims",
                Format.THREE_PLACES);
    }

    private static void capital(Page page) {
        page.heading("What more capital would buy");
        double[] changes = Samples.steps(-0.1, 0.1, 5);
        Table table = page.table(changes.length);
        Column change = table.inputs(
                "Change in assets, at the same mix", Format.WHOLE_PERCENT, Rule.between(-0.99, 10), changes);
        IntFunction<String> scaled = row -> "asset_mean*(1+" + change.at(row) + "),asset_sd*(1+" + change.at(row) + ")";
        table.formulas("Assets", Format.TWO_PLACES, row -> item(scaled.apply(row), "assets"));
        table.formulas("Equity", Format.TWO_PLACES, row -> item(scaled.apply(row), "equity"));
        table.formulas("Distance to default", Format.TWO_PLACES, row -> item(scaled.apply(row), "distance_to_default"));
        Column discount =
                table.formulas("Credit discount", Format.PERCENT, row -> item(scaled.apply(row), "credit_discount"));
        table.formulas(
                "Spread (bp)",
                Format.ONE_PLACE,
                row -> "10000*CREDIT_DISCOUNT_SPREAD(" + discount.at(row) + ",maturity)");
    }

    private static void distanceFigure(Screen front, Page curves) {
        curves.heading("Figure 1");
        Table firm = curves.table(1);
        Column firmDistance = firm.formulas("Distance to default", Format.TWO_PLACES, row -> "distance");
        Column firmDiscount = firm.formulas("This firm", Format.FOUR_PLACES, row -> "discount_ratio/scaled_sd");
        double[] distances = Samples.steps(-3, 0.25, 25);
        Table table = curves.table(distances.length);
        Column distance = table.inputs("Distance to default", Format.TWO_PLACES, Rule.NUMBER, distances);
        Column discount =
                table.formulas("Any firm", Format.FOUR_PLACES, row -> "CREDIT_DISCOUNT(" + distance.at(row) + ",1)");
        front.figure("Figure 1. Credit discount per unit of risk", "Distance to default", "Discount over scaled sd")
                .lines(distance, discount)
                .points(firmDistance, firmDiscount);
    }

    private static void riskFigure(Page front, Page curves) {
        curves.heading("Figure 2");
        Table legend = curves.table(SURPLUS_RATIOS.length);
        Column ratios = legend.constants("Surplus over claims", Format.WHOLE_PERCENT, SURPLUS_RATIOS);
        double[] sds = Samples.steps(0, 0.125, 33);
        Table table = curves.table(sds.length);
        Column sd = table.inputs("Scaled standard deviation", Format.THREE_PLACES, NOT_NEGATIVE, sds);
        Figure figure = front.figure(
                "Figure 2. Credit discount against risk",
                "Scaled standard deviation of the surplus",
                "Credit discount");
        for (int i = 0; i < SURPLUS_RATIOS.length; i++) {
            String ratio = ratios.fixed(i);
            String header = "Surplus " + Math.round(100 * SURPLUS_RATIOS[i]) + "% of claims";
            figure.lines(
                    sd,
                    table.formulas(header, Format.PERCENT, row -> "CREDIT_DISCOUNT(" + ratio + "," + sd.at(row) + ")"));
        }
        figure.dashed(
                sd,
                table.formulas(
                        "This firm's surplus",
                        Format.PERCENT,
                        row -> "CREDIT_DISCOUNT(surplus/claims," + sd.at(row) + ")"));
    }

    /** The paper prints no numbers, so there is one integral, and its identities as differences that should be zero. */
    private static void checks(Book book) {
        book.check(
                INDEPENDENT,
                "CAPM_BALANCE_SHEET: the deficit",
                "Integral of the discount factor, in " + SCRIPT,
                0.7000491418,
                "deficit",
                Format.SIX_PLACES,
                1e-6);
        String table = "The relations in Johnston (2004), table 1";
        String formula = "scaled_sd*(EXP(-distance*distance/2)/SQRT(2*PI())-distance*NORMDIST(-distance,0,1,TRUE))";
        book.check(
                IDENTITY,
                "Assets less liabilities and equity",
                table,
                0,
                "assets-liabilities-equity",
                Format.SIX_PLACES,
                1e-6);
        book.check(
                IDENTITY,
                "Equity less surplus and deficit",
                table,
                0,
                "equity-surplus-deficit",
                Format.SIX_PLACES,
                1e-6);
        book.check(
                IDENTITY,
                "Credit discount less the paper's formula",
                "The formula in Johnston (2004), section 8",
                0,
                "discount_ratio-" + formula,
                Format.SIX_PLACES,
                1e-6);
    }

    private static String item(String item) {
        return item("asset_mean,asset_sd", item);
    }

    private static String item(String assets, String item) {
        return "CAPM_BALANCE_SHEET(" + assets + "," + OTHER_INPUTS + ",\"" + item + "\")";
    }
}
