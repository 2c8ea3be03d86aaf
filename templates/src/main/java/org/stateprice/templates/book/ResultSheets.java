package org.stateprice.templates.book;

import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;

import org.apache.poi.ss.usermodel.IndexedColors;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Format;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Status;
import org.stateprice.templates.kit.Table;

/** The lists of results. They only show the workings, so no total depends on them. */
final class ResultSheets {
    private final Page bondPage;
    private final Page issuerPage;
    private final Page scenarioPage;

    /** Adds the sheets, still empty, so that they stand before the inputs. */
    ResultSheets(Book book) {
        bondPage = book.page(
                "Bond risk",
                "Prices and risk, by bond",
                "The fair price comes from the issuer's shares or quotes, and the rest from the market price. DV01, CS01"
                        + " and jump to default are losses: if rates rise 1 bp, if the OAS rises 1 bp, and if the issuer"
                        + " defaults today. The last column says why a row is not OK.");
        issuerPage = book.page(
                "Issuer risk",
                "Default risk, by issuer",
                "Default probabilities (PD) are risk-neutral, unless the issuer has its own, and so overstate how often"
                        + " defaults happen. A contribution is the issuer's mean loss in the book's worst outcomes, and they"
                        + " add up to the expected shortfall. The last column says why a row is not OK.");
        scenarioPage = book.page(
                "Scenarios",
                "Profit, by bond",
                "Set the scenarios on the Summary. Each happens at once, so no interest is earned.");
    }

    void bonds(Rows bonds) {
        var list = new Listing(bondPage, bonds, "Bond");
        list.show("Fair price", TWO_PLACES, "fair");
        list.show("Market price", TWO_PLACES, "quote");
        list.show("Yield to worst", PERCENT, "worst");
        list.show("OAS (bp)", ONE_PLACE, "oas", "10000*");
        list.show("Effective duration", TWO_PLACES, "duration");
        list.show("DV01", WHOLE, "dv01");
        list.show("CS01", WHOLE, "cs01");
        list.show("Jump to default", WHOLE, "jump");
        list.show("Market value", WHOLE, "value");
        list.finish();
    }

    void issuers(Rows issuers) {
        var list = new Listing(issuerPage, issuers, "Issuer");
        list.show("Five-year PD", PERCENT, "pd");
        list.show("PD by the horizon", PERCENT, "lossPd");
        list.show("Asset volatility", PERCENT, "vol");
        list.show("Market value", WHOLE, "value");
        list.show("CS01", WHOLE, "cs01");
        list.show("Jump to default", WHOLE, "jump");
        list.show("Expected loss", WHOLE, "expectedLoss");
        list.show("Contribution to shortfall", WHOLE, "contribution");
        for (int i = 0; i < Scenarios.COUNT; i++) {
            list.show(Scenarios.header("Five-year PD", i), PERCENT, "pd" + i);
        }
        list.finish();
    }

    void scenarios(Rows bonds, Scenarios scenarios) {
        // A header cannot be a formula, so the scenarios' names stand in a row of their own.
        Table names = scenarioPage.table(1);
        names.labels("Scenario", "Its name");
        names.labels("");
        for (int i = 0; i < Scenarios.COUNT; i++) {
            String name = scenarios.names().fixed(i);
            names.formulas(Integer.toString(i + 1), Format.GENERAL, row -> name + "&\"\"");
        }
        var list = new Listing(scenarioPage, bonds, "Bond");
        for (int i = 0; i < Scenarios.COUNT; i++) {
            list.show("Profit in " + (i + 1), WHOLE, "profit" + i);
        }
        list.finish();
    }

    /** A row for each row of some workings: its name, its verdict, its figures if it is in the totals, and why not. */
    private static final class Listing {
        private final Page page;
        private final Rows workings;
        private final Table table;

        Listing(Page page, Rows workings, String what) {
            this.page = page;
            this.workings = workings;
            table = page.table(workings.size());
            table.freeze();
            table.formulas(what, TEXT, workings.get("label")::at);
            table.formulas("Status", TEXT, workings.get("verdict")::at);
        }

        void show(String header, Format format, String key) {
            show(header, format, key, "");
        }

        void show(String header, Format format, String key, String times) {
            table.formulas(
                    header,
                    format,
                    row -> "IF(%s=\"\",\"\",%s%s)"
                            .formatted(
                                    workings.get("ok").at(row),
                                    times,
                                    workings.get(key).at(row)));
        }

        void finish() {
            table.formulas(
                    "Why",
                    TEXT,
                    row -> workings.get("fault").at(row) + "&"
                            + workings.get("doubt").at(row));
            Status.colour(page, Rows.LEFT_OUT, IndexedColors.RED);
            Status.colour(page, Rows.CHECK, IndexedColors.ORANGE);
        }
    }
}
