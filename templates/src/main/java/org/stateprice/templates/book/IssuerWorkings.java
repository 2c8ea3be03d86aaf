package org.stateprice.templates.book;

import static org.stateprice.templates.book.InputSheets.SWAP_TENORS;
import static org.stateprice.templates.book.Rows.attempt;
import static org.stateprice.templates.book.Rows.firstFailure;
import static org.stateprice.templates.kit.Format.FOUR_PLACES;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.List;
import java.util.stream.Collectors;
import org.stateprice.templates.book.InputSheets.Field;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;

/** Each issuer as a Leland-Toft firm or a hazard curve, today and in each scenario, and then what the book holds of it. */
final class IssuerWorkings {
    /** The default losses are one array formula, which cannot be filled down, so it comes this long. */
    static final int MOST_ISSUERS = 1000;

    private static final String TENORS = SWAP_TENORS.stream().collect(Collectors.joining("\",\"", "{\"", "\"}"));

    private IssuerWorkings() {}

    static Rows write(Book book, InputSheets.Sheet<?> inputs, Scenarios scenarios) {
        var rows = new Rows(
                book.page(
                        "Issuer workings",
                        "Issuer workings",
                        "Each row works on the same row of the Issuers sheet. For more issuers, up to 1,000, fill the"
                                + " last row down. There is nothing else to change here."),
                inputs.rows());
        rows.copy(inputs.fields());
        rows.addWhere("label", "inputFault", "Fault in the inputs", TEXT, inputFault(rows, inputs.fields()));
        rows.add("ready", "Ready", GENERAL, "IF({label}=\"\",\"\",IF({inputFault}=\"\",1,\"\"))");
        today(rows);
        inScenarios(rows, scenarios);
        rows.addWhere(
                "ok",
                "doubt",
                "Doubt",
                TEXT,
                firstFailure("{firm0}:{pd" + (Scenarios.COUNT - 1) + "}", "\"a scenario fails, as \"", "\"\""));
        rows.addStatus();
        inputs.showStatus(rows);
        return rows;
    }

    /** Adds up each issuer's bonds, and adds what the distribution of default losses needs. */
    static void addHoldings(Rows rows, Rows bonds) {
        String sum = "SUMIF(" + bonds.all("issuerRow") + ",ROW(),%s)";
        rows.addWhere("ok", "value", "Market value", WHOLE, sum.formatted(bonds.all("value")));
        rows.addWhere("ok", "weight", "Long or short", WHOLE, "ABS({value})");
        rows.addWhere("ok", "cs01", "CS01", WHOLE, sum.formatted(bonds.all("cs01")));
        rows.addWhere("ok", "jump", "Jump to default", WHOLE, sum.formatted(bonds.all("jump")));
        // A firm cannot default by surprise, so its first year looks far safer than that of a quoted issuer like it.
        rows.addWhere(
                "ok",
                "evenPd",
                "PD at the five-year average hazard",
                PERCENT,
                "IF({by}=\"shares\",1-(1-{pd})^(MIN(horizon,5)/5),0)");
        rows.addWhere(
                "ok",
                "lossPd",
                "PD for losses",
                PERCENT,
                "IF({ownPd}=\"\",MAX({horizonPd},{evenPd},1-(1-least_pd)^horizon),{ownPd})");
        rows.addWhere(
                "ok",
                "correlation",
                "Correlation",
                WHOLE_PERCENT,
                "IF({ownCorrelation}=\"\",correlation,{ownCorrelation})");
        rows.addWhere("ok", "expectedLoss", "Expected loss", WHOLE, "{jump}*{lossPd}");
    }

    /** Returns a column as far down as it may be filled. Calc is slow to work on a whole one. */
    static Column everyIssuer(Rows rows, String key) {
        return rows.get(key).rows(0, MOST_ISSUERS);
    }

    private static String inputFault(Rows rows, List<Field> fields) {
        String swaps = swaps("cds");
        String byShares = new Faults()
                .whenBlank(fields, "equity", "equityVol", "debt", "payout")
                .when("N({reported})>valuation_date", "its debt is dated after the valuation")
                .orNone();
        String bySwaps = new Faults()
                .when("COUNT(" + swaps + ")=0", "it has no CDS quote")
                .when("MIN(" + swaps + ")<1", "a CDS quote is under 1 bp: type 1.5% as 150")
                .orNone();
        String bySpread = new Faults()
                .whenBlank(fields, "spread")
                .when("{spread}<1", "the spread is under 1 bp: type 1.5% as 150")
                .orNone();
        return new Faults()
                .whenSay("market_fault<>\"\"", "market_fault")
                .when(
                        "ROW()-ROW(" + rows.get("name").fixed(-1) + ")>" + MOST_ISSUERS,
                        "the book has room for 1,000 issuers")
                .whenBlank(fields, "name")
                .when("COUNTIF(" + rows.all("name") + ",{name})>1", "two issuers have this name")
                .whenNotNumbers(fields)
                .when(
                        "OR(MIN({ownRecovery}:{ownCorrelation})<0,MAX({ownRecovery}:{ownCorrelation})>1)",
                        "its own recovery, PD and correlation must be from 0% to 100%")
                .whenSay("{by}=\"shares\"", byShares)
                .whenSay("{by}=\"CDS\"", bySwaps)
                .whenSay("{by}=\"spread\"", bySpread)
                .orElse("\"Valued by must be shares, CDS or spread\"");
    }

    private static void today(Rows rows) {
        rows.addWhere("ready", "recovery", "Recovery", WHOLE_PERCENT, "IF({ownRecovery}=\"\",recovery,{ownRecovery})");
        rows.addWhere("ready", "drift", "Return on the assets", PERCENT, "IF({by}=\"shares\",firm_rate,\"\")");
        addSwaps(rows, "ready", "today", "as a decimal", "");
        String fit =
                attempt("LT_FROM_EQUITY", "{equity},{equityVol},{debt},firm_rate,{payout},\"spec\",\"\",debt_maturity");
        rows.addWhere("ready", "firm", "Spec", TEXT, "IF({by}=\"shares\"," + fit + "," + hazards("today", "") + ")");
        rows.addWhere("ready", "horizonPd", "PD by the horizon", PERCENT, pd("{firm}", "horizon"));
        rows.addWhere("ready", "pd", "Five-year PD", PERCENT, pd("{firm}", "5"));
        rows.addWhere("label", "fault", "Fault", TEXT, "{inputFault}&" + firstFailure("{firm}:{pd}", "\"\"", "\"\""));
        rows.add("ok", "In the totals", GENERAL, "IF({ready}=\"\",\"\",IF({fault}=\"\",1,\"\"))");
        rows.addWhere("ok", "vol", "Asset volatility", PERCENT, "IF({by}=\"shares\",SPEC_VALUE({firm},\"vol\"),\"\")");
    }

    /**
     * A firm keeps its asset volatility when its shares move. Keeping that of the shares would shrink the assets' as
     * leverage rose, and a crash would make the firm look safer.
     */
    private static void inScenarios(Rows rows, Scenarios scenarios) {
        for (int i = 0; i < Scenarios.COUNT; i++) {
            addSwaps(
                    rows,
                    "ok",
                    "in" + i,
                    "in scenario " + (i + 1),
                    "*" + scenarios.quotes().fixed(i));
        }
        for (int i = 0; i < Scenarios.COUNT; i++) {
            String shares = scenarios.shares().fixed(i);
            String vol = scenarios.vol().fixed(i);
            String quotes = scenarios.quotes().fixed(i);
            String moved = attempt(
                    "LT_FROM_VOL",
                    "{equity}*%s,{vol}*%s,{debt},firm_rate,{payout},\"spec\",\"\",debt_maturity"
                            .formatted(shares, vol));
            rows.addWhere(
                    "ok",
                    "firm" + i,
                    Scenarios.header("Spec", i),
                    TEXT,
                    "IF({by}=\"shares\",IF(IFERROR(AND(%s=1,%s=1),FALSE),{firm},%s),IF(IFERROR(%s=1,FALSE),{firm},%s))"
                            .formatted(shares, vol, moved, quotes, hazards("in" + i, "*" + quotes)));
        }
        for (int i = 0; i < Scenarios.COUNT; i++) {
            String firm = "{firm" + i + "}";
            rows.addWhere(
                    "ok",
                    "pd" + i,
                    Scenarios.header("Five-year PD", i),
                    PERCENT,
                    "IF(%s={firm},{pd},%s)".formatted(firm, pd(firm, "5")));
        }
    }

    /** Arithmetic on a range needs an array formula, which cannot be filled down, so each quote has a cell. */
    private static void addSwaps(Rows rows, String gate, String prefix, String header, String times) {
        for (String tenor : SWAP_TENORS) {
            rows.addWhere(
                    gate,
                    prefix + tenor,
                    "CDS " + tenor + " " + header,
                    FOUR_PLACES,
                    "IF({cds%1$s}=\"\",\"\",IFERROR({cds%1$s}%2$s/10000,\"\"))".formatted(tenor, times));
        }
    }

    /** One spread stands for the flat hazard at which the expected loss a year equals it. */
    private static String hazards(String prefix, String times) {
        return "IF({by}=\"CDS\",%s,%s)"
                .formatted(
                        attempt(
                                "HAZARD_BOOTSTRAP",
                                "valuation_date," + TENORS + "," + swaps(prefix) + ",curve,{recovery}"),
                        attempt("HAZARD_SPEC", "{spread}" + times + "/10000/(1-{recovery})"));
    }

    private static String swaps(String prefix) {
        return "{%1$s%2$s}:{%1$s%3$s}".formatted(prefix, SWAP_TENORS.get(0), SWAP_TENORS.get(SWAP_TENORS.size() - 1));
    }

    private static String pd(String firm, String horizon) {
        return "IF(%s,\"\",%s)".formatted(Rows.failed(firm), attempt("FIRM_PD", firm + "," + horizon + ",{drift}"));
    }
}
