package org.stateprice.templates.putable;

import static org.stateprice.templates.kit.Evidence.IDENTITY;
import static org.stateprice.templates.kit.Format.ONE_PLACE;
import static org.stateprice.templates.kit.Format.PERCENT;
import static org.stateprice.templates.kit.Format.WHOLE_PERCENT;

import java.util.List;
import org.stateprice.templates.kit.Book;
import org.stateprice.templates.kit.Column;
import org.stateprice.templates.kit.Figure;
import org.stateprice.templates.kit.Page;
import org.stateprice.templates.kit.Rule;
import org.stateprice.templates.kit.Screen;
import org.stateprice.templates.kit.Table;

/** Figure 3 of the thesis: the market's put value, split by cause. */
final class SplitPage {
    private static final List<String> CAUSES = List.of("default", "rate", "other");

    private SplitPage() {}

    static void write(Book book) {
        Page page = book.page(
                "Decomposition",
                "What investors pay for in a put (figure 3)",
                "The gap in spread between an issuer's regular and putable bonds, split by cause. The inputs are the means of table 8, rounded as section 4.6 uses them. For your own pair of bonds, take the model spreads from PUTABLE_ANALYSIS. All are in basis points.");
        Screen screen = page.screen(15);
        screen.input("market_regular", "Regular bond, market", 99, ONE_PLACE, Rule.NUMBER, "");
        screen.input("market_putable", "Putable bond, market", 50, ONE_PLACE, Rule.NUMBER, "");
        screen.input("model_regular", "Regular bond, model", 90, ONE_PLACE, Rule.NUMBER, "");
        screen.input(
                "model_comparable",
                "Putable bond without its puts, model",
                83,
                ONE_PLACE,
                Rule.NUMBER,
                "The straight_spread item");
        screen.input("model_putable", "Putable bond, model", 44, ONE_PLACE, Rule.NUMBER, "The spread item");
        screen.input(
                "model_default_free",
                "Putable bond without default, model",
                -14,
                ONE_PLACE,
                Rule.NUMBER,
                "The default_free_spread item");

        screen.output("feature_part", "Coupon and maturity (bp)", "10000*" + split("feature_part"), ONE_PLACE);
        screen.output("put_total", "The put (bp)", "10000*" + split("total"), ONE_PLACE);

        Figure figure = screen.figure("Shares of the put's value", "", "Share");
        Table table = screen.table(CAUSES.size());
        Column cause = table.labels("Cause", "Default insurance", "Rate insurance", "Liquidity and other");
        table.formulas("Spread (bp)", ONE_PLACE, row -> "10000*" + split(CAUSES.get(row) + "_part"));
        Column share = table.formulas("Share", WHOLE_PERCENT, row -> split(CAUSES.get(row) + "_share"));
        figure.bars(cause, share);
        share.rows(0, 1).named("default_share");
        share.rows(1, 1).named("rate_share");
        share.rows(2, 1).named("other_share");

        String source = PutableTemplate.THESIS + ", section 4.6, from typed spreads";
        book.check(IDENTITY, "Value of the put (bp)", source, 42, "put_total", ONE_PLACE, 0.5);
        book.check(IDENTITY, "Share that insures against default", source, 0.6, "default_share", PERCENT, 0.005);
        book.check(IDENTITY, "Share that insures against rates", source, 0.33, "rate_share", PERCENT, 0.005);
        book.check(IDENTITY, "Share due to other factors", source, 0.07, "other_share", PERCENT, 0.005);
    }

    private static String split(String item) {
        return "PUT_VALUE_SPLIT(market_regular/10000,market_putable/10000,model_regular/10000,model_comparable/10000,"
                + "model_putable/10000,model_default_free/10000,\"" + item + "\")";
    }
}
