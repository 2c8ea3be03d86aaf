package org.stateprice.templates.book;

import static org.stateprice.templates.book.IssuerWorkings.everyIssuer;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.WHOLE;

import java.util.function.UnaryOperator;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Table;

/** The distribution of default losses, and the issuers that its tail comes from. */
final class Losses {
    private static final double[] LEVELS = {0.8, 0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9995, 0.9999};
    private static final int LARGEST = 10;

    private final Rows issuers;

    /** The ranges end with the workings, since Calc is slow to hand an add-in many blank rows. */
    private final String book;

    Losses(Rows issuers) {
        this.issuers = issuers;
        this.book = book(
                key -> "%s:INDEX(%s,last_issuer_row)".formatted(issuers.get(key).fixed(0), issuers.all(key)));
    }

    /** Returns a formula for an item of BOOK_LOSS. */
    String item(String item) {
        return "IF(bonds_valued=0,\"\",BOOK_LOSS(" + book + ",\"" + item + "\",confidence_level))";
    }

    /** Adds each issuer's "contribution" to its workings. */
    void addContributions(Page workings) {
        workings.heading("Contributions to the expected shortfall, in the order of the Issuers sheet");
        String padded = book(key -> everyIssuer(issuers, key).toString());
        Column contributions = workings.table(IssuerWorkings.MOST_ISSUERS)
                .array("Contribution", WHOLE, "IFERROR(BOOK_CONTRIBUTIONS(" + padded + ",confidence_level),\"\")");
        issuers.addWhere(
                "ok",
                "contribution",
                "Contribution",
                WHOLE,
                "INDEX(%s,ROW()-ROW(%s))"
                        .formatted(contributions, issuers.get("name").fixed(-1)));
        issuers.addWhere("contribution", "order", "The same, with ties broken", GENERAL, "{contribution}-ROW()/10^7");
    }

    void write(Page page) {
        Figure tail = page.figure("Chance of a larger loss", "Loss to defaults", "");
        Figure largest = page.figure("Largest contributions to the expected shortfall", "", "");

        page.heading("The distribution");
        Table levels = page.table(LEVELS.length);
        Column level = levels.constants("Confidence", PERCENT, LEVELS);
        Column chance = levels.formulas("Chance of more", PERCENT, row -> "1-" + level.at(row));
        Column loss = levels.array("Value at risk", WHOLE, atEach("var", level));
        levels.array("Expected shortfall", WHOLE, atEach("expected_shortfall", level));
        tail.lines(loss, chance).logY().yRange(0.0001, 1);

        page.heading("The largest contributions");
        Table ranks = page.table(LARGEST);
        String order = issuers.all("order");
        String ranked = "IFERROR(INDEX(%s,MATCH(LARGE(" + order + ",%d)," + order + ",0)),\"\")";
        Column name = ranks.formulas("Issuer", TEXT, row -> ranked.formatted(issuers.all("label"), row + 1));
        largest.bars(
                name,
                ranks.formulas("Contribution", WHOLE, row -> ranked.formatted(issuers.all("contribution"), row + 1)));
    }

    /** An issuer's exposure is its jump to default, which is already net of each bond's own recovery. */
    private static String book(UnaryOperator<String> range) {
        return range.apply("jump") + "," + range.apply("lossPd") + ",0," + range.apply("correlation");
    }

    private String atEach(String item, Column levels) {
        return "IFERROR(BOOK_LOSS(" + book + ",\"" + item + "\"," + levels + "),\"\")";
    }
}
