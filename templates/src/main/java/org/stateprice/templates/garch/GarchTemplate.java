package org.stateprice.templates.garch;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.stateprice.core.garch.Ngarch;
import org.stateprice.core.garch.RiskPremium;
import org.stateprice.core.garch.Shock;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Evidence;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Samples;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;
import org.stateprice.templates.kit.Template;

/** Elkamhi (2008), chapter 2: from a history of prices, or from option quotes, to an option smile. */
public final class GarchTemplate implements Template {
    /** The estimates of table 1. */
    static final Shock.Svg SHOCKS = new Shock.Svg(-0.4127, 3.4935);

    static final Ngarch MODEL = new Ngarch(1.516e-6, 0.8916, 0.0617, 0.7422, 0.0312, SHOCKS, RiskPremium.VOL);
    static final double RATE = 0.034524;

    private static final String SOURCE = "Elkamhi (2008), chapter 2, table 1";
    private static final String TYPED = "NGARCH_SPEC(beta_0,beta_1,beta_2,beta_3,risk_premium";
    private static final String TYPED_INDEPENDENT = "NGARCH_SPEC(iid_variance,0,0,0,iid_premium";

    @Override
    public String name() {
        return "elkamhi-2008-garch";
    }

    @Override
    public void write(Book book) {
        OptionsPage.write(book);
        FitPages.prices(book);
        MarketPage.write(book);
        Page page = book.page(
                "Model",
                "GARCH options with non-normal shocks",
                "Compares the paper's four models, here and on the Smiles sheet, at the rate of the Options sheet. The parameters below"
                        + " are the paper's, for the S&P 500 from 1980 to 2005. To compare them on the history of the"
                        + " Prices sheet, set Parameters to fitted.");
        Screen screen = page.screen(11);
        Table prices = screen.tableBelow(Model.values().length);
        market(screen);
        parameters(page);
        models(book);
        option(screen, prices);
        smiles(book);
        FitPages.write(book);
        checkMainFunctions(book);
        checkTableIsConsistent(book);
    }

    /** The values are those of reference.py, among this package's test resources. */
    private static void checkMainFunctions(Book book) {
        book.check(
                Evidence.INDEPENDENT,
                "Greatest log-likelihood of the sample prices",
                "A simplex search in SciPy",
                8739.6591,
                FitPages.garch("log_likelihood"),
                Format.FOUR_PLACES,
                1e-4);
        book.check(
                Evidence.INDEPENDENT,
                "Heston-Nandi call at the money, 63 days",
                "The formula of Heston and Nandi (2000) in SciPy",
                3.595462,
                "GARCH_PRICE(\"call\",100,100,63," + RATE + ",HN_SPEC(0.0000023,0.0000029,0.85,184.25,-0.5),0.0001)",
                Format.SIX_PLACES,
                1e-6);
        // Three standard errors of that simulation.
        book.check(
                Evidence.INDEPENDENT,
                "Put at 95, 21 days, in table 1's model",
                "20 million plain paths in NumPy",
                0.4535,
                "GARCH_PRICE(\"put\",100,95,21," + RATE + "," + TYPED + "),0.00012)",
                Format.FOUR_PLACES,
                0.001);
    }

    /** These take the table's printed parameters to its printed properties. Its estimates need the index's history. */
    private static void checkTableIsConsistent(Book book) {
        book.check(
                Evidence.IDENTITY,
                "Volatility persistence",
                SOURCE,
                0.9873,
                "beta_1+beta_2*(1+beta_3^2)",
                Format.FOUR_PLACES,
                5e-5);
        book.check(
                Evidence.IDENTITY,
                "Annual volatility, GARCH",
                SOURCE,
                0.1734,
                "GARCH_FORECAST(" + TYPED + "),252)",
                Format.FOUR_PLACES,
                1e-4);
        book.check(
                Evidence.IDENTITY,
                "Annual volatility, independent returns",
                SOURCE,
                0.1673,
                "GARCH_FORECAST(" + TYPED_INDEPENDENT + "),252)",
                Format.FOUR_PLACES,
                5e-5);
    }

    private static void market(Screen screen) {
        screen.input(
                "spot", "Spot", 100, Format.TWO_PLACES, Rule.POSITIVE, "Price today of an asset without dividends");
        screen.input(
                "origin",
                "Parameters",
                "typed",
                Format.GENERAL,
                Rule.oneOf("typed", "fitted"),
                "Typed below, or fitted to the Prices sheet");
    }

    private static void parameters(Page page) {
        Rule share = Rule.between(0, 1);
        Rule kurtosis = Rule.between(0, 200);
        String kurtosisNote = "At least 1.5 times the squared skewness";
        page.heading("Typed parameters: GARCH returns (table 1)");
        page.input(
                "beta_0", "b0", MODEL.b0(), Format.SCIENTIFIC, Rule.between(0, 0.1), "Constant of the daily variance");
        page.input("beta_1", "b1", MODEL.b1(), Format.FOUR_PLACES, share, "Share of the variance that carries over");
        page.input("beta_2", "b2", MODEL.b2(), Format.FOUR_PLACES, share, "Reaction to a squared shock");
        page.input(
                "beta_3",
                "b3",
                MODEL.b3(),
                Format.FOUR_PLACES,
                Rule.NUMBER,
                "Leverage effect: falls raise the variance more");
        page.input("risk_premium", "Lambda", MODEL.lambda(), Format.FOUR_PLACES, Rule.NUMBER, "Daily Sharpe ratio");
        page.input(
                "shock_skewness",
                "Skewness",
                SHOCKS.skewness(),
                Format.FOUR_PLACES,
                Rule.NUMBER,
                "Of the skewed variance gamma (SVG) shock");
        page.input(
                "shock_kurtosis",
                "Excess kurtosis",
                SHOCKS.excessKurtosis(),
                Format.FOUR_PLACES,
                kurtosis,
                kurtosisNote);
        page.input(
                "vol_today",
                "Volatility today",
                0.1734,
                Format.PERCENT,
                Rule.VOLATILITY,
                "A year; the paper's long-run level");

        page.heading("Typed parameters: independent returns (table 1)");
        page.input("iid_variance", "b0", 1.111e-4, Format.SCIENTIFIC, Rule.between(0, 0.1), "Daily variance");
        page.input("iid_premium", "Lambda", 0.0313, Format.FOUR_PLACES, Rule.NUMBER, "Daily Sharpe ratio");
        page.input("iid_skewness", "Skewness", -1.2105, Format.FOUR_PLACES, Rule.NUMBER, "Of the SVG shock");
        page.input("iid_kurtosis", "Excess kurtosis", 27.3304, Format.FOUR_PLACES, kurtosis, kurtosisNote);
    }

    private static void models(Book book) {
        book.spec("garch_normal", "GARCH, normal", either(TYPED + ")", "fit_spec"));
        book.spec(
                "garch_svg",
                "GARCH, SVG",
                either(TYPED + ",SHOCK_SPEC(\"svg\",shock_skewness,shock_kurtosis))", "fit_svg_spec"));
        book.spec("iid_normal", "Independent, normal", either(TYPED_INDEPENDENT + ")", "iid_fit_spec"));
        book.spec(
                "iid_svg",
                "Independent, SVG",
                either(TYPED_INDEPENDENT + ",SHOCK_SPEC(\"svg\",iid_skewness,iid_kurtosis))", "iid_fit_svg_spec"));
        book.workings()
                .output(
                        "first_variance",
                        "Variance of the next return",
                        either("vol_today^2/252", "fit_next_variance"),
                        Format.SCIENTIFIC,
                        "Daily; the GARCH models start from it");
    }

    private static String either(String typed, String fitted) {
        return "IF(origin=\"fitted\"," + fitted + "," + typed + ")";
    }

    private static void option(Screen screen, Table table) {
        screen.input("option_type", "Type", "put", Format.GENERAL, Rule.oneOf("call", "put"), "European");
        screen.input("strike", "Strike", 95, Format.TWO_PLACES, Rule.POSITIVE, "In the spot's unit");
        screen.input(
                "expiry_days", "Days to expiry", 21, Format.WHOLE, Rule.whole(1, 1000), "Trading days, at 252 a year");
        List<Model> models = List.of(Model.values());
        Column names =
                table.labels("Model", models.stream().map(model -> model.title).toArray(String[]::new));
        for (String item : List.of("Price", "Implied vol", "Delta", "Gamma")) {
            String keyword = item.toLowerCase(Locale.ROOT).replace(' ', '_');
            Column column = table.formulas(
                    item,
                    keyword.equals("implied_vol") ? Format.PERCENT : Format.FOUR_PLACES,
                    row -> "GARCH_OPTION(option_type,spot,strike,expiry_days,risk_free," + models.get(row).spec + ",\""
                            + keyword + "\"" + models.get(row).rest + ")");
            if (keyword.equals("implied_vol")) {
                screen.figure("Implied volatility", "", "").bars(names, column);
                screen.show("Implied vol, GARCH with SVG", column.fixed(0), Format.PERCENT);
            } else if (keyword.equals("price")) {
                screen.show("Price, GARCH with SVG", column.fixed(0), Format.FOUR_PLACES);
            }
        }
    }

    private static void smiles(Book book) {
        Page page = book.page(
                "Smiles",
                "Implied volatility smiles",
                "Figures 6 and 7 of the paper. Independent SVG returns give a sharp smile that fades within weeks. GARCH"
                        + " builds a smirk as the horizon grows, and SVG shocks give it one from the first day.");
        page.input(
                "strike_range",
                "Range of strikes",
                3,
                Format.ONE_PLACE,
                Rule.between(0.5, 4),
                "Standard deviations each side of the spot");
        List<Horizon> horizons = Stream.of(new Term("one day", 1), new Term("one week", 5), new Term("one month", 21))
                .map(term -> new Horizon(
                        term,
                        page.figure(
                                "Figure 6: independent returns, " + term.words(),
                                "Strike / spot",
                                "Implied volatility"),
                        page.figure("Figure 7: GARCH, " + term.words(), "Strike / spot", "Implied volatility")))
                .toList();
        horizons.forEach(horizon -> smile(page, horizon));
    }

    private static void smile(Page page, Horizon horizon) {
        int days = horizon.term().days();
        page.heading("Implied volatility at " + horizon.term().words());
        Table table = page.table(25);
        Column place = table.constants("Place in the range", Format.TWO_PLACES, Samples.steps(-1, 1.0 / 12, 25));
        Column moneyness = table.formulas(
                "Strike / spot",
                Format.THREE_PLACES,
                row -> "EXP(" + place.at(row) + "*strike_range*GARCH_FORECAST(garch_normal," + days
                        + ",first_variance)*SQRT(" + days + "/252))");
        for (Model model : Model.values()) {
            Column vols = table.formulas(
                    model.title,
                    Format.PERCENT,
                    row -> "GARCH_IMPLIED_VOL(\"call\",spot,spot*" + moneyness.at(row) + "," + days + ",risk_free,"
                            + model.spec + model.rest + ")");
            Figure figure = model.rest.isEmpty() ? horizon.independent() : horizon.garch();
            if (model == Model.GARCH_SVG || model == Model.INDEPENDENT_SVG) {
                figure.lines(moneyness, vols);
            } else {
                figure.dashed(moneyness, vols);
            }
        }
    }

    private record Term(String words, int days) {}

    private record Horizon(Term term, Figure independent, Figure garch) {}

    /** The four models that the paper compares, with the arguments that follow each in a call. */
    private enum Model {
        GARCH_SVG("GARCH, SVG", "garch_svg", ",first_variance"),
        GARCH_NORMAL("GARCH, normal", "garch_normal", ",first_variance"),
        INDEPENDENT_SVG("Independent, SVG", "iid_svg", ""),
        INDEPENDENT_NORMAL("Independent, normal", "iid_normal", "");

        private final String title;
        private final String spec;
        private final String rest;

        Model(String title, String spec, String rest) {
            this.title = title;
            this.spec = spec;
            this.rest = rest;
        }
    }
}
