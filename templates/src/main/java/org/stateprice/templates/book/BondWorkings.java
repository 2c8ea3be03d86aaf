package org.stateprice.templates.book;

import static org.stateprice.templates.book.Rows.attempt;
import static org.stateprice.templates.book.Rows.failed;
import static org.stateprice.templates.book.Rows.firstFailure;
import static org.stateprice.templates.kit.Format.FOUR_PLACES;
import static org.stateprice.templates.kit.Format.GENERAL;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.TEXT;
import static org.stateprice.templates.kit.Format.THREE_PLACES;
import static org.stateprice.templates.kit.Format.TWO_PLACES;
import static org.stateprice.templates.kit.Format.WHOLE;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.List;
import java.util.stream.Collectors;
import org.stateprice.templates.book.InputSheets.Field;
import org.stateprice.templates.kit.Book;

/**
 * Each bond's terms, what its market price implies, its fair price, and its profit in each scenario.
 *
 * <p>A spreadsheet takes a look-up to depend on its whole column, so editing one issuer calculates again every cell that
 * reads any. The terms and the market's figures therefore read none, and no fair price stands in for a missing quote.
 */
final class BondWorkings {
    private static final String RATE_MODEL = "rate_vol,mean_reversion";
    private static final String DAY_COUNTS =
            InputSheets.DAY_COUNTS.stream().collect(Collectors.joining("\",\"", "{\"", "\"}"));

    private final Rows rows;
    private final Rows issuers;

    private BondWorkings(Rows rows, Rows issuers) {
        this.rows = rows;
        this.issuers = issuers;
    }

    static Rows write(
            Book book,
            InputSheets.Sheet<?> inputs,
            ScheduleSheet calls,
            ScheduleSheet puts,
            Rows issuers,
            Scenarios scenarios) {
        var rows = new Rows(
                book.page(
                        "Bond workings",
                        "Bond workings",
                        "Each row works on the same row of the Bonds sheet. For more bonds, fill the last row down."
                                + " There is nothing else to change here."),
                inputs.rows());
        rows.copy(inputs.fields());
        var workings = new BondWorkings(rows, issuers);
        workings.terms(inputs.fields(), calls, puts);
        workings.market();
        workings.fair();
        workings.amounts();
        workings.inScenarios(scenarios);
        workings.doubts();
        rows.addStatus();
        inputs.showStatus(rows);
        return rows;
    }

    private void terms(List<Field> fields, ScheduleSheet calls, ScheduleSheet puts) {
        rows.addWhere(
                "issuer",
                "issuerRow",
                "Issuer's row",
                WHOLE,
                "IFERROR(MATCH({issuer}," + issuers.all("name") + ",0),\"\")");
        rows.addWhere("dayCount", "basis", "Basis", WHOLE, "IFERROR(MATCH({dayCount}," + DAY_COUNTS + ",0)-1,\"\")");
        calls.locate(rows);
        puts.locate(rows);
        rows.addWhere("label", "callFault", "Fault in the calls", TEXT, calls.fault());
        rows.addWhere(
                "label",
                "inputFault",
                "Fault in the inputs",
                TEXT,
                new Faults()
                        .whenSay("market_fault<>\"\"", "market_fault")
                        .whenBlank(fields, "name", "issuer", "face", "coupon", "maturity", "frequency")
                        .whenNotNumbers(fields)
                        .whenSay(
                                "{issuerRow}=\"\"",
                                "{issuer}&\" is not on the Issuers sheet, or is below its workings\"")
                        .when("{basis}=\"\"", "Day count must be one of " + String.join(", ", InputSheets.DAY_COUNTS))
                        .when("AND({makeWhole}<>\"\",N({makeWhole})<1)", "Make-whole is under 1 bp: type 0.25% as 25")
                        .whenSay("{callFault}<>\"\"", "{callFault}")
                        .orElse(puts.fault()));
        rows.add("ready", "Ready", GENERAL, "IF({label}=\"\",\"\",IF({inputFault}=\"\",1,\"\"))");

        rows.addWhere(
                "ready",
                "plain",
                "Spec without options",
                TEXT,
                attempt("BOND_SPEC", "{maturity},{coupon},{frequency},valuation_date,{basis},{issued}"));
        String callTerms = ",\"any_day\",notice_days,IF({makeWhole}=\"\",\"\",{makeWhole}/10000)";
        rows.addWhere(
                "ready",
                "putable",
                "Spec with puts",
                TEXT,
                "IF(%s,%s,{plain})"
                        .formatted(puts.applies(), attempt("BOND_PUTS", "{plain}," + puts.schedule() + ",\"listed\"")));
        rows.addWhere(
                "ready",
                "bond",
                "Spec",
                TEXT,
                "IF(%s,%s,IF({makeWhole}=\"\",{putable},%s))"
                        .formatted(
                                calls.applies(),
                                attempt("BOND_CALLS", "{putable}," + calls.schedule() + callTerms),
                                attempt("BOND_CALLS", "{putable},\"\"" + callTerms)));
        // Scenarios need only a ratio of two prices, which this bond gives in a fraction of the time.
        rows.addWhere(
                "ready",
                "proxy",
                "Spec with calls on coupon dates",
                TEXT,
                "IF(%s,IFERROR(BOND_CALLS({putable},%s,\"coupon_dates\"),{bond}),{putable})"
                        .formatted(calls.applies(), calls.schedule()));
        rows.addWhere(
                "ready",
                "accrued",
                "Accrued",
                FOUR_PLACES,
                "IF(%s,\"\",%s)".formatted(failed("{bond}"), attempt("BOND_ACCRUED", "{bond}")));
    }

    private void market() {
        rows.addWhere("accrued", "price", "Price to analyse", THREE_PLACES, "{quote}");
        rows.addWhere("price", "riskless", "Price at no spread", THREE_PLACES, atSpread("0", "curve"));
        rows.addWhere(
                "price",
                "worst",
                "Yield to worst",
                PERCENT,
                attempt("BOND_ANALYSIS", "{bond},{price},\"yield_to_worst\""));
        rows.addWhere("price", "oas", "OAS", FOUR_PLACES, analysis("oas"));
        rows.addWhere("price", "duration", "Effective duration", TWO_PLACES, analysis("effective_duration"));
        // Only a make-whole call, whose price follows the curve, tells a move in the spread from one in rates.
        rows.addWhere(
                "price",
                "spreadDuration",
                "Spread duration",
                TWO_PLACES,
                "IF({makeWhole}=\"\",{duration},IFERROR(LN((%s+{accrued})/(%s+{accrued}))/0.005,\"%s\"))"
                        .formatted(
                                "BOND_FROM_SPREAD({bond},{oas}-0.0025,curve," + RATE_MODEL + ")",
                                "BOND_FROM_SPREAD({bond},{oas}+0.0025,curve," + RATE_MODEL + ")",
                                Rows.FAILS + "it has no price 25 bp from its OAS"));
    }

    private void fair() {
        rows.addWhere(
                "accrued",
                "firm",
                "Issuer's spec",
                TEXT,
                "IF(%s=\"\",\"\",%s)".formatted(ofIssuer("ok"), ofIssuer("firm")));
        rows.addWhere(
                "firm",
                "recovery",
                "Recovery",
                WHOLE_PERCENT,
                "IF({ownRecovery}=\"\"," + ofIssuer("recovery") + ",{ownRecovery})");
        rows.addWhere("firm", "fair", "Fair price", THREE_PLACES, fairPrice("{bond}", "{firm}"));
        rows.addWhere(
                "firm",
                "proxyFair",
                "The same, with calls on coupon dates",
                THREE_PLACES,
                "IF({proxy}={bond},{fair}," + fairPrice("{proxy}", "{firm}") + ")");
        String others = new Faults()
                .whenSay("{firm}=\"\"", "\"its issuer fails, as \"&" + ofIssuer("fault"))
                .whenSay("{quote}=\"\"", "\"Market price is blank. Its fair price is \"&ROUND({fair},2)")
                .orNone();
        rows.addWhere(
                "label",
                "fault",
                "Fault",
                TEXT,
                "IF({ready}=\"\",{inputFault}," + firstFailure("{plain}:{proxyFair}", "\"\"", others) + ")");
        rows.add("ok", "In the totals", GENERAL, "IF({ready}=\"\",\"\",IF({fault}=\"\",1,\"\"))");
    }

    private void amounts() {
        rows.addWhere("ok", "dirty", "Price with accrued", THREE_PLACES, "{price}+{accrued}");
        rows.addWhere("ok", "value", "Market value", WHOLE, "{face}*{dirty}/100");
        rows.addWhere("ok", "fairValue", "Fair value", WHOLE, "{face}*({fair}+{accrued})/100");
        rows.addWhere("ok", "dv01", "DV01", WHOLE, "{value}*{duration}/10000");
        rows.addWhere("ok", "cs01", "CS01", WHOLE, "{value}*{spreadDuration}/10000");
        rows.addWhere("ok", "jump", "Jump to default", WHOLE, "{value}-{face}*{recovery}");
    }

    /**
     * Rates and spreads reprice a bond from its OAS, so that they agree with its DV01 and CS01. Its issuer's credit then
     * scales that price as it does the fair price, but neither below the recovery nor above the price at no spread.
     */
    private void inScenarios(Scenarios scenarios) {
        for (int i = 0; i < Scenarios.COUNT; i++) {
            String firm = ofIssuer("firm" + i);
            rows.addWhere(
                    "ok",
                    "fair" + i,
                    Scenarios.header("Fair price", i),
                    THREE_PLACES,
                    "IF(%1$s={firm},{proxyFair},IF(%2$s,%1$s,%3$s))"
                            .formatted(firm, failed(firm), fairPrice("{proxy}", firm)));
            String spread = scenarios.spread().fixed(i);
            rows.addWhere(
                    "price",
                    "shifted" + i,
                    Scenarios.header("Price from OAS", i),
                    THREE_PLACES,
                    "IF(IFERROR(AND(%s=0,%s=0),FALSE),{price},%s)"
                            .formatted(
                                    scenarios.rates().fixed(i),
                                    spread,
                                    atSpread(
                                            "{oas}+" + spread, scenarios.curve().fixed(i))));
        }
        for (int i = 0; i < Scenarios.COUNT; i++) {
            String scale =
                    "MEDIAN(MIN(1,100*{recovery}/{dirty}),({fair%d}+{accrued})/({proxyFair}+{accrued}),".formatted(i)
                            + "MAX(1,({riskless}+{accrued})/{dirty}))";
            rows.addWhere(
                    "ok",
                    "profit" + i,
                    Scenarios.header("Profit", i),
                    WHOLE,
                    "IF(COUNT({fair%1$d}:{shifted%1$d})<2,\"\",{face}*(({shifted%1$d}+{accrued})*%2$s-{dirty})/100)"
                            .formatted(i, scale));
        }
    }

    private void doubts() {
        String others = new Faults()
                .when("{dirty}<100*{recovery}", "its price is below its recovery, so default would be a gain")
                .when("ABS({fair}/{price}-1)>0.2", "its fair and market prices are over 20% apart")
                .orNone();
        rows.addWhere(
                "ok",
                "doubt",
                "Doubt",
                TEXT,
                firstFailure("{fair0}:{shifted" + (Scenarios.COUNT - 1) + "}", "\"a scenario fails, as \"", others));
    }

    private String ofIssuer(String key) {
        return "INDEX(" + issuers.all(key) + ",{issuerRow})";
    }

    private static String fairPrice(String bond, String firm) {
        return "IF(%s={plain},%s,%s)"
                .formatted(
                        bond,
                        attempt("BOND_PRICE", bond + ",curve," + firm + ",{recovery}"),
                        attempt("PUTABLE_PRICE", bond + ",\"\"," + firm + ",curve," + RATE_MODEL + ",0,{recovery}"));
    }

    private static String analysis(String item) {
        return attempt("BOND_ANALYSIS", "{bond},{price},\"" + item + "\",curve," + RATE_MODEL);
    }

    private static String atSpread(String spread, String curve) {
        return attempt("BOND_FROM_SPREAD", "{bond}," + spread + "," + curve + "," + RATE_MODEL);
    }
}
